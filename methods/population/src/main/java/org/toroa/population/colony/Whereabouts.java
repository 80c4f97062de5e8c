package org.toroa.population.colony;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.toroa.models.finding.Finding;
import org.toroa.models.finding.Findings;
import org.toroa.models.finding.Place;
import org.toroa.models.finding.Words;
import org.toroa.models.fishing.Effort;
import org.toroa.models.grid.CellValues;
import org.toroa.models.method.Work;
import org.toroa.models.population.Category;
import org.toroa.models.population.PopulationRules;
import org.toroa.models.population.Seasons;
import org.toroa.models.population.Sex;
import org.toroa.models.study.DataRow;
import org.toroa.models.table.Spelling;

/** Where each category and sex is in each month: Table S1.1, joined to its maps. */
final class Whereabouts {
    /** A share of the birds is at sea, spread as on a map. */
    private record Spread(String name, CellValues map, double atSea) {}

    private static final Spread NOWHERE = new Spread("", new CellValues(0, new double[0]), 0);

    private final Seasons seasons;
    private final Findings findings;

    /** By calendar month from 0, then slot. */
    private final Spread[][] spreads = new Spread[12][Category.SLOTS];

    private final boolean[][] listed = new boolean[12][Category.SLOTS];

    Whereabouts(Work work, Seasons seasons, BirdMaps maps) {
        this.seasons = seasons;
        findings = work.findings();
        Arrays.stream(spreads).forEach(month -> Arrays.fill(month, NOWHERE));
        if (work.tables(PopulationRules.DISTRIBUTIONS).isEmpty()) {
            findings.missing(
                    Place.PROJECT,
                    "There is no distributions table, so no category of birds has a map.",
                    "Add distributions.csv, with the columns category, month and map.");
            return;
        }
        List<DataRow> rows = PopulationAssembly.rows(
                work, PopulationRules.DISTRIBUTIONS, List.of("category", "month", "map"), List.of("sex", "at_sea"));
        Set<String> reported = new HashSet<>();
        boolean someAshore = rows.stream().anyMatch(row -> !row.isMissing("at_sea"));
        rows.forEach(row -> read(row, someAshore ? row.number("at_sea", 0, 1) : 1, maps, reported));
        if (!rows.isEmpty()) {
            for (Category category : Category.values()) {
                checkEveryMonth(category, Place.file(rows.get(0).place().file()));
            }
        }
    }

    private void read(DataRow row, double atSea, BirdMaps maps, Set<String> reported) {
        Optional<Category> category = Spelling.find(Category.class, row.text("category"));
        if (category.isEmpty()) {
            row.refuse("category", "Write " + Words.either(Spelling.all(Category.class)) + ".");
        }
        List<Sex> sexes = sexes(row);
        int month = Months.read(row, "month");
        String name = row.name("map");
        Optional<CellValues> map = maps.find(name, month);
        if (map.isEmpty() && !row.isMissing("map") && reported.add(row.text("category") + "\n" + name)) {
            findings.missing(
                    row.place().column("map"),
                    "The category " + Words.quote(row.text("category")) + " has no map in " + Months.name(month)
                            + ": there is none called " + Words.quote(name) + ".",
                    maps.howToAdd(name));
        }

        boolean repeated = false;
        for (int slot : category.stream()
                .flatMap(known -> sexes.stream().map(known::slot))
                .toList()) {
            repeated |= listed[month - 1][slot];
            listed[month - 1][slot] = true;
            if (map.isPresent() && isPresent(category.orElseThrow(), month)) {
                spreads[month - 1][slot] = new Spread(name, map.get(), atSea);
            }
        }
        if (repeated) {
            findings.error(
                    row.place(),
                    "This category, sex and month already have a map.",
                    "Give each once. A blank sex stands for both.");
        }
    }

    private static List<Sex> sexes(DataRow row) {
        String sex = row.text("sex").toLowerCase(Locale.ROOT);
        if (row.isMissing("sex") || sex.equals("both")) {
            return List.of(Sex.values());
        }
        List<Sex> named = Arrays.stream(Sex.values())
                .filter(one -> Spelling.of(one).startsWith(sex))
                .toList();
        if (named.isEmpty()) {
            row.refuse("sex", "Write female or male, or leave it blank for both.");
        }
        return named;
    }

    private boolean isPresent(Category category, int calendarMonth) {
        return category.isPresent(Math.floorMod(calendarMonth - seasons.firstMonth(), 12), seasons.seasonMonths());
    }

    private void checkEveryMonth(Category category, Place place) {
        Map<List<String>, List<String>> sexesByMonths = new LinkedHashMap<>();
        for (Sex sex : Sex.values()) {
            List<String> months = IntStream.rangeClosed(1, 12)
                    .filter(month -> isPresent(category, month) && !listed[month - 1][category.slot(sex)])
                    .mapToObj(Months::name)
                    .toList();
            sexesByMonths.computeIfAbsent(months, key -> new ArrayList<>()).add(Spelling.of(sex) + "s");
        }
        sexesByMonths.remove(List.<String>of());
        sexesByMonths.forEach((months, sexes) -> findings.missing(
                place,
                "The category " + Spelling.of(category) + " has no map for " + Words.all(sexes) + " in "
                        + Words.all(months) + ".",
                "Add a row for each of those months."));
    }

    private Spread[] inStep(int step) {
        return spreads[(seasons.firstMonth() - 1 + step) % 12];
    }

    /** Σ effort × the share of birds at sea in its cell, for each slot (equation 2.6). Takes effort of one month. */
    double[] overlap(int step, List<Effort> effort) {
        Spread[] birds = inStep(step);
        double[] overlap = new double[Category.SLOTS];
        for (int slot = 0; slot < overlap.length; slot++) {
            for (Effort row : effort) {
                overlap[slot] += 1000
                        * row.thousandHooks()
                        * birds[slot].map().orZero(row.stratum().cell());
            }
            overlap[slot] *= birds[slot].atSea();
        }
        return overlap;
    }

    /** The share of the colony that is in some cells: the plain mean over its categories, as of pooled tracks. */
    double shareIn(int step, IntPredicate cells) {
        return Arrays.stream(inStep(step))
                .filter(spread -> !spread.name().isEmpty())
                .mapToDouble(spread -> spread.atSea() * shareIn(spread.map(), cells))
                .average()
                .orElse(0);
    }

    static double shareIn(CellValues map, IntPredicate cells) {
        return map.cells().filter(cells).mapToDouble(map::at).sum();
    }

    /** A cell that a map does not list is unknown, which is not zero. */
    void warnOfUnmappedEffort(List<SuperFleet> fleets) {
        SortedMap<String, Place> firstRow = new TreeMap<>();
        for (SuperFleet fleet : fleets) {
            for (int step = 0; step < seasons.months(); step++) {
                for (Spread spread : inStep(step)) {
                    for (Effort row : fleet.byStep().get(step)) {
                        if (spread.atSea() > 0
                                && row.microhooks() > 0
                                && !spread.map().lists(row.stratum().cell())) {
                            firstRow.putIfAbsent(spread.name(), row.place());
                        }
                    }
                }
            }
        }
        firstRow.forEach((map, place) -> findings.warn(
                Finding.Kind.ACROSS_FLEETS,
                place,
                "The map " + Words.quote(map)
                        + " does not list the cells of some effort, such as this. They are taken to hold none of these birds.",
                "If that is so, extend the map over those cells with a value of 0."));
    }
}
