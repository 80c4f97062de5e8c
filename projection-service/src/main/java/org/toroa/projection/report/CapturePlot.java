package org.toroa.projection.report;

import java.util.List;
import org.toroa.models.table.Decimals;
import org.toroa.projection.check.CaptureFit;

/** Predicted against observed captures over the period. The axes are log(1 + birds), so zero has a place on them. */
final class CapturePlot {
    private static final int LEFT = 80;
    private static final int TOP = 12;
    private static final int SIDE = 380;
    private static final int BOTTOM = TOP + SIDE;

    private CapturePlot() {}

    static Markup of(List<CaptureFit> fits, int years) {
        double largest = fits.stream()
                .mapToDouble(
                        fit -> years * Math.max(fit.observed(), fit.predicted().upper()))
                .filter(Double::isFinite)
                .max()
                .orElse(0);
        int decades = (int) Math.ceil(Math.log10(Math.max(10, largest)));
        double scale = SIDE / Math.log1p(Math.pow(10, decades));
        Markup svg = new Markup()
                .add(
                        "<svg id=\"capture-plot\" viewBox=\"0 0 %d %d\" role=\"img\" aria-label=\"Fit to captures\">",
                        LEFT + SIDE + 30, BOTTOM + 46);
        for (int decade = -1; decade <= decades; decade++) {
            double birds = decade < 0 ? 0 : Math.pow(10, decade);
            double x = LEFT + scale * Math.log1p(birds);
            double y = BOTTOM - scale * Math.log1p(birds);
            svg.add("<path class=\"grid\" d=\"M%.1f %dv%dM%d %.1fh%d\"/>", x, TOP, SIDE, LEFT, y, SIDE);
            String label = Decimals.exact(birds);
            svg.add("<text x=\"%.1f\" y=\"%d\" text-anchor=\"middle\">%s</text>", x, BOTTOM + 18, label);
            svg.add("<text x=\"%d\" y=\"%.1f\" text-anchor=\"end\">%s</text>", LEFT - 8, y + 4, label);
        }
        svg.add("<path class=\"equal\" d=\"M%d %dl%d -%d\"/>", LEFT, BOTTOM, SIDE, SIDE);
        for (CaptureFit fit : fits) {
            double x = LEFT + scale * Math.log1p((double) fit.observedInPeriod());
            svg.add(
                    "<g class=\"%s\"><title>%s, %s</title><path class=\"interval\" d=\"M%.1f %.1fV%.1f\"/>"
                            + "<circle cx=\"%.1f\" cy=\"%.1f\" r=\"3\"/></g>",
                    fit.isInsideInterval() ? "inside" : "outside",
                    fit.fisheryGroup(),
                    fit.code(),
                    x,
                    BOTTOM - scale * Math.log1p(years * fit.predicted().lower()),
                    BOTTOM - scale * Math.log1p(years * fit.predicted().upper()),
                    x,
                    BOTTOM - scale * Math.log1p(years * fit.expected().median()));
        }
        svg.add(
                "<text x=\"%d\" y=\"%d\" text-anchor=\"middle\">Observed captures in the period</text>",
                LEFT + SIDE / 2, BOTTOM + 40);
        return svg.add(
                "<text transform=\"translate(16 %d) rotate(-90)\" text-anchor=\"middle\">Predicted</text></svg>",
                TOP + SIDE / 2);
    }
}
