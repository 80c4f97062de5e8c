package org.toroa.population.colony;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.toroa.models.finding.Finding;
import org.toroa.models.finding.Findings;
import org.toroa.models.finding.Words;
import org.toroa.models.fishing.Effort;
import org.toroa.models.grid.CellValues;
import org.toroa.models.method.Work;
import org.toroa.models.population.BycatchRate;
import org.toroa.models.population.PopulationRules;
import org.toroa.models.population.Seasons;
import org.toroa.models.project.Period;
import org.toroa.models.study.DataRow;
import org.toroa.models.study.Node;
import org.toroa.models.table.Decimals;

/** Reads the observed bycatch rates (Table S1.3), and works out the overlap and the population multiplier of each. */
record BycatchBoxes(
        Work work, Findings findings, Seasons seasons, List<SuperFleet> fleets, Whereabouts birds, BirdMaps maps) {
    private static final List<String> COLUMNS = List.of(
            "super_fleet",
            "first_year",
            "first_month",
            "last_year",
            "last_month",
            "south",
            "north",
            "west",
            "east",
            "rate");
    private static final String MULTIPLIER = "population_multiplier";
    private static final int MOST = 1000;
    private static final double HIGHEST_RATE = 1e6;

    /** In an order that does not depend on that of the rows. */
    List<BycatchRate> read() {
        List<DataRow> rows = PopulationAssembly.rows(
                work, PopulationRules.BYCATCH_RATES, COLUMNS, List.of("se", MULTIPLIER, "reference"));
        if (rows.size() > MOST) {
            findings.error(
                    rows.get(MOST).place(),
                    "There are more than " + MOST + " bycatch rates.",
                    "Pool them over larger boxes or longer spans.");
            return List.of();
        }
        checkOtherPopulations();
        Set<List<String>> seen = new HashSet<>();
        List<BycatchRate> rates = new ArrayList<>();
        for (DataRow row : rows) {
            if (!seen.add(COLUMNS.stream().map(row::text).toList())) {
                findings.error(row.place(), "This row repeats an earlier one, and would count twice.", "Remove it.");
            }
            read(row).ifPresent(rates::add);
        }
        rates.sort(Comparator.comparing(BycatchRate::fleet)
                .thenComparingInt(BycatchRate::firstStep)
                .thenComparingInt(BycatchRate::lastStep)
                .thenComparingDouble(BycatchRate::rate));
        return rates;
    }

    private Optional<BycatchRate> read(DataRow row) {
        long faults = faults();
        List<String> names = fleets.stream().map(SuperFleet::name).toList();
        String fleet = row.text("super_fleet");
        if (!names.isEmpty() && !names.contains(fleet)) {
            findings.missing(
                    row.place().column("super_fleet"),
                    Words.quote(fleet) + " is no super-fleet with effort.",
                    Words.didYouMean(fleet, names) + "There are " + Words.all(names) + ".");
        }
        int first = step(row, "first");
        int last = step(row, "last");
        Box box = Box.read(row, work.project().grid());
        double rate = row.number("rate", 0, HIGHEST_RATE);
        double se = row.isMissing("se") ? 0 : row.number("se", 1e-12, HIGHEST_RATE);
        double given = row.isMissing(MULTIPLIER) ? 0 : row.number(MULTIPLIER, 1e-12, 1);
        if (given == 0 && !work.settings().at(MULTIPLIER).isGiven()) {
            row.refuse(
                    MULTIPLIER,
                    "Give the share of these birds that is of the colony, or have it worked out by " + MULTIPLIER
                            + " in toroa.yaml.");
        }
        if (faults() > faults || names.isEmpty() || !checkSpan(row, first, last)) {
            return Optional.empty();
        }
        if (box.width() > 180 && box.east() < box.west()) {
            findings.warn(
                    row.place(),
                    "This box runs east from " + Decimals.exact(box.west()) + "°, over more than half the world.",
                    "If west and east are swapped, swap them back.");
        }
        return overlap(row, fleets.get(names.indexOf(fleet)), box, first, last)
                .map(overlap -> new BycatchRate(
                        row.place().toString(),
                        fleet,
                        first,
                        overlap,
                        rate,
                        se,
                        given > 0 ? given : multiplier(row, box, first, last)));
    }

    private long faults() {
        return findings.errors().size() + findings.errorsNotListed();
    }

    private int step(DataRow row, String end) {
        return seasons.step(
                row.whole(end + "_year", Period.EARLIEST_YEAR, Period.LATEST_YEAR), Months.read(row, end + "_month"));
    }

    private boolean checkSpan(DataRow row, int first, int last) {
        boolean sound = first <= last && seasons.containsStep(first) && seasons.containsStep(last);
        if (!sound) {
            findings.error(
                    row.place(),
                    "This rate runs from " + seasons.date(first) + " to " + seasons.date(last)
                            + (first > last
                                    ? ", which is backwards."
                                    : ", and the model from " + seasons.date(0) + " to "
                                            + seasons.date(seasons.months() - 1) + "."),
                    "Correct its months, or remove it.");
        }
        return sound;
    }

    private Optional<double[][]> overlap(DataRow row, SuperFleet fleet, Box box, int first, int last) {
        double[][] overlap = new double[last - first + 1][];
        double thousands = 0;
        for (int step = first; step <= last; step++) {
            List<Effort> inside = fleet.byStep().get(step).stream()
                    .filter(effort -> box.test(effort.stratum().cell()))
                    .toList();
            thousands += inside.stream().mapToDouble(Effort::thousandHooks).sum();
            overlap[step - first] = birds.overlap(step, inside);
        }
        // These tell where a fleet did not fish, so they are for the administrator alone.
        String span = " from " + seasons.date(first) + " to " + seasons.date(last);
        if (thousands == 0) {
            findings.error(new Finding(
                    Finding.Kind.ACROSS_FLEETS,
                    row.place(),
                    Words.quote(fleet.name()) + " has no effort in this bycatch box" + span + ".",
                    "Add that effort, correct the box or its months, or remove the row."));
            return Optional.empty();
        }
        if (Arrays.stream(overlap).flatMapToDouble(Arrays::stream).allMatch(value -> value == 0)) {
            findings.warn(
                    Finding.Kind.ACROSS_FLEETS,
                    row.place(),
                    "The maps have no birds where " + Words.quote(fleet.name()) + " fished in this box" + span
                            + ", so the rate says nothing of its catchability.",
                    "Check the box and the maps.");
        }
        for (double[] month : overlap) {
            for (int slot = 0; slot < month.length; slot++) {
                month[slot] /= thousands;
            }
        }
        return Optional.of(overlap);
    }

    private Map<String, Node> otherPopulations() {
        return work.settings().at(MULTIPLIER).at("other_populations").entries();
    }

    private void checkOtherPopulations() {
        otherPopulations()
                .forEach((map, size) -> IntStream.rangeClosed(1, 12)
                        .filter(month -> maps.find(map, month).isEmpty())
                        .findFirst()
                        .ifPresent(month -> findings.missing(
                                size.place(),
                                "The population " + Words.quote(map) + " has no map for " + Months.name(month) + ".",
                                maps.howToAdd(map))));
    }

    /** Supplement 2.7: the colony's birds in the box over those months, as a share of all populations' birds there. */
    private double multiplier(DataRow row, Box box, int first, int last) {
        double colonySize = work.settings().at(MULTIPLIER).at("colony_size").number();
        double colony = 0;
        double others = 0;
        for (int step = first; step < Math.min(first + 12, last + 1); step++) {
            int times = 1 + (last - step) / 12;
            colony += times * colonySize * birds.shareIn(step, box);
            for (Map.Entry<String, Node> other : new TreeMap<>(otherPopulations()).entrySet()) {
                Optional<CellValues> map =
                        maps.find(other.getKey(), seasons.date(step).getMonthValue());
                others += times
                        * other.getValue().number()
                        * map.map(cells -> Whereabouts.shareIn(cells, box)).orElse(0.0);
            }
        }
        if (colony == 0) {
            findings.error(
                    row.place(),
                    "The maps put none of the colony's birds in this box in these months, so it has no population multiplier.",
                    "Check the box and the maps, or remove the row.");
        }
        return colony / (colony + others);
    }
}
