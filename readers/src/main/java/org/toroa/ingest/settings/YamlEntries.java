package org.toroa.ingest.settings;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Compose;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.events.CollectionEndEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;
import org.toroa.ingest.text.Encoding;
import org.toroa.ingest.text.Source;
import org.toroa.models.finding.BadInputException;
import org.toroa.models.finding.Findings;
import org.toroa.models.finding.Place;
import org.toroa.models.project.Settings;

/** Parses toroa.yaml, and flattens its reading rules into keys and values, each with its line. YAML's own guesses at types play no part. */
final class YamlEntries {
    private static final int LARGEST_BYTES = 1 << 20;
    private static final int DEEPEST = 20;
    private static final int DEEPEST_RULE = 4;
    private static final int MOST_ENTRIES = 20_000;
    private static final LoadSettings YAML = LoadSettings.builder().build();

    private final List<Entry> entries = new ArrayList<>();

    private YamlEntries() {}

    /** The file's keys at the top, each with all that is under it. */
    static List<NodeTuple> pairs(Source source, Findings findings) throws IOException {
        try (InputStream bytes = source.content().open()) {
            if (bytes.readNBytes(LARGEST_BYTES + 1).length > LARGEST_BYTES) {
                throw BadInputException.of(
                        Place.file(source.name()), "The file is larger than 1 MiB.", "Keep only settings in it.");
            }
        }

        try (InputStream text = Encoding.utf8(source, Encoding.of(source, Optional.empty(), findings))) {
            Optional<Node> root = parse(source.name(), new String(text.readAllBytes(), StandardCharsets.UTF_8));
            if (root.isPresent() && !(root.get() instanceof MappingNode)) {
                findings.error(
                        place(source.name(), root.get().getStartMark()),
                        "This is not a setting.",
                        "Write it as \"key: value\".");
            }
            return root.orElse(null) instanceof MappingNode mapping ? mapping.getValue() : List.of();
        }
    }

    static List<Entry> flatten(List<NodeTuple> pairs) {
        YamlEntries yaml = new YamlEntries();
        yaml.flattenPairs(pairs, List.of());
        return yaml.entries;
    }

    static String keyOf(NodeTuple pair) {
        return pair.getKeyNode() instanceof ScalarNode name ? name.getValue() : "?";
    }

    static Optional<Node> parse(String file, String text) {
        String mend =
                "Write one \"key: value\" a line, indent with spaces, and put quotes around text that has a colon or a star.";
        try {
            int depth = 0;
            for (Event event : new Parse(YAML).parseString(text)) {
                depth += event instanceof CollectionStartEvent ? 1 : event instanceof CollectionEndEvent ? -1 : 0;
                if (depth > DEEPEST) {
                    throw BadInputException.of(
                            place(file, event.getStartMark()), "This is nested more than " + DEEPEST + " deep.", mend);
                }
            }
            return new Compose(YAML).composeString(text);
        } catch (MarkedYamlEngineException e) {
            throw BadInputException.of(
                    place(file, e.getProblemMark()),
                    "This is not YAML: " + (e.getProblem().startsWith("but ") ? e.getContext() + ", " : "")
                            + e.getProblem() + ".",
                    mend);
        } catch (YamlEngineException e) {
            throw BadInputException.of(Place.file(file), "This is not YAML: " + e.getMessage() + ".", mend);
        }
    }

    private void flattenPairs(List<NodeTuple> pairs, List<String> path) {
        for (NodeTuple pair : pairs) {
            flatten(pair.getValueNode(), place(Settings.FILE, pair.getKeyNode().getStartMark()), path, keyOf(pair));
        }
    }

    /** The limits on depth and on entries keep aliases from making this endless. */
    private void flatten(Node node, Place place, List<String> above, String key) {
        if (entries.size() == MOST_ENTRIES) {
            throw BadInputException.of(place, "There are more than " + MOST_ENTRIES + " settings.", "Give fewer.");
        }
        List<String> path = new ArrayList<>(above);
        path.add(key);
        if (node instanceof ScalarNode value) {
            entries.add(new Entry(place, path, value.getValue().strip()));
        } else if (node instanceof MappingNode mapping && path.size() < DEEPEST_RULE) {
            flattenPairs(mapping.getValue(), path);
        } else if (node instanceof SequenceNode list && path.size() == 1) {
            for (int i = 0; i < list.getValue().size(); i++) {
                Node item = list.getValue().get(i);
                flatten(item, place(Settings.FILE, item.getStartMark()), path, Integer.toString(i + 1));
            }
        } else if (node instanceof SequenceNode list
                && list.getValue().stream().allMatch(ScalarNode.class::isInstance)) {
            String items = list.getValue().stream()
                    .map(item -> ((ScalarNode) item).getValue())
                    .collect(Collectors.joining(", "));
            entries.add(new Entry(place, path, items));
        } else {
            entries.add(new Entry(place, path, Entry.NOT_ONE_VALUE));
        }
    }

    private static Place place(String file, Optional<Mark> mark) {
        return Place.row(file, mark.map(at -> at.getLine() + 1).orElse(0));
    }
}
