package org.toroa.models.grid;

import org.toroa.models.study.DataRow;
import org.toroa.models.study.Key;
import org.toroa.models.study.Node;
import org.toroa.models.study.Shape;

/** In degrees, on a sphere of the Earth's mean radius, which is right to 0.5% of a distance. */
public record Position(double lat, double lon) {
    private static final double RADIUS_KM = 6371.0088;

    public static final Shape SHAPE = Shape.fields(
            Key.of("lat", new Shape.Decimal(-90, 90), "Degrees north.").required(),
            Key.of("lon", new Shape.Decimal(-180, 360), "Degrees east.").required());

    public static Position of(Node given) {
        return new Position(given.at("lat").number(), given.at("lon").number());
    }

    public static Position of(DataRow row) {
        return new Position(row.number("lat", -90, 90), row.number("lon", -180, 360));
    }

    /** By the haversine formula. */
    // GeographicLib's distance on the ellipsoid takes over 10 times as long.
    public double kmTo(Position other) {
        double north = Math.sin(Math.toRadians(other.lat - lat) / 2);
        double east = Math.sin(Math.toRadians(other.lon - lon) / 2);
        double h = north * north + Math.cos(Math.toRadians(lat)) * Math.cos(Math.toRadians(other.lat)) * east * east;
        return 2 * RADIUS_KM * Math.asin(Math.min(1, Math.sqrt(h)));
    }

    /** From −180 to 180, across the dateline if that is nearer. */
    public double degreesEastOf(Position other) {
        return Math.IEEEremainder(lon - other.lon, 360);
    }

    /** How far east and west a circle about here reaches: all the way round, if it holds a pole. */
    public double degreesSpannedBy(double radiusKm) {
        double angle = radiusKm / RADIUS_KM;
        return angle >= Math.toRadians(90 - Math.abs(lat))
                ? 180
                : Math.toDegrees(Math.asin(Math.sin(angle) / Math.cos(Math.toRadians(lat))));
    }

    public boolean isOnEarth() {
        return Math.abs(lat) <= 90 && lon >= -180 && lon <= 360;
    }
}
