package org.toroa.projection.document;

import java.util.List;

/** A table of amounts, each shaded by its size. {@code id} is as a {@link Figure}'s, and {@code values} are by row. */
public record HeatTable(
        String id, String caption, String unit, List<String> rows, List<String> columns, List<List<Double>> values)
        implements Block {}
