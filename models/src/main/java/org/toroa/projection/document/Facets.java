package org.toroa.projection.document;

import java.util.List;
import org.toroa.projection.document.Figure.Axis;
import org.toroa.projection.document.Figure.Series;

/** Small charts side by side, with one legend. {@code id} is as a {@link Figure}'s. */
public record Facets(String id, String caption, Axis x, Axis y, Scales scales, List<Facet> facets) implements Block {
    public record Facet(String title, List<Series> series) {}

    public enum Scales {
        OWN,
        SHARED,
        /** Shared, and the same on both axes, with the line on which x equals y. */
        EQUAL
    }

    public static Facets of(Figure figure, Scales scales) {
        return new Facets(
                figure.id(), figure.caption(), figure.x(), figure.y(), scales, List.of(new Facet("", figure.series())));
    }
}
