package org.toroa.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** Makes the overlap benchmark's simulated project: every built-in taxon, on a grid of one degree. */
final class CubeProject {
    /** Beyond this a fleet would have to leave its grounds to find new cells. */
    static final int MOST_STRATA = 10_000_000;

    private static final Ocean OCEAN = Fleet.SOUTH;
    private static final String EFFORT = "fishery_group,year,month,lat,lon,hooks";
    private static final int STRATA_TO_AN_OBSERVER = 20;

    private CubeProject() {}

    static void write(Path folder, int strata, Draws draws) throws IOException {
        List<Population> populations = new ArrayList<>();
        for (List<String> species : BuiltIn.rows("species")) {
            Population population = new Population(species.get(0), OCEAN, Grounds.within(OCEAN, 7, 35, draws), draws);
            population.writeMap(folder);
            populations.add(population);
        }
        Files.writeString(
                folder.resolve("toroa.yaml"),
                "kind: sefra\nname: Overlap benchmark (simulated)\ngrid_degrees: 1\nfirst_year: " + Fleet.FIRST_YEAR
                        + "\nlast_year: " + Fleet.LAST_YEAR + "\n");
        List<Fleet> fleets = Fleet.thirty(1, draws);
        Bycatch bycatch = new Bycatch(fleets.stream().map(Fleet::flag).toList(), populations, draws);
        int strataAYear = Math.max(1, Math.round((float) strata / (fleets.size() * Fleet.YEARS)));
        try (Lines total = Lines.csv(folder.resolve("effort-total.csv"), EFFORT);
                Lines observed = Lines.csv(folder.resolve("effort-observed.csv"), EFFORT);
                Lines captures = Lines.csv(folder.resolve("captures.csv"), "fishery_group,code,status,n_captures")) {
            for (Fleet fleet : fleets) {
                // Says that the fleet was watched, should it catch nothing.
                captures.row(fleet.flag(), "BLZ", "dead", 0);
                int written = 0;
                for (int year = Fleet.FIRST_YEAR; year <= Fleet.LAST_YEAR; year++) {
                    for (Map.Entry<Integer, Integer> stratum :
                            hooks(fleet, year, strataAYear, draws).entrySet()) {
                        int month = stratum.getKey() / OCEAN.cells();
                        int cell = stratum.getKey() % OCEAN.cells();
                        Object[] row = {
                            fleet.flag(), year, month, OCEAN.lat(cell), OCEAN.signedLon(cell), stratum.getValue()
                        };
                        total.row(row);
                        if (written++ % STRATA_TO_AN_OBSERVER == 0) {
                            observed.row(row);
                            for (Bycatch.Bird bird :
                                    bycatch.observe(fleet.flag(), month, cell, stratum.getValue(), draws)) {
                                captures.row(fleet.flag(), bird.code(), bird.alive() ? "alive" : "dead", 1);
                            }
                        }
                    }
                }
            }
        }
    }

    /** By month times the number of cells, plus cell. */
    private static SortedMap<Integer, Integer> hooks(Fleet fleet, int year, int strata, Draws draws) {
        SortedMap<Integer, Integer> hooks = new TreeMap<>();
        while (hooks.size() < strata) {
            for (LonglineSet set : fleet.trip(year, draws)) {
                if (hooks.size() < strata) {
                    hooks.merge(
                            set.month() * OCEAN.cells() + OCEAN.cell(set.lat(), set.lon()), set.hooks(), Integer::sum);
                }
            }
        }
        return hooks;
    }
}
