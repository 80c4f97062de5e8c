package org.toroa.ingest.map;

/** The most that one map may hold. docs/maps.md lists the same figures. */
final class MapLimits {
    static final int FILE_BYTES = 1 << 30;
    /** What is unpacked at once: a TIFF's strip or tile, or a NetCDF-4 variable. */
    static final int BLOCK_BYTES = 1 << 29;

    static final int PIXELS_A_SIDE = 200_000;
    /** Over all layers. The globe at one minute of arc has 233 million. */
    static final long PIXELS = 500_000_000;
    /** Of the project's grid, over all layers. Twelve months of the globe at 0.25° have 12.4 million. */
    static final long CELLS = 13_000_000;

    static final int VERTICES = 5_000_000;
    /** Places where edges cross. They, not the vertices, set the cost of joining polygons. */
    static final int CROSSINGS = 500_000;

    private MapLimits() {}
}
