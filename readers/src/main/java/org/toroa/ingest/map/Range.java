package org.toroa.ingest.map;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.toroa.models.finding.Words;

/** Joins a file's polygons into one range, and spreads birds evenly over it. */
final class Range {
    static final GeometryFactory GEOMETRY = new GeometryFactory();

    private final MapInput input;
    private final List<Polygon> polygons = new ArrayList<>();

    Range(MapInput input) {
        this.input = input;
    }

    void add(LinearRing shell, List<LinearRing> holes) {
        Envelope outer = shell.getEnvelopeInternal();
        List<LinearRing> inner = new ArrayList<>();
        for (LinearRing hole : holes) {
            LinearRing moved = beside(hole, outer);
            if (!outer.covers(moved.getEnvelopeInternal())) {
                throw input.fault(
                        "A polygon has a hole that is not inside it.",
                        "Put the outer ring first, and give separate areas polygons of their own.");
            }
            inner.add(moved);
        }
        polygons.add(GEOMETRY.createPolygon(shell, inner.toArray(LinearRing[]::new)));
    }

    /** A hole in a polygon that crosses the dateline may be written a whole turn away from it. */
    static LinearRing beside(LinearRing hole, Envelope shell) {
        double turns = Math.rint((shell.centre().x - hole.getEnvelopeInternal().centre().x) / 360);
        return turns == 0 || shell.covers(hole.getEnvelopeInternal()) ? hole : (LinearRing) moved(hole, 360 * turns);
    }

    /** Each cell's share of the range, so that the globe sums to 1. */
    List<GriddedMap> maps(int features) {
        if (polygons.isEmpty()) {
            throw input.fault("The file holds no polygons.", "Give the range as polygons, or the map as a raster.");
        }
        Crossings.check(input, polygons);
        List<Geometry> pieces = new ArrayList<>();
        int mended = 0;
        for (Polygon polygon : polygons) {
            boolean valid = polygon.isValid();
            mended += valid ? 0 : 1;
            cutAtDateline(valid ? polygon : GeometryFixer.fix(polygon), pieces);
        }
        CellAreas areas = new CellAreas(input.grid());
        if (!pieces.isEmpty()) {
            parts(OverlayNGRobust.union(pieces)).forEach(areas::add);
        }
        double[] km2 = areas.km2();
        double total = Arrays.stream(km2).sum();
        if (!(total > 0)) {
            throw input.fault("The polygons have no area.", "Check that it is the right file.");
        }
        if (mended > 0) {
            input.warn(
                    "Toroa mended " + Words.count(mended, "polygon") + " whose edges cross or touch.",
                    "Check the range in a GIS, and save it with ogr2ogr -makevalid.");
        }
        if (features > 1) {
            input.warn(
                    "The file's " + Words.count(features, "feature")
                            + " are joined into one range. Their attributes are not read.",
                    "If they differ in species, season or density, save each as a file of its own.");
        }
        SortedMap<Integer, Double> birds = new TreeMap<>();
        for (int cell = 0; cell < km2.length; cell++) {
            birds.put(cell, km2[cell] / total);
        }
        return List.of(new GriddedMap(0, Collections.unmodifiableSortedMap(birds)));
    }

    /** Brings every part between 180°W and 180°E, where overlaps can be seen. */
    private static void cutAtDateline(Geometry shape, List<Geometry> pieces) {
        if (shape.isEmpty()) {
            return;
        }
        Envelope reach = shape.getEnvelopeInternal();
        for (int turn = (int) Math.floor((reach.getMinX() + 180) / 360); 360 * turn - 180 < reach.getMaxX(); turn++) {
            Envelope globe = new Envelope(360.0 * turn - 180, 360.0 * turn + 180, -90, 90);
            Geometry inside = globe.covers(reach)
                    ? shape
                    : OverlayNGRobust.overlay(shape, GEOMETRY.toGeometry(globe), OverlayNG.INTERSECTION);
            for (Polygon part : parts(inside)) {
                pieces.add(turn == 0 ? part : moved(part, -360.0 * turn));
            }
        }
    }

    private static List<Polygon> parts(Geometry shape) {
        List<?> parts = PolygonExtracter.getPolygons(shape);
        return parts.stream()
                .map(Polygon.class::cast)
                .filter(part -> !part.isEmpty())
                .toList();
    }

    private static Geometry moved(Geometry shape, double degreesEast) {
        return AffineTransformation.translationInstance(degreesEast, 0).transform(shape);
    }
}
