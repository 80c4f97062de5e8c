package org.toroa.projection.whatif;

import java.awt.geom.Path2D;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.toroa.models.grid.Grid;
import org.toroa.models.grid.Position;
import org.toroa.models.study.Node;

/** The cells of a closure. */
final class ClosedArea {
    private final Grid grid;
    private final Set<Integer> cells = new HashSet<>();
    private final Path2D.Double polygon = new Path2D.Double(Path2D.WIND_EVEN_ODD);
    private final Map<Integer, Boolean> known = new HashMap<>();
    private final boolean everywhere;

    ClosedArea(Node close, Grid grid) {
        this.grid = grid;
        close.at("cells").items().stream()
                .map(Position::of)
                .forEach(point -> cells.add(grid.cell(point.lat(), point.lon())));
        List<Position> corners =
                close.at("polygon").items().stream().map(Position::of).toList();
        if (!corners.isEmpty()) {
            polygon.moveTo(corners.get(0).lon(), corners.get(0).lat());
            corners.forEach(corner -> polygon.lineTo(corner.lon(), corner.lat()));
        }
        everywhere = cells.isEmpty() && corners.isEmpty();
    }

    boolean isEverywhere() {
        return everywhere;
    }

    /** A centre on the polygon's south or west edge is inside it. */
    boolean holds(int cell) {
        return everywhere
                || (cell != Grid.NO_CELL
                        && known.computeIfAbsent(
                                cell,
                                any -> cells.contains(cell)
                                        || polygon.contains(grid.lon(cell), grid.lat(cell))
                                        || polygon.contains(grid.lon(cell) + 360, grid.lat(cell))));
    }
}
