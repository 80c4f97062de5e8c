package org.toroa.ingest.settings;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongFunction;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;
import org.toroa.models.finding.BadInputException;
import org.toroa.models.finding.Findings;
import org.toroa.models.finding.Place;
import org.toroa.models.project.Settings;
import org.toroa.models.study.Node;

/** The sections of toroa.yaml that belong to a kind of project, as a tree. */
final class YamlTree {
    /** These keep aliases from making the tree endless. */
    private static final int MOST_NODES = 50_000;

    private static final int DEEPEST = 20;

    private final LongFunction<Place> placeOfLine;
    private final Findings findings;
    private int nodes;

    private YamlTree(LongFunction<Place> placeOfLine, Findings findings) {
        this.placeOfLine = placeOfLine;
        this.findings = findings;
    }

    static Node of(List<NodeTuple> pairs, Findings findings) {
        return new YamlTree(line -> Place.row(Settings.FILE, line), findings).section(Node.EMPTY, pairs, 0);
    }

    /** The value may be a list or a section in brackets. An item of a list goes by its number, from 1. */
    static Node override(Node tree, List<String> path, String value, Place place, Findings findings) {
        if (path.isEmpty()) {
            Node plain = Node.value(tree.key(), place, value);
            return value.matches("(?s)[\\[{].*")
                    ? YamlEntries.parse(place.file(), value)
                            .map(yaml -> new YamlTree(line -> place, findings).read(plain, yaml, 0))
                            .orElse(plain)
                    : plain;
        }
        String name = path.get(0);
        List<String> rest = path.subList(1, path.size());
        if (name.matches("[1-9]\\d{0,5}")
                && Integer.parseInt(name) <= tree.items().size()) {
            List<Node> items = new ArrayList<>(tree.items());
            int index = Integer.parseInt(name) - 1;
            items.set(index, override(items.get(index), rest, value, place, findings));
            return Node.list(tree.key(), tree.place(), items);
        }
        Map<String, Node> fields = tree.entries();
        fields.put(
                name,
                override(
                        fields.getOrDefault(name, Node.absent(tree.keyOf(name), place)), rest, value, place, findings));
        return Node.section(tree.key(), tree.place(), fields);
    }

    /** {@code at} gives the key and the place. */
    private Node read(Node at, org.snakeyaml.engine.v2.nodes.Node yaml, int depth) {
        if (++nodes > MOST_NODES || depth > DEEPEST) {
            throw BadInputException.of(
                    at.place(),
                    "There are more than " + MOST_NODES + " settings, or they contain themselves.",
                    "Give fewer.");
        }
        if (yaml instanceof MappingNode mapping) {
            return section(at, mapping.getValue(), depth);
        }
        if (yaml instanceof SequenceNode list) {
            List<Node> items = new ArrayList<>();
            for (org.snakeyaml.engine.v2.nodes.Node item : list.getValue()) {
                items.add(read(
                        Node.absent(at.keyOf(Integer.toString(items.size() + 1)), place(item)), item, depth + 1));
            }
            return Node.list(at.key(), at.place(), items);
        }
        // A long formula may be written over several lines.
        return Node.value(
                at.key(), at.place(), ((ScalarNode) yaml).getValue().strip().replace('\n', ' '));
    }

    private Node section(Node at, List<NodeTuple> pairs, int depth) {
        Map<String, Node> fields = new LinkedHashMap<>();
        for (NodeTuple pair : pairs) {
            String name = YamlEntries.keyOf(pair);
            Node entry = read(Node.absent(at.keyOf(name), place(pair.getKeyNode())), pair.getValueNode(), depth + 1);
            Node earlier = fields.put(name, entry);
            if (earlier != null) {
                findings.error(
                        entry.place(),
                        entry.key() + " is already set in row "
                                + earlier.place().row() + ".",
                        "Keep one of the two.");
            }
        }
        return Node.section(at.key(), at.place(), fields);
    }

    private Place place(org.snakeyaml.engine.v2.nodes.Node yaml) {
        return placeOfLine.apply(
                yaml.getStartMark().map(mark -> mark.getLine() + 1).orElse(0));
    }
}
