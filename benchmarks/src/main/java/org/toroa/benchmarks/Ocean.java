package org.toroa.benchmarks;

/** The simulated sea, in square cells numbered from the south-west. Longitudes run east from 0 to 360. */
record Ocean(int degrees, int south, int north, int west, int east) {
    private static final double WGS84_RADIUS_KM = 6378.137;
    private static final double WGS84_FLATTENING = 1 / 298.257223563;

    int cells() {
        return (north - south) / degrees * columns();
    }

    /** Takes hundredths of a degree, so that a point on an edge goes north and east exactly. */
    int cell(int lat, int lon) {
        return (lat - 100 * south) / (100 * degrees) * columns() + (lon - 100 * west) / (100 * degrees);
    }

    double lat(int cell) {
        int row = cell / columns();
        return south + (row + 0.5) * degrees;
    }

    double lon(int cell) {
        return west + (cell % columns() + 0.5) * degrees;
    }

    /** From -180 to 180. */
    double signedLon(int cell) {
        return lon(cell) < 180 ? lon(cell) : lon(cell) - 360;
    }

    /** The nearest latitude at sea, in hundredths of a degree. */
    int latAtSea(double lat) {
        return clamp(lat, south, north);
    }

    int lonAtSea(double lon) {
        return east - west == 360 ? Math.floorMod(Math.round(100 * lon), 36_000) : clamp(lon, west, east);
    }

    /** Simpson's rule over the ellipsoid's element of area, so as to share no formula with Toroa. */
    double areaKm2(int cell) {
        int steps = 64;
        double eccentricity2 = WGS84_FLATTENING * (2 - WGS84_FLATTENING);
        double sum = 0;
        for (int i = 0; i <= steps; i++) {
            double lat = StrictMath.toRadians(lat(cell) + degrees * ((double) i / steps - 0.5));
            double w = 1 - eccentricity2 * StrictMath.sin(lat) * StrictMath.sin(lat);
            int weight = i == 0 || i == steps ? 1 : 2 + 2 * (i % 2);
            sum += weight * StrictMath.cos(lat) / (w * w);
        }
        double side = WGS84_RADIUS_KM * StrictMath.toRadians(degrees);
        return side * side * (1 - eccentricity2) * sum / (3 * steps);
    }

    private int columns() {
        return (east - west) / degrees;
    }

    private static int clamp(double value, int from, int to) {
        return Math.max(100 * from, Math.min(100 * to - 1, (int) Math.round(100 * value)));
    }
}
