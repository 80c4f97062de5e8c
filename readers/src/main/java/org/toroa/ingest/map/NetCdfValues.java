package org.toroa.ingest.map;

import java.util.Arrays;
import java.util.stream.Stream;

/** Turns a NetCDF variable's stored numbers into values, with NaN where the CF conventions say there is none. */
final class NetCdfValues {
    private final NetCdfVariable.Numbers stored;
    /** What makes a negative number unsigned, in a classic file that says _Unsigned. Otherwise 0. */
    private final double wrap;

    private final double[] marks;
    private final double least;
    private final double most;
    private final Packing packing;
    private long invalid;

    NetCdfValues(MapInput input, NetCdfVariable variable) {
        NumberType type = variable.type().orElseThrow();
        wrap = type.isWhole() && variable.text("_Unsigned").equalsIgnoreCase("true")
                ? Math.scalb(1.0, 8 * type.bytes)
                : 0;

        if (!variable.text("missing_value").isEmpty()) {
            input.warn("The attribute missing_value is text, so it is ignored.", "Store it as a number.");
        }
        marks = Stream.of(
                        new double[] {variable.number("_FillValue", defaultFill(type))},
                        variable.numbers("missing_value"))
                .flatMapToDouble(Arrays::stream)
                .map(mark -> unsigned(type.stored(mark)))
                .toArray();
        double[] range = variable.numbers("valid_range");
        double low = range.length == 2 ? range[0] : variable.number("valid_min", Double.NaN);
        double high = range.length == 2 ? range[1] : variable.number("valid_max", Double.NaN);
        least = unsigned(type.stored(low));
        most = unsigned(type.stored(high));
        packing =
                Packing.of(input, variable.number("scale_factor", 1), variable.number("add_offset", 0), type.isWhole());
        stored = variable.values();
    }

    double get(int index) {
        double number = unsigned(stored.get(index));
        for (double mark : marks) {
            if (number == mark) {
                return Double.NaN;
            }
        }
        if (number < least || number > most) {
            invalid++;
            return Double.NaN;
        }
        return packing.unpack(number);
    }

    /** How many of those read lay outside the variable's valid range. */
    long invalid() {
        return invalid;
    }

    private double unsigned(double number) {
        return number < 0 ? number + wrap : number;
    }

    /** What NetCDF leaves where nothing was written. Bytes have no such mark. */
    private static double defaultFill(NumberType type) {
        return switch (type) {
            case INT8, UINT8 -> Double.NaN;
            case INT16 -> -32767;
            case UINT16 -> 65535;
            case INT32 -> -2147483647;
            case UINT32 -> 0x1p32 - 1;
            case INT64 -> -0x1p63;
            case UINT64 -> 0x1p64;
            case FLOAT32, FLOAT64 -> 0x1.ep122;
        };
    }
}
