package org.toroa.population.simulated;

import java.util.List;

/**
 * A made-up fishery group. Its history is loosely that of Table S1.2 of Michael 2017, and it fishes in the boxes of Table S1.3.
 *
 * @param logged the share of its effort that its logbooks hold
 * @param history pairs of a year and the thousands of hooks or hours in it, joined by straight lines
 */
record Fishery(String name, String fleet, double logged, List<Integer> history, List<Ground> grounds) {
    /** Where it puts a share of its effort. */
    record Ground(Cell cell, double share) {}

    static final List<String> FLEETS = List.of("Japanese", "Pelagic", "Demersal", "Illegal", "Trawl");

    static final List<Fishery> ALL = List.of(
            new Fishery(
                    "Japanese",
                    "Japanese",
                    1,
                    List.of(1952, 1000, 1970, 70_000, 1986, 100_000, 2000, 50_000, 2012, 20_000),
                    List.of(
                            at(-42.5, 142.5, 0.25),
                            at(-37.5, 122.5, 0.2),
                            at(-37.5, 22.5, 0.3),
                            at(-42.5, 92.5, 0.25))),
            new Fishery(
                    "Pelagic west",
                    "Pelagic",
                    0.8,
                    List.of(1967, 2000, 1985, 40_000, 2002, 90_000, 2012, 70_000),
                    List.of(at(-37.5, 12.5, 0.3), at(-32.5, 32.5, 0.3), at(-37.5, 72.5, 0.4))),
            new Fishery(
                    "Pelagic east",
                    "Pelagic",
                    1,
                    List.of(1980, 1000, 2003, 25_000, 2012, 15_000),
                    List.of(at(-37.5, 172.5, 0.4), at(-42.5, -177.5, 0.2), at(-32.5, 112.5, 0.4))),
            new Fishery(
                    "Demersal",
                    "Demersal",
                    1,
                    List.of(1985, 500, 1996, 8000, 2002, 35_000, 2012, 30_000),
                    List.of(at(-47.5, 67.5, 0.3), at(-47.5, 72.5, 0.2), at(-47.5, 52.5, 0.2), at(-52.5, -37.5, 0.3))),
            new Fishery(
                    "Illegal",
                    "Illegal",
                    1,
                    List.of(1989, 300, 1995, 3000, 1997, 40_000, 1999, 22_000, 2002, 38_000, 2005, 3000, 2007, 500),
                    List.of(
                            at(-47.5, 67.5, 0.25),
                            at(-47.5, 72.5, 0.15),
                            at(-52.5, 72.5, 0.2),
                            at(-47.5, 52.5, 0.3),
                            at(-52.5, -37.5, 0.1))),
            new Fishery(
                    "Trawl shelf",
                    "Trawl",
                    1,
                    List.of(1951, 40, 1975, 200, 2012, 250),
                    List.of(at(-32.5, 17.5, 0.3), at(-37.5, 22.5, 0.2), at(-37.5, 142.5, 0.5))),
            new Fishery(
                    "Trawl plateau", "Trawl", 1, List.of(1979, 10, 1985, 25, 1996, 5), List.of(at(-47.5, 67.5, 1))));

    private static Ground at(double lat, double lon, double share) {
        return new Ground(new Cell(lat, lon), share);
    }

    int firstYear() {
        return history.get(0);
    }

    int lastYear() {
        return history.get(history.size() - 2);
    }

    /** In a month and one of its grounds. Each has its own season. It is a multiple of twenty, so that raising is exact. */
    long effort(int year, int month, int ground) {
        for (int i = 0; i + 3 < history.size(); i += 2) {
            if (year >= history.get(i) && year <= history.get(i + 2)) {
                double along = (year - history.get(i)) / (double) (history.get(i + 2) - history.get(i));
                double thousands = history.get(i + 1) * (1 - along) + history.get(i + 3) * along;
                double season = 1 + 0.5 * StrictMath.cos((month - 1 - 2 * ground) * Math.PI / 6);
                return 20 * Math.round(1000 * thousands * grounds.get(ground).share() * season / 12 / 20);
            }
        }
        return 0;
    }
}
