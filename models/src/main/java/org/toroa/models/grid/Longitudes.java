package org.toroa.models.grid;

/** From one meridian eastward to another, across the dateline if need be. */
public record Longitudes(double west, double east) {
    public static final Longitudes ALL = new Longitudes(-180, 180);

    public boolean contains(double lon) {
        double span = eastOfWest(east);
        return span == 0 || eastOfWest(lon) < span;
    }

    private double eastOfWest(double lon) {
        return ((lon - west) % 360 + 360) % 360;
    }
}
