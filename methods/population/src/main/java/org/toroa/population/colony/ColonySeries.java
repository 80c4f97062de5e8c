package org.toroa.population.colony;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.toroa.models.finding.Findings;
import org.toroa.models.finding.Place;
import org.toroa.models.method.Work;
import org.toroa.models.population.History;
import org.toroa.models.population.LifeHistory;
import org.toroa.models.population.Observation;
import org.toroa.models.population.PopulationRules;
import org.toroa.models.population.Seasons;
import org.toroa.models.population.Series;
import org.toroa.models.project.Period;
import org.toroa.models.study.DataRow;
import org.toroa.models.study.Node;
import org.toroa.models.table.Decimals;
import org.toroa.models.table.Spelling;

/** Reads what was observed at the colony. A blank, or a year with no row, is a gap: it is never a zero. */
final class ColonySeries {
    private static final int MOST_BIRDS = 1_000_000_000;
    private static final double SMALLEST_SE = 1e-6;
    private static final double SPIKE = 5;

    private final Findings findings;
    private final Seasons seasons;
    private final LifeHistory life;
    private final Map<Observation, Place> seen =
            new TreeMap<>(Comparator.comparing(Observation::series).thenComparingInt(Observation::year));

    private ColonySeries(Findings findings, Seasons seasons, LifeHistory life) {
        this.findings = findings;
        this.seasons = seasons;
        this.life = life;
    }

    /** In order of series and year. */
    static List<Observation> read(Work work, Seasons seasons, LifeHistory life) {
        ColonySeries colony = new ColonySeries(work.findings(), seasons, life);
        List<String> columns = Spelling.all(Series.class).stream()
                .flatMap(name -> Stream.of(name, name + "_se"))
                .toList();
        PopulationAssembly.rows(work, PopulationRules.COLONY, List.of("year"), columns)
                .forEach(colony::readRow);
        RecaptureSurvival.read(work, colony::add);
        for (Series series : Series.values()) {
            colony.keepWithinPeriod(series);
            colony.warnOfSpikes(series);
        }
        if (colony.seen.keySet().stream().noneMatch(one -> one.series() == Series.BREEDING_PAIRS)) {
            work.findings()
                    .missing(
                            Place.PROJECT,
                            "There is no count of breeding pairs within the period.",
                            "Add colony.csv, with the columns year and breeding_pairs, or correct first_year and last_year.");
        }
        return List.copyOf(colony.seen.keySet());
    }

    private void readRow(DataRow row) {
        int year = row.whole("year", Period.EARLIEST_YEAR, Period.LATEST_YEAR);
        if (Node.parse(row.text("year")).orElse(Double.NaN) != year) {
            return;
        }
        if (Node.parse(row.text("chicks_fledged")).orElse(Double.NaN)
                > Node.parse(row.text("breeding_pairs")).orElse(Double.NaN)) {
            row.refuse(
                    "chicks_fledged",
                    "Give no more chicks than pairs, which lay one egg each. The two columns may be swapped.");
        }
        for (Series series : Series.values()) {
            String column = Spelling.of(series);
            if (row.isMissing(column)) {
                continue;
            }
            double value = series.isSurvival() ? row.number(column, 0, 1) : count(row, column);
            double se = row.isMissing(column + "_se")
                    ? 0
                    : row.number(column + "_se", SMALLEST_SE, series.isSurvival() ? 0.5 : MOST_BIRDS);
            if (series.isSurvival() && se > 0 && (value == 0 || value == 1)) {
                row.refuse(column + "_se", "Leave it blank: a survival of 0 or 1 has no standard error.");
            }
            if (value == 0) {
                findings.warn(
                        row.place().column(column),
                        "This 0 is fitted as an observation.",
                        "If nothing was recorded in that year, leave it blank.");
            }
            add(new Observation(series, year, value, se), row.place().column(column));
        }
    }

    /** 1.000 would otherwise pass for one pair. */
    private static int count(DataRow row, String column) {
        if (row.text(column).matches("\\d{1,3}(\\D\\d{3})+")) {
            row.refuse(column, "Write digits only, with no thousands separator.");
            return 1;
        }
        return row.whole(column, 0, MOST_BIRDS);
    }

    private void add(Observation observation, Place place) {
        Place earlier = seen.putIfAbsent(observation, place);
        if (earlier != null) {
            findings.error(
                    place,
                    Spelling.of(observation.series()) + " of " + observation.year() + " is also in " + earlier + ".",
                    "Give it once.");
        }
    }

    /** A slipped digit would pull the whole fit towards it. */
    private void warnOfSpikes(Series series) {
        List<Observation> counts = seen.keySet().stream()
                .filter(one -> one.series() == series && !series.isSurvival())
                .toList();
        for (int i = 0; i < counts.size() && counts.size() > 2; i++) {
            double value = counts.get(i).value();
            double one = counts.get(i == 0 ? 2 : i - 1).value();
            double other = counts.get(i == counts.size() - 1 ? i - 2 : i + 1).value();
            if (value > 0
                    && Math.min(one, other) > 0
                    && (value > SPIKE * Math.max(one, other) || value < Math.min(one, other) / SPIKE)) {
                findings.warn(
                        Objects.requireNonNull(seen.get(counts.get(i))),
                        "This count is " + Decimals.exact(value) + ", beside " + Decimals.exact(one) + " and "
                                + Decimals.exact(other) + " in the nearest years.",
                        "Check it: one such count can move every estimate.");
            }
        }
    }

    private void keepWithinPeriod(Series series) {
        int last = History.lastYear(series, seasons, life);
        List<Observation> outside = seen.keySet().stream()
                .filter(one -> one.series() == series && (one.year() < seasons.firstYear() || one.year() > last))
                .toList();
        if (!outside.isEmpty()) {
            findings.warn(
                    Objects.requireNonNull(seen.get(outside.get(0))),
                    Spelling.of(series) + " of "
                            + Spans.of(outside.stream().map(Observation::year).toList())
                            + " is not fitted: the model has it only from " + seasons.firstYear() + " to " + last + ".",
                    "To use it, widen first_year and last_year.");
            outside.forEach(seen::remove);
        }
    }
}
