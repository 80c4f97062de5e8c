package org.toroa.ingest.map;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.index.strtree.STRtree;

/** Sorts a shapefile's rings into polygons. Outer rings run clockwise; a hole belongs to the smallest that holds it. */
final class ShapeRings {
    private record Shell(LinearRing ring, double area, IndexedPointInAreaLocator locator, List<LinearRing> holes) {
        boolean holds(LinearRing hole) {
            return ring.getEnvelopeInternal().covers(hole.getEnvelopeInternal())
                    && Stream.of(hole.getCoordinates())
                                    .mapToInt(locator::locate)
                                    .filter(location -> location != Location.BOUNDARY)
                                    .findFirst()
                                    .orElse(Location.INTERIOR)
                            == Location.INTERIOR;
        }
    }

    private ShapeRings() {}

    static void sort(MapInput input, List<LinearRing> rings, Range range) {
        if (rings.size() == 1) {
            range.add(rings.get(0), List.of());
            return;
        }
        List<Shell> shells = new ArrayList<>();
        List<LinearRing> holes = new ArrayList<>();
        STRtree index = new STRtree();
        for (LinearRing ring : rings) {
            double clockwiseArea = Area.ofRingSigned(ring.getCoordinates());
            if (clockwiseArea < 0) {
                holes.add(ring);
            } else {
                Shell shell = new Shell(ring, clockwiseArea, new IndexedPointInAreaLocator(ring), new ArrayList<>());
                shells.add(shell);
                index.insert(ring.getEnvelopeInternal(), shell);
            }
        }
        for (LinearRing hole : holes) {
            Stream.of(0, -360, 360)
                    .flatMap(shift -> {
                        Envelope reach = new Envelope(hole.getEnvelopeInternal());
                        reach.translate(shift, 0);
                        List<?> near = index.query(reach);
                        return near.stream().map(Shell.class::cast);
                    })
                    .filter(shell -> shell.holds(Range.beside(hole, shell.ring().getEnvelopeInternal())))
                    .min(Comparator.comparingDouble(Shell::area))
                    .orElseThrow(() -> input.fault(
                            "A ring runs anticlockwise, as a hole does, but lies in no polygon.",
                            "Copy the file with ogr2ogr -makevalid, and check it in a GIS."))
                    .holes()
                    .add(hole);
        }
        shells.forEach(shell -> range.add(shell.ring(), shell.holes()));
    }
}
