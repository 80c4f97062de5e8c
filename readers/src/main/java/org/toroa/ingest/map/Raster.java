package org.toroa.ingest.map;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.toroa.models.finding.Words;
import org.toroa.models.grid.Grid;

/** Takes a raster's pixels one at a time, checks them, and shares their birds among the project's cells by area. */
final class Raster {
    /** Anything larger is a nodata mark that the file does not declare. */
    static final double LARGEST_VALUE = 1e30;

    static final double FINEST_DEGREES = 1e-6;
    /** In pixels: how far rounding may carry an axis past the globe. */
    private static final double SLACK = 0.05;

    private static final double[] USUAL_MARKS = {255, 999, 9999, 32767, 65535, 99999, Integer.MAX_VALUE, 1e20, 1e20f};
    private static final String DECLARE = "declare it as nodata (gdal_translate -a_nodata, or _FillValue in NetCDF).";

    private final MapInput input;
    private final List<Span> lats;
    private final List<Span> lons;
    private final double factor;
    private final AxisShares rows;
    private final AxisShares columns;
    private final double[][] birds;
    /** By layer and row, when the last column lies on the first, as in a map from 180°W to 180°E inclusive. */
    private final double[][] firstColumn;

    private final double[][] lastColumn;
    private final boolean repeatsColumn;
    private double largest;

    Raster(MapInput input, List<Span> lats, List<Span> lons, int layers, StatedUnit unit) {
        this.input = input;
        this.lats = lats;
        this.lons = lons;
        factor = unit.factor();
        checkDegrees(input, lats, -90, 90, "latitude");
        checkDegrees(input, lons, -360, 540, "longitude");
        repeatsColumn = repeatsColumn(input, lons);
        Grid grid = input.grid();
        rows = new AxisShares(
                lats.stream().map(lat -> Share.ofRows(lat, unit.unit(), grid)).toList(), grid);
        columns = new AxisShares(
                lons.stream()
                        .limit(lons.size() - (repeatsColumn ? 1 : 0))
                        .map(lon -> Share.ofColumns(lon, unit.unit(), grid))
                        .toList(),
                grid);
        int cells = rows.covered.length * columns.covered.length;
        if ((long) cells * layers > MapLimits.CELLS) {
            throw input.fault(
                    "The map's layers cover more than " + Words.count(MapLimits.CELLS, "cell")
                            + " of the project's grid.",
                    "Crop the map, or give the project a coarser grid.");
        }
        birds = new double[layers][cells];
        firstColumn = new double[layers][repeatsColumn ? lats.size() : 0];
        lastColumn = new double[layers][repeatsColumn ? lats.size() : 0];
    }

    /** NaN is nodata. */
    void add(int layer, int row, int column, double value) {
        if (value == 0 || Double.isNaN(value)) {
            return;
        }
        if (value < 0 || value > LARGEST_VALUE) {
            throw input.fault(
                    String.format(
                            Locale.ROOT,
                            "Layer %d holds %.6g at latitude %.3f, longitude %.3f, which cannot be a number of birds.",
                            layer + 1,
                            value,
                            lats.get(row).centre(),
                            lons.get(column).centre()),
                    "Correct it or, if it marks land or no data, " + DECLARE);
        }
        largest = Math.max(largest, value);
        if (repeatsColumn && column == lons.size() - 1) {
            lastColumn[layer][row] = value;
            return;
        }
        if (repeatsColumn && column == 0) {
            firstColumn[layer][row] = value;
        }
        int[] rowSlots = rows.slots[row];
        int[] columnSlots = columns.slots[column];
        for (int r = 0; r < rowSlots.length; r++) {
            double inRow = value * factor * rows.weights[row][r];
            int start = rowSlots[r] * columns.covered.length;
            for (int c = 0; c < columnSlots.length; c++) {
                birds[layer][start + columnSlots[c]] += inRow * columns.weights[column][c];
            }
        }
    }

    /** @param months of each layer */
    List<GriddedMap> maps(List<List<Integer>> months) {
        checkRepeatedColumn();
        warnOfValues();
        int gridColumns = input.grid().columns();
        Set<Integer> cut = new HashSet<>();
        List<GriddedMap> maps = new ArrayList<>();
        for (int layer = 0; layer < birds.length; layer++) {
            SortedMap<Integer, Double> cells = new TreeMap<>();
            for (int slot = 0; slot < birds[layer].length; slot++) {
                int r = slot / columns.covered.length;
                int c = slot % columns.covered.length;
                int cell = rows.covered[r] * gridColumns + columns.covered[c];
                cells.put(cell, birds[layer][slot]);
                if (birds[layer][slot] > 0 && !(rows.coversWholly(r) && columns.coversWholly(c))) {
                    cut.add(cell);
                }
            }
            for (int month : months.get(layer)) {
                maps.add(new GriddedMap(month, Collections.unmodifiableSortedMap(cells)));
            }
        }
        if (!cut.isEmpty()) {
            input.warn(
                    "The map's edge cuts through " + Words.count(cut.size(), "cell")
                            + " with birds. The part beyond the edge counts as empty.",
                    "If birds go there, extend the map.");
        }
        maps.sort(Comparator.comparingInt(GriddedMap::month));
        return List.copyOf(maps);
    }

    private void warnOfValues() {
        if (largest == 0) {
            input.warn("The map holds no birds: every pixel is zero or nodata.", "Check that it is the right file.");
        } else if (Arrays.stream(USUAL_MARKS).anyMatch(mark -> mark == largest)) {
            input.warn(
                    String.format(
                            Locale.ROOT,
                            "The largest value, %.0f, often marks no data, but is read as birds.",
                            largest),
                    "If it is such a mark, " + DECLARE);
        }
    }

    private void checkRepeatedColumn() {
        for (int layer = 0; layer < birds.length; layer++) {
            for (int row = 0; row < firstColumn[layer].length; row++) {
                if (Math.abs(firstColumn[layer][row] - lastColumn[layer][row]) > 1e-6 * firstColumn[layer][row]) {
                    throw input.fault(
                            "The first and last columns are the same meridian, but hold different values.",
                            "Merge them into one column.");
                }
            }
        }
    }

    private static boolean repeatsColumn(MapInput input, List<Span> lons) {
        Span first = lons.get(0);
        Span last = lons.get(lons.size() - 1);
        double slack = SLACK * Math.min(first.width(), input.grid().degrees());
        if (Math.abs(Math.abs(last.centre() - first.centre()) - 360) <= slack) {
            return true;
        }
        if (Math.max(first.high(), last.high()) - Math.min(first.low(), last.low()) > 360 + slack) {
            throw input.fault(
                    "The map spans more than 360 degrees of longitude, so some birds would count twice.",
                    "Crop it to 360 degrees.");
        }
        return false;
    }

    private static void checkDegrees(MapInput input, List<Span> spans, double least, double most, String axis) {
        for (Span span : spans) {
            if (!(span.width() >= FINEST_DEGREES)) {
                throw input.damaged("its pixels have no size in " + axis);
            }
            double slack = SLACK * span.width();
            if (!(span.centre() >= least - slack && span.centre() <= most + slack && span.width() <= most - least)) {
                throw input.fault(
                        String.format(
                                Locale.ROOT,
                                "The map reaches a %s of %.6g, which is not on the globe.",
                                axis,
                                span.centre()),
                        "It may be in metres, or have its axes swapped. " + MapInput.REPROJECT);
            }
        }
    }
}
