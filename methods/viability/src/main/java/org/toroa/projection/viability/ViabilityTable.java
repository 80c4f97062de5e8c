package org.toroa.projection.viability;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.toroa.models.finding.Findings;
import org.toroa.models.study.Node;
import org.toroa.models.table.Audience;
import org.toroa.models.table.CsvTable;
import org.toroa.models.table.Decimals;
import org.toroa.models.table.Output;
import org.toroa.numerics.summary.Summary;
import org.toroa.projection.study.StudyResult;

/** viability.csv, which every kind that projects a population writes. */
public final class ViabilityTable {
    public static final String FILE = "viability.csv";

    public static final Output TABLE = Output.of(
                    FILE,
                    Audience.MEMBERS,
                    "The population's growth and fate in each scenario, with a row for each quantity. The"
                            + " quantities are those of [SEFRA](viability.md#in-every-sefra-run), of [a life"
                            + " cycle](viability.md#results) or of [the population model](population.md#results)."
                            + " `published` is a figure that toroa.yaml gives for comparison. A value that does not exist is"
                            + " blank, and `note` says why.")
            .text("population", "scenario", "quantity")
            .numbers("value", "lower", "upper", "published")
            .text("note");

    /** NaN is a figure that does not exist, or is not known. A value that is NaN has its reason in the note. */
    public record Row(
            String population,
            String scenario,
            String quantity,
            double value,
            double lower,
            double upper,
            String note) {}

    /** For adding the rows of one population under one scenario. */
    public record Part(ViabilityTable table, String population, String scenario) {
        public void add(String quantity, double value) {
            add(quantity, value, Double.NaN, Double.NaN, "");
        }

        public void addMedian(String quantity, Summary draws) {
            add(quantity, draws.median(), draws.lower(), draws.upper(), "");
        }

        public void addBlank(String quantity, String reason) {
            add(quantity, Double.NaN, Double.NaN, Double.NaN, reason);
        }

        public void add(String quantity, double value, double lower, double upper, String note) {
            table.rows.add(new Row(population, scenario, quantity, value, lower, upper, note));
        }

        public Optional<Row> find(String quantity) {
            return table.rows.stream()
                    .filter(row -> row.population.equals(population)
                            && row.scenario.equals(scenario)
                            && row.quantity.equals(quantity))
                    .findFirst();
        }

        /** Rounded, with its interval and any published figure. */
        public String text(String quantity, DoubleFunction<String> round) {
            return find(quantity).map(row -> table.text(row, round)).orElse("");
        }
    }

    private final List<Row> rows = new ArrayList<>();
    private final Map<List<String>, Double> published = new HashMap<>();

    public Part part(String population, String scenario) {
        return new Part(this, population, scenario);
    }

    public List<Row> rows() {
        return Collections.unmodifiableList(rows);
    }

    /** Takes the setting {@code published}, once the rows are there. */
    public void setBeside(Node figures, Findings findings) {
        figures.entries()
                .forEach((scenario, quantities) -> quantities.entries().forEach((quantity, figure) -> {
                    if (rows.stream()
                            .noneMatch(row -> row.scenario.equals(scenario) && row.quantity.equals(quantity))) {
                        findings.warn(
                                figure.place(),
                                FILE + " has no row for " + figure.key() + ", so it is not shown.",
                                "Check the names of the scenario and the quantity.");
                    }
                    published.put(List.of(scenario, quantity), figure.number());
                }));
    }

    private double published(Row row) {
        return published.getOrDefault(List.of(row.scenario, row.quantity), Double.NaN);
    }

    private String text(Row row, DoubleFunction<String> round) {
        DoubleFunction<String> shown = value -> Double.isNaN(value) ? "-" : round.apply(value);
        return shown.apply(row.value)
                + (Double.isNaN(row.lower) ? "" : " (" + shown.apply(row.lower) + " to " + shown.apply(row.upper) + ")")
                + (Double.isNaN(published(row)) ? "" : " [" + Decimals.exact(published(row)) + "]");
    }

    public boolean hasPublished() {
        return !published.isEmpty();
    }

    /** For programs that were written against the first release. */
    public void addTo(StudyResult result) {
        write(result.tables().computeIfAbsent(FILE, name -> TABLE.begin()));
    }

    public byte[] toBytes() {
        return write(TABLE.begin()).toBytes();
    }

    /** After any rows that it has. */
    public CsvTable write(CsvTable table) {
        rows.forEach(row -> table.row(
                row.population,
                row.scenario,
                row.quantity,
                cell(row.value),
                cell(row.lower),
                cell(row.upper),
                cell(published(row)),
                row.note));
        return table;
    }

    /** Blank, not NA, for a figure that does not exist. */
    public static Object cell(double figure) {
        return Double.isFinite(figure) ? figure : "";
    }
}
