package org.toroa.ingest.settings;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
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
import org.toroa.ingest.text.Encoding;
import org.toroa.ingest.text.Source;
import org.toroa.models.finding.BadInputException;
import org.toroa.models.finding.Findings;
import org.toroa.models.finding.Place;

/** Flattens toroa.yaml into keys and values, each with its line. YAML's own guesses at types play no part. */
final class YamlEntries {
    private static final int LARGEST_BYTES = 1 << 20;
    private static final int DEEPEST = 20;
    private static final LoadSettings YAML = LoadSettings.builder().build();

    private final String file;
    private final Findings findings;
    private final List<Entry> entries = new ArrayList<>();

    private YamlEntries(String file, Findings findings) {
        this.file = file;
        this.findings = findings;
    }

    static List<Entry> read(Source source, Findings findings) throws IOException {
        try (InputStream bytes = source.content().open()) {
            if (bytes.readNBytes(LARGEST_BYTES + 1).length > LARGEST_BYTES) {
                throw BadInputException.of(
                        Place.file(source.name()), "The file is larger than 1 MiB.", "Keep only settings in it.");
            }
        }
        StringWriter text = new StringWriter();
        try (Reader reader = Encoding.open(source, Encoding.of(source, findings))) {
            reader.transferTo(text);
        }
        YamlEntries yaml = new YamlEntries(source.name(), findings);
        yaml.parse(text.toString()).ifPresent(root -> yaml.flatten(root, ""));
        return yaml.entries;
    }

    private Optional<Node> parse(String text) {
        String mend = "Write one \"key: value\" a line, and indent with spaces.";
        try {
            int depth = 0;
            for (Event event : new Parse(YAML).parseString(text)) {
                depth += event instanceof CollectionStartEvent ? 1 : event instanceof CollectionEndEvent ? -1 : 0;
                if (depth > DEEPEST) {
                    throw BadInputException.of(
                            place(event.getStartMark()), "This is nested more than " + DEEPEST + " deep.", mend);
                }
            }
            return new Compose(YAML).composeString(text);
        } catch (MarkedYamlEngineException e) {
            throw BadInputException.of(place(e.getProblemMark()), "This is not YAML: " + e.getProblem() + ".", mend);
        } catch (YamlEngineException e) {
            throw BadInputException.of(Place.file(file), "This is not YAML: " + e.getMessage() + ".", mend);
        }
    }

    /** Settings have at most two levels, so an alias cannot make this recur without end. */
    private void flatten(Node node, String prefix) {
        if (!(node instanceof MappingNode mapping)) {
            findings.error(place(node.getStartMark()), "This is not a setting.", "Write it as \"key: value\".");
            return;
        }
        for (NodeTuple pair : mapping.getValue()) {
            Place place = place(pair.getKeyNode().getStartMark());
            String key = prefix + (pair.getKeyNode() instanceof ScalarNode name ? name.getValue() : "?");
            if (pair.getValueNode() instanceof ScalarNode value) {
                entries.add(new Entry(place, key, value.getValue().strip()));
            } else if (prefix.isEmpty() && pair.getValueNode() instanceof MappingNode) {
                flatten(pair.getValueNode(), key + ".");
            } else {
                entries.add(new Entry(place, key, Entry.NOT_ONE_VALUE));
            }
        }
    }

    private Place place(Optional<Mark> mark) {
        return Place.row(file, mark.map(at -> at.getLine() + 1).orElse(0));
    }
}
