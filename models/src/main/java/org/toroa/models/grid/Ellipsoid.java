package org.toroa.models.grid;

/** Areas on WGS84. StrictMath gives the same bits on every machine. */
// GeographicLib's polygons have geodesic edges, not parallels, which puts a 5° cell at 60°S out by 0.09%.
public final class Ellipsoid {
    private static final double RADIUS_KM = 6378.137;
    private static final double FLATTENING = 1 / 298.257223563;
    private static final double E2 = FLATTENING * (2 - FLATTENING);
    private static final double E = Math.sqrt(E2);

    private Ellipsoid() {}

    /** In km² per degree of longitude, from the equator to a parallel. */
    public static double zone(double lat) {
        return Math.toRadians(zonePerRadian(lat));
    }

    /** a² q / 2, with q the authalic function. */
    static double zonePerRadian(double lat) {
        double sin = StrictMath.sin(Math.toRadians(lat));
        double q = (1 - E2) * (sin / (1 - E2 * sin * sin) + StrictMath.log((1 + E * sin) / (1 - E * sin)) / (2 * E));
        return RADIUS_KM * RADIUS_KM * q / 2;
    }
}
