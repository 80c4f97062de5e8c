package org.toroa.population.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.toroa.models.method.Results;
import org.toroa.models.table.Audience;
import org.toroa.models.table.CsvTable;
import org.toroa.models.table.Decimals;
import org.toroa.models.table.Output;
import org.toroa.projection.document.Figure;
import org.toroa.projection.population.Interval;

/** What the chapters' figures share. */
final class Drawing {
    private static final Output TRAJECTORIES = Output.of(
                    "trajectories.csv",
                    Audience.MEMBERS,
                    "The breeding pairs in each year: as fitted, as they would have been without each cause, and"
                            + " in each scenario of the future.")
            .text("scenario")
            .whole("year")
            .numbersIn("pairs", "pairs", "lower", "upper");

    static final List<Output> TABLES = List.of(TRAJECTORIES);

    static final Figure.Axis YEAR = Figure.Axis.linear("Year");
    static final Figure.Axis PAIRS = Figure.Axis.linear("Breeding pairs");

    private Drawing() {}

    /** A line with its band. */
    static Figure.Series band(String name, int firstYear, List<Interval> byYear) {
        return series(name, Figure.Mark.LINE, firstYear, byYear, true);
    }

    static Figure.Series series(
            String name, Figure.Mark mark, int firstYear, List<Interval> byYear, boolean intervals) {
        List<Figure.Point> points = new ArrayList<>();
        for (Interval each : byYear) {
            Figure.Point point = Figure.Point.at(firstYear + points.size(), each.value());
            points.add(intervals ? point.between(each.lower(), each.upper()) : point);
        }
        return new Figure.Series(name, mark, points);
    }

    static void addTrajectory(Results result, String scenario, int firstYear, List<Interval> pairs) {
        CsvTable table = result.table(TRAJECTORIES);
        for (int i = 0; i < pairs.size(); i++) {
            table.row(
                    scenario,
                    firstYear + i,
                    pairs.get(i).value(),
                    pairs.get(i).lower(),
                    pairs.get(i).upper());
        }
    }

    /** To three digits. A catchability needs an exponent. */
    static String number(double value) {
        if (!Double.isFinite(value)) {
            return "";
        }
        return value != 0 && Math.abs(value) < 1e-3
                ? String.format(Locale.ROOT, "%.2e", value)
                : Decimals.significant(value, 3);
    }

    static String twoPlaces(double value) {
        return String.format(Locale.ROOT, "%.2f", value);
    }
}
