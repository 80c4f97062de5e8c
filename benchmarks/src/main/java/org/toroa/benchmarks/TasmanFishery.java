package org.toroa.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import org.toroa.numerics.random.RandomStream;

/** The simulated sets of examples/flesh-footed-shearwater: a longline fleet that works the seas about Lord Howe Island. */
final class TasmanFishery {
    private static final double COLONY_LAT = -31.55;
    private static final double COLONY_LON = 159.08;
    /** The truth: log captures a hook at the colony by night in October 2001, and its changes. */
    private static final double LOG_RATE = -7.2;

    private static final double PER_KM = -0.006;
    private static final double BY_DAY = 0.9;
    private static final double[] BY_YEAR = {0, 0.3, 0, -0.3, -0.5};
    private static final double[] BY_MONTH = {0, 0.4, 0.2};
    private static final int VESSELS = 24;

    private record Setting(double lat, double lon, long hooks) {
        /** By the spherical law of cosines, which Toroa does not use. */
        double km() {
            double a = Math.toRadians(lat);
            double b = Math.toRadians(COLONY_LAT);
            return 6371.0088
                    * StrictMath.acos(StrictMath.sin(a) * StrictMath.sin(b)
                            + StrictMath.cos(a) * StrictMath.cos(b) * StrictMath.cos(Math.toRadians(lon - COLONY_LON)));
        }
    }

    private TasmanFishery() {}

    static void write(Path folder, long seed) throws IOException {
        RandomStream random = new RandomStream(seed, "Tasman fishery");
        try (Lines observer =
                Lines.csv(folder.resolve("simulated-observer.csv"), "year,month,daylight,lat,lon,hooks,shearwaters")) {
            for (int i = 0; i < 1200; i++) {
                Setting set = set(i % VESSELS, random);
                int year = (int) (random.uniform() * BY_YEAR.length);
                int month = (int) (random.uniform() * BY_MONTH.length);
                boolean day = random.uniform() < 0.4;
                double rate = StrictMath.exp(
                        LOG_RATE + PER_KM * set.km() + BY_YEAR[year] + BY_MONTH[month] + (day ? BY_DAY : 0));
                observer.row(2001 + year, 10 + month, day ? "day" : "night", set.lat, set.lon, set.hooks, (long)
                        random.poisson(rate * set.hooks));
            }
        }
        try (Lines logbook = Lines.csv(folder.resolve("simulated-logbook.csv"), "vessel,lat,lon,hooks,catch_value")) {
            for (int i = 0; i < 2400; i++) {
                Setting set = set(i % VESSELS, random);
                // Fish gather about the island's seamounts, so that a closure costs something.
                double dollarsAHook = 3 * (1 + 1.5 * StrictMath.exp(-set.km() / 300));
                logbook.row(
                        "simulated-" + (1 + i % VESSELS),
                        set.lat,
                        set.lon,
                        set.hooks,
                        Math.round(set.hooks * dollarsAHook * random.gamma(8) / 8));
            }
        }
    }

    /** Later vessels range further offshore. */
    private static Setting set(int vessel, RandomStream random) {
        return new Setting(
                Math.round(100 * (COLONY_LAT + 2 * random.normal())) / 100.0,
                Math.round(100 * (153.8 + random.uniform() * (5 + 0.5 * vessel))) / 100.0,
                800 + 50 * (long) (random.uniform() * 12));
    }
}
