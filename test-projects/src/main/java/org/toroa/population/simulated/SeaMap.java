package org.toroa.population.simulated;

import java.util.List;
import java.util.stream.IntStream;

/** A made-up distribution of Table S1.1 of Michael 2017: birds spread about a few centres, and thinly everywhere. */
record SeaMap(String name, List<Centre> centres) {
    /** {@code spread} is in degrees of latitude, and twice as many of longitude. */
    record Centre(double lat, double lon, double spread, double weight) {}

    /** From 60°S to 25°S, all round the world. */
    static final List<Cell> CELLS = IntStream.range(0, 7 * 72)
            .mapToObj(i -> new Cell(-57.5 + 5 * Math.floorDiv(i, 72), -177.5 + 5 * (i % 72)))
            .toList();

    static final List<SeaMap> ALL = List.of(
            of("incubating", colony(3, 1)),
            of("rearing", colony(2.2, 1)),
            of("resident-female", colony(4, 0.8), new Centre(-42, 80, 4, 0.2)),
            of("resident-male", colony(3.2, 1)),
            of("migrating", colony(4, 0.3), new Centre(-44, 100, 6, 0.5), australia(0.2)),
            of("non-breeding", australia(0.85), new Centre(-36, 22, 3, 0.1), new Centre(-41, 172, 4, 0.05)),
            of(
                    "independent",
                    australia(0.6),
                    new Centre(-36, 22, 3, 0.15),
                    new Centre(-40, 172, 4, 0.1),
                    colony(5, 0.15)));

    private static SeaMap of(String name, Centre... centres) {
        return new SeaMap(name, List.of(centres));
    }

    private static Centre colony(double spread, double weight) {
        return new Centre(-49, 70, spread, weight);
    }

    private static Centre australia(double weight) {
        return new Centre(-38, 135, 4, weight);
    }

    /** Table S1.1. Takes a category of {@link PaperModel}, 0 for female, and the months since October. */
    static String used(int category, int sex, int month) {
        if (category == PaperModel.I || (category == PaperModel.J && month < 6)) {
            return "independent";
        }
        if (month > 6) {
            return "non-breeding";
        }
        if (category == PaperModel.BX) {
            return month < 3 ? "incubating" : "rearing";
        }
        return month > 4 ? "migrating" : sex == 0 ? "resident-female" : "resident-male";
    }

    /** Whole, so that the file holds exactly this. */
    long birds(Cell cell) {
        double birds = 10;
        for (Centre centre : centres) {
            double north = (cell.lat() - centre.lat()) / centre.spread();
            double east = Math.IEEEremainder(cell.lon() - centre.lon(), 360) / (2 * centre.spread());
            birds += 2e6
                    * centre.weight()
                    * StrictMath.exp(-(north * north + east * east) / 2)
                    / (centre.spread() * centre.spread());
        }
        return Math.round(birds);
    }

    double[] shares(List<Cell> cells) {
        double all = CELLS.stream().mapToDouble(this::birds).sum();
        return cells.stream().mapToDouble(cell -> birds(cell) / all).toArray();
    }
}
