package org.toroa.ingest.map;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A variable of a NetCDF file, classic or NetCDF-4. Its values are read only when asked for. */
interface NetCdfVariable {
    /** A variable's numbers, with the last dimension running fastest. */
    interface Numbers {
        double get(int index);
    }

    String name();

    List<String> dimensions();

    List<Integer> shape();

    /** Nothing for text. */
    Optional<NumberType> type();

    /** An attribute's text; empty if there is none. */
    String text(String attribute);

    /** An attribute's numbers; empty if there are none. */
    double[] numbers(String attribute);

    Numbers values();

    /** The values of a variable of text. */
    List<String> labels();

    default double number(String attribute, double otherwise) {
        double[] numbers = numbers(attribute);
        return numbers.length > 0 ? numbers[0] : text(attribute).isEmpty() ? otherwise : Double.NaN;
    }

    /** The values of an axis or of its bounds, unpacked. */
    default double[] coordinates(int count) {
        Numbers values = values();
        double scale = number("scale_factor", 1);
        double offset = number("add_offset", 0);
        return IntStream.range(0, count)
                .mapToDouble(i -> values.get(i) * scale + offset)
                .toArray();
    }
}
