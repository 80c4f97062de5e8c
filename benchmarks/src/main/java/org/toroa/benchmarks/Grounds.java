package org.toroa.benchmarks;

/** Where a fleet fishes or a bird feeds: a patch that goes round once a year. All are in degrees. */
record Grounds(double meanLat, double meanLon, double latSd, double lonSd, double phase) {
    /** Somewhere in the middle latitudes of the ocean, with spreads in degrees. */
    static Grounds within(Ocean ocean, double latSd, double lonSd, Draws draws) {
        return new Grounds(
                ocean.south() + (ocean.north() - ocean.south()) * draws.uniform(0.35, 0.65),
                ocean.west() + (ocean.east() - ocean.west()) * draws.uniform(0.15, 0.85),
                latSd,
                lonSd,
                draws.uniform(0, 360));
    }

    double lat(int month) {
        return meanLat + latSd * StrictMath.sin(angle(month));
    }

    double lon(int month) {
        return meanLon + lonSd * StrictMath.cos(angle(month));
    }

    /** 1 at the month's centre. */
    double use(int month, double lat, double lon) {
        double north = (lat - lat(month)) / latSd;
        double east = StrictMath.IEEEremainder(lon - lon(month), 360) / lonSd;
        return StrictMath.exp(-(north * north + east * east) / 2);
    }

    private double angle(int month) {
        return StrictMath.toRadians(phase + 30 * month);
    }
}
