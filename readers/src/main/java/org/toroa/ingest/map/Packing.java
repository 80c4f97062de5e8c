package org.toroa.ingest.map;

/** Turns a stored number into the value that it stands for. */
record Packing(double scale, double offset, boolean whole) {
    static Packing of(MapInput input, double scale, double offset, boolean whole) {
        if (!Double.isFinite(scale) || scale == 0 || !Double.isFinite(offset)) {
            throw input.damaged("its scale or offset is not a usable number");
        }
        return new Packing(scale, offset, whole);
    }

    double unpack(double stored) {
        double value = stored * scale + offset;
        // Packed into whole numbers, zero can come back as much as half a step below zero.
        return whole && value < 0 && value >= -Math.abs(scale) / 2 ? 0 : value;
    }
}
