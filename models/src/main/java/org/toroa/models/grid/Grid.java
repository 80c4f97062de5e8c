package org.toroa.models.grid;

/** Square cells of latitude and longitude, numbered eastward from 180°W, then northward from 90°S. */
public record Grid(double degrees) {
    public static final Grid DEFAULT = new Grid(5);
    public static final int NO_CELL = -1;

    private static final double FINEST_DEGREES = 0.1;
    /** In cells. A decimal such as 0.3 is on an edge, though its double falls just short of it. */
    private static final double EDGE_TOLERANCE = 1e-9;

    /** Whether edges fall on the equator, the poles and the dateline. */
    public static boolean allows(double degrees) {
        return degrees >= FINEST_DEGREES
                && degrees <= 90
                && Math.abs(90 / degrees - Math.rint(90 / degrees)) < EDGE_TOLERANCE;
    }

    /** A point on an edge belongs to the cell to its north and east. Longitude may run from 0 to 360. */
    public int cell(double lat, double lon) {
        int columns = columns();
        int row = Math.min((int) Math.floor((lat + 90) / degrees + EDGE_TOLERANCE), columns / 2 - 1);
        int column = (int) Math.floor((lon + 180) / degrees + EDGE_TOLERANCE);
        return row * columns + (column >= 0 && column < columns ? column : Math.floorMod(column, columns));
    }

    public boolean isEdge(double latOrLon) {
        return Math.abs(latOrLon / degrees - Math.rint(latOrLon / degrees)) < EDGE_TOLERANCE;
    }

    public int row(int cell) {
        return cell / columns();
    }

    /** From pole to pole. There are twice as many columns. */
    public int rows() {
        return columns() / 2;
    }

    private int column(int cell) {
        return cell % columns();
    }

    /** Of the cell's centre. */
    public double lat(int cell) {
        return centre(row(cell), -90);
    }

    /** Of the cell's centre, from −180 to 180. */
    public double lon(int cell) {
        return centre(column(cell), -180);
    }

    /** On the WGS84 ellipsoid. */
    public double areaKm2(int cell) {
        double south = row(cell) * degrees - 90;
        return Math.toRadians(degrees) * (Ellipsoid.zonePerRadian(south + degrees) - Ellipsoid.zonePerRadian(south));
    }

    public int columns() {
        return (int) Math.rint(360 / degrees);
    }

    private double centre(int index, int origin) {
        // A quotient of whole numbers is the double nearest to the decimal, so 0.35 prints as that.
        return (180.0 * (2 * index + 1) + (double) origin * columns()) / columns();
    }
}
