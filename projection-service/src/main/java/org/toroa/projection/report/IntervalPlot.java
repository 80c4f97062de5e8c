package org.toroa.projection.report;

import java.util.List;
import org.toroa.models.table.Decimals;
import org.toroa.numerics.summary.Summary;
import org.toroa.projection.risk.Quantity;
import org.toroa.projection.risk.TaxonRisk;

/** Relative mortality of each taxon: its median and 95% interval, as the CCSBT report's Figure 9. */
final class IntervalPlot {
    private static final int WIDTH = 860;
    private static final int LEFT = 270;
    private static final int RIGHT = 30;
    private static final int TOP = 10;
    private static final int ROW = 22;
    private static final int AXIS = 46;

    private IntervalPlot() {}

    static Markup of(List<TaxonRisk> ranked) {
        double largest = ranked.stream()
                .mapToDouble(risk -> risk.summary(Quantity.RELATIVE_MORTALITY).upper())
                .filter(Double::isFinite)
                .max()
                .orElse(0);
        double step = tickStep(largest > 0 ? largest : 1);
        int ticks = Math.max(1, (int) Math.ceil(largest / step));
        double perUnit = (WIDTH - LEFT - RIGHT) / (ticks * step);
        int bottom = TOP + ROW * ranked.size();
        Markup svg = new Markup()
                .add(
                        "<svg id=\"risk-plot\" viewBox=\"0 0 %d %d\" role=\"img\" aria-label=\"Relative mortality\">",
                        WIDTH, bottom + AXIS);
        for (int tick = 0; tick <= ticks; tick++) {
            double x = LEFT + tick * step * perUnit;
            svg.add("<path class=\"grid\" d=\"M%.1f %dV%d\"/>", x, TOP, bottom);
            svg.add(
                    "<text x=\"%.1f\" y=\"%d\" text-anchor=\"middle\">%s</text>",
                    x, bottom + 16, Decimals.significant(tick * step, 3));
        }
        if (ticks * step >= 1) {
            svg.add("<path class=\"limit\" d=\"M%.1f %dV%d\"/>", LEFT + perUnit, TOP, bottom);
        }
        for (int row = 0; row < ranked.size(); row++) {
            Summary mortality = ranked.get(row).summary(Quantity.RELATIVE_MORTALITY);
            int y = TOP + ROW * row + ROW / 2;
            svg.add(
                    "<text x=\"%d\" y=\"%d\" text-anchor=\"end\">%s</text>",
                    LEFT - 10, y + 4, ranked.get(row).taxon().species().commonName());
            svg.add(
                    "<path class=\"interval\" d=\"M%.1f %dH%.1f\"/><circle cx=\"%.1f\" cy=\"%d\" r=\"3.5\"/>",
                    LEFT + mortality.lower() * perUnit,
                    y,
                    LEFT + mortality.upper() * perUnit,
                    LEFT + mortality.median() * perUnit,
                    y);
        }
        return svg.add(
                "<text x=\"%d\" y=\"%d\" text-anchor=\"middle\">Relative mortality</text></svg>",
                (LEFT + WIDTH - RIGHT) / 2, bottom + AXIS - 8);
    }

    /** 1, 2 or 5 times a power of ten, giving four to eight ticks. */
    private static double tickStep(double largest) {
        double power = Math.pow(10, Math.floor(Math.log10(largest / 8)));
        for (int multiple : new int[] {1, 2, 5}) {
            if (largest / (multiple * power) <= 8) {
                return multiple * power;
            }
        }
        return 10 * power;
    }
}
