package org.toroa.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** A built-in taxon with a simulated map, and a true size drawn from its priors. */
final class Population {
    private final String code;
    private final String speciesGroup;
    private final List<String> codes;
    private final Ocean ocean;
    private final double pBreeding;
    private final double adults;
    private final double[] adultsAtSea = new double[13];
    private final int[][] maps = new int[13][];
    private final long[] mapTotals = new long[13];

    Population(String code, Ocean ocean, Grounds grounds, Draws draws) {
        this.code = code;
        this.ocean = ocean;
        speciesGroup = BuiltIn.row("species", code).get(5);
        codes = BuiltIn.codesAbove(code).stream().map(row -> row.get(0)).toList();
        pBreeding = draw(code, "p_breeding", draws);
        adults = 2 * draw(code, "n_breeding_pairs", draws) / pBreeding;
        for (int month = 1; month <= 12; month++) {
            List<String> row = BuiltIn.row("availability", code, "" + month);
            adultsAtSea[month] =
                    adults * (1 - pBreeding * Double.parseDouble(row.get(2))) * Double.parseDouble(row.get(3));
            maps[month] = new int[ocean.cells()];
            for (int cell = 0; cell < ocean.cells(); cell++) {
                maps[month][cell] = (int) Math.round(9999 * grounds.use(month, ocean.lat(cell), ocean.lon(cell)));
                mapTotals[month] += maps[month][cell];
            }
        }
    }

    private static double draw(String code, String parameter, Draws draws) {
        List<String> row = BuiltIn.row("priors", code, parameter);
        return draws.prior(row.get(2), Double.parseDouble(row.get(3)), Double.parseDouble(row.get(4)));
    }

    String code() {
        return code;
    }

    String speciesGroup() {
        return speciesGroup;
    }

    /** The capture codes of its genus, family and class. */
    List<String> codes() {
        return codes;
    }

    double pBreeding() {
        return pBreeding;
    }

    double adults() {
        return adults;
    }

    /** Equation 5. */
    double adultsAtSea(int month) {
        return adultsAtSea[month];
    }

    /** Equations 6 and 8, in thousand hooks per km². */
    double overlap(int month, int cell, double hooks) {
        return hooks / 1000 * maps[month][cell] / mapTotals[month] / ocean.areaKm2(cell);
    }

    void writeMap(Path folder) throws IOException {
        try (Lines out = Lines.csv(folder.resolve("density-" + code + ".csv"), "month,lat,lon,value")) {
            for (int month = 1; month <= 12; month++) {
                for (int cell = 0; cell < ocean.cells(); cell++) {
                    out.row(month, ocean.lat(cell), ocean.signedLon(cell), maps[month][cell]);
                }
            }
        }
    }
}
