package org.toroa.models.recapture;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.toroa.models.finding.Findings;
import org.toroa.models.finding.Place;
import org.toroa.models.finding.Words;
import org.toroa.models.recapture.Structure.Cell;
import org.toroa.models.recapture.Structure.Kind;
import org.toroa.models.recapture.Structure.Row;
import org.toroa.models.recapture.Structure.Step;

/** Makes sure that a structure's rows are probabilities, and that its steps join up. */
record StructureCheck(Structure structure, Findings findings) {
    public static final double ROUNDING = 1e-9;

    static void of(Structure structure, Findings findings) {
        if (structure.transitions().isEmpty() || structure.events().isEmpty()) {
            findings.error(
                    structure.place(), "The structure lacks transitions or events.", "Give at least one step of each.");
            return;
        }
        StructureCheck check = new StructureCheck(structure, findings);
        structure.steps().forEach(step -> step.rows().values().forEach(check::row));
        check.joins(List.of(Structure.NEW), structure.initial(), true);
        check.joins(structure.states(), structure.transitions(), true);
        check.joins(structure.states(), structure.events(), false);
        check.joins(structure.states(), structure.firstEvents(), false);
        check.detectionComesFirst();
        if (!findings.hasErrors()) {
            check.givenStatesAreKnown();
        }
    }

    private void row(Row row) {
        Map<Kind, Long> kinds = row.cells().stream().collect(Collectors.groupingBy(Cell::kind, Collectors.counting()));
        double fixed = row.cells().stream().mapToDouble(Cell::number).sum();
        long rests = kinds.getOrDefault(Kind.REST, 0L);
        String named = "The row of " + Words.quote(row.from());
        if (kinds.containsKey(Kind.GIVEN)) {
            if (kinds.size() > 1
                    || !row.equals(structure.initial().get(0).rows().get(Structure.NEW))) {
                findings.error(
                        row.place(),
                        named + " cannot have \"given\".",
                        "Use it only in the first row of initial, and for all its cells.");
            }
        } else if (rests > 1
                || fixed > 1 + ROUNDING
                || (rests == 0 && (kinds.containsKey(Kind.PARAMETER) || fixed < 1 - ROUNDING))) {
            findings.error(row.place(), named + " does not add up to 1.", "Give exactly one of its cells as rest.");
        }
        if (row.cells().stream().map(Cell::to).distinct().count() < row.cells().size()) {
            findings.error(
                    row.place(),
                    named + " has two cells of one name.",
                    "Keep one. $other_site is each $site but the row's own.");
        }
    }

    /** A misspelt name shows as a row that nothing reaches, or as an end that is no state. */
    private void joins(List<String> start, List<Step> steps, boolean endsInStates) {
        Set<String> names = new LinkedHashSet<>(start);
        for (Step step : steps) {
            for (Row row : step.rows().values()) {
                if (!names.contains(row.from())) {
                    findings.error(
                            row.place(),
                            "No bird is " + Words.quote(row.from()) + " before this step.",
                            Words.didYouMean(row.from(), names) + "Its rows can be " + Words.all(names) + ".");
                }
            }
            names.removeAll(step.rows().keySet());
            Structure.cells(List.of(step)).forEach(cell -> names.add(cell.to()));
        }
        for (String end : names) {
            if (endsInStates && !structure.states().contains(end)) {
                Place place = steps.stream()
                        .flatMap(step -> step.rows().values().stream())
                        .filter(row ->
                                row.cells().stream().anyMatch(cell -> cell.to().equals(end)))
                        .map(Row::place)
                        .findFirst()
                        .orElse(structure.place());
                findings.error(
                        place,
                        "The steps end in " + Words.quote(end) + ", which is no state.",
                        Words.didYouMean(end, structure.states())
                                + "Add it to states, or give it a row in a later step.");
            }
        }
    }

    private void detectionComesFirst() {
        for (Step step : Stream.concat(structure.events().stream().skip(1), structure.firstEvents().stream())
                .toList()) {
            for (Row row : step.rows().values()) {
                if (row.from().equals(Histories.NOT_SEEN)
                        || row.cells().stream().anyMatch(cell -> cell.to().equals(Histories.NOT_SEEN))) {
                    findings.error(
                            row.place(), "Only the first step of events can have 0, not seen.", "Put detection first.");
                }
            }
        }
    }

    /** Otherwise a bird would be counted once for each state that it might be in. */
    private void givenStatesAreKnown() {
        Map<String, String> stateOfEvent = new HashMap<>();
        List<Step> later = structure.initial().subList(1, structure.initial().size());
        for (Cell start : Structure.cells(structure.initial())
                .filter(cell -> cell.kind() == Kind.GIVEN)
                .toList()) {
            for (String state : Structure.reached(List.of(start.to()), later)) {
                for (String event : structure.sightings(state, true)) {
                    String other = stateOfEvent.putIfAbsent(event, start.to());
                    if (other != null && !other.equals(start.to())) {
                        findings.error(
                                structure.place(),
                                "A bird marked as " + Words.quote(event) + " could be " + Words.quote(other) + " or "
                                        + Words.quote(start.to()) + ".",
                                "Give their shares under initial, as in new: {" + other + ": pi, " + start.to()
                                        + ": rest}.");
                        return;
                    }
                }
            }
        }
    }
}
