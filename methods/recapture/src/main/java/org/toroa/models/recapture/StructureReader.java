package org.toroa.models.recapture;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.toroa.models.finding.BadInputException;
import org.toroa.models.finding.Findings;
import org.toroa.models.finding.Place;
import org.toroa.models.finding.Words;
import org.toroa.models.recapture.Structure.Cell;
import org.toroa.models.recapture.Structure.Kind;
import org.toroa.models.recapture.Structure.Row;
import org.toroa.models.recapture.Structure.Step;
import org.toroa.models.study.Node;

/** Reads a structure, whether a user wrote it or it has a short name. */
public final class StructureReader {
    private static final String OWN = "own";
    private static final int MOST_STATES = 100;
    private static final int MOST_CELLS = 20_000;

    private final Indices indices;
    private final Findings findings = new Findings();
    private int cellCount;

    private StructureReader(Indices indices) {
        this.indices = indices;
    }

    /**
     * Throws BadInputException with every fault.
     *
     * @param given a short name, or a section of {@link RecaptureKeys#STRUCTURE}
     * @param chosen indices whose levels take the place of the structure's own
     */
    public static Structure read(Node given, Node chosen, List<String> liveEvents, List<String> deadEvents) {
        boolean named = given.form() == Node.Form.VALUE;
        Node node = named ? ShortNames.definition(given.text(), given.place()) : given;
        int last = Math.max(0, liveEvents.size() - 1);
        Map<String, List<String>> levels = new TreeMap<>(Map.of(
                "site",
                liveEvents,
                "cause",
                deadEvents,
                "known",
                liveEvents.subList(0, last),
                "unknown",
                liveEvents.subList(last, liveEvents.size())));
        Stream.of(node.at("indices"), chosen)
                .forEach(section -> section.entries().forEach((name, list) -> levels.put(name, list.texts())));
        return new StructureReader(new Indices(levels)).structure(named ? given.text() : OWN, node);
    }

    private Structure structure(String name, Node node) {
        List<String> states = node.at("states").items().stream()
                .flatMap(state -> indices.fill(state.text(), Map.of(), state.place()).stream())
                .map(Indices.Filled::name)
                .toList();
        if (states.isEmpty()
                || states.size() > MOST_STATES
                || Set.copyOf(states).size() < states.size()) {
            node.at("states").refuse("Name from 1 to " + MOST_STATES + " states, each once.", findings);
        }
        Map<String, List<Formula>> defaults = new LinkedHashMap<>();
        node.at("parameters")
                .entries()
                .forEach((parameter, lines) -> defaults.put(parameter, FormulaParser.parse(lines, findings)));
        List<Step> initial = steps(node.at("initial"));
        Structure structure = new Structure(
                name,
                states,
                initial.isEmpty() ? allGiven(states, node.place()) : initial,
                steps(node.at("transitions")),
                steps(node.at("events")),
                steps(node.at("first_events")),
                defaults,
                node.place());
        findings.stopOnErrors();
        StructureCheck.of(structure, findings);
        // A short name has a default for moving, even where there is only one site.
        node.at("parameters").entries().forEach((parameter, lines) -> {
            if (name.equals(OWN) && !structure.parameters().contains(parameter)) {
                findings.error(
                        lines.place(),
                        "The structure has no parameter " + Words.quote(parameter) + ".",
                        "Use " + Words.either(structure.parameters()) + ".");
            }
        });
        findings.stopOnErrors();
        return structure;
    }

    private static List<Step> allGiven(List<String> states, Place place) {
        List<Cell> cells = states.stream()
                .map(state -> new Cell(Structure.NEW, state, state, Map.of(), Kind.GIVEN, "", 0))
                .toList();
        return List.of(new Step(Map.of(Structure.NEW, new Row(Structure.NEW, Structure.NEW, Map.of(), cells, place))));
    }

    private List<Step> steps(Node list) {
        List<Step> steps = new ArrayList<>();
        for (Node step : list.items()) {
            Map<String, Row> rows = new LinkedHashMap<>();
            step.entries().forEach((pattern, written) -> {
                for (Indices.Filled from : indices.fill(pattern, Map.of(), written.place())) {
                    Row row = new Row(from.name(), pattern, from.levels(), cells(from, written), written.place());
                    if (rows.put(from.name(), row) != null) {
                        findings.error(
                                written.place(), Words.quote(from.name()) + " has two rows in this step.", "Keep one.");
                    }
                }
            });
            steps.add(new Step(rows));
        }
        return steps;
    }

    private List<Cell> cells(Indices.Filled from, Node row) {
        Map<String, Node> written = row.form() == Node.Form.VALUE
                ? Map.of(row.text(), Node.value(row.key(), row.place(), "1"))
                : row.entries();
        List<Cell> cells = new ArrayList<>();
        written.forEach((pattern, value) -> indices.fill(pattern, from.levels(), row.place())
                .forEach(to -> cells.add(cell(from.name(), pattern, to, value))));
        cellCount += cells.size();
        if (cellCount > MOST_CELLS) {
            throw BadInputException.of(
                    row.place(), "The structure has over " + Words.count(MOST_CELLS, "cell") + ".", "Simplify it.");
        }
        // Shares among the levels of an index need no rest: the last level has it.
        Cell last = cells.isEmpty() ? null : cells.get(cells.size() - 1);
        if (last != null
                && written.size() == 1
                && last.kind() == Kind.PARAMETER
                && last.indices().size() > from.levels().size()) {
            cells.set(
                    cells.size() - 1,
                    new Cell(last.from(), last.to(), last.pattern(), last.indices(), Kind.REST, last.parameter(), 0));
        }
        return cells;
    }

    private Cell cell(String from, String pattern, Indices.Filled to, Node value) {
        String text = value.text();
        OptionalDouble number = Node.parse(text);
        Kind kind = text.equals("rest")
                ? Kind.REST
                : text.equals("given") ? Kind.GIVEN : number.isPresent() ? Kind.NUMBER : Kind.PARAMETER;
        if (kind == Kind.PARAMETER
                ? !text.matches("\\p{L}[\\p{L}\\p{N}_]*") || RecaptureKeys.OF_A_MODEL.contains(text)
                : number.orElse(0) < 0) {
            value.refuse("Give a parameter's name, a probability or rest. For a product, use two steps.", findings);
        }
        return new Cell(
                from, to.name(), pattern, to.levels(), kind, kind == Kind.PARAMETER ? text : "", number.orElse(0));
    }
}
