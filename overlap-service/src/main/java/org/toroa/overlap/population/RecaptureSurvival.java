package org.toroa.overlap.population;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.toroa.models.finding.Findings;
import org.toroa.models.finding.Place;
import org.toroa.models.finding.Words;
import org.toroa.models.population.Observation;
import org.toroa.models.population.Series;
import org.toroa.models.study.DataRow;
import org.toroa.models.study.Node;
import org.toroa.models.study.Study;
import org.toroa.models.table.Spelling;

/** Takes yearly survival, with its standard errors, from the estimates.csv of a recapture project. */
final class RecaptureSurvival {
    private RecaptureSurvival() {}

    static void read(Study study, BiConsumer<Observation, Place> observed) {
        Node recapture = study.settings().at("recapture");
        if (!recapture.isGiven()) {
            return;
        }
        Findings findings = study.findings();
        List<DataRow> rows = study.tablesNamedBy(recapture.at("file")).stream()
                .filter(table -> table.require(findings, List.of("model", "parameter", "estimate", "se")))
                .flatMap(table -> table.rows(findings).stream())
                .toList();
        if (rows.isEmpty()) {
            return;
        }
        List<String> models =
                rows.stream().map(row -> row.text("model")).distinct().toList();
        Node named = recapture.at("model");
        if (named.isGiven() ? !models.contains(named.text()) : models.size() > 1) {
            named.refuse(
                    "Give one of the file's models: "
                            + Words.all(models.stream().map(Words::quote).toList()) + ".",
                    findings);
            return;
        }
        List<DataRow> ofModel = rows.stream()
                .filter(row -> !named.isGiven() || row.text("model").equals(named.text()))
                .toList();
        for (Series series : List.of(Series.ADULT_SURVIVAL, Series.JUVENILE_SURVIVAL)) {
            recapture
                    .at(Spelling.of(series))
                    .ifGiven()
                    .ifPresent(name -> read(series, name, ofModel, findings, observed));
        }
    }

    private static void read(
            Series series, Node name, List<DataRow> rows, Findings findings, BiConsumer<Observation, Place> observed) {
        int star = name.text().indexOf('*');
        Pattern yearly = Pattern.compile(Pattern.quote(name.text().substring(0, star)) + "(\\d{4})"
                + Pattern.quote(name.text().substring(star + 1)));
        boolean found = false;
        for (DataRow row : rows) {
            Matcher year = yearly.matcher(row.text("parameter"));
            if (!year.matches()) {
                continue;
            }
            found = true;
            double value = row.isMissing("estimate") ? 0 : row.number("estimate", 0, 1);
            double se = row.isMissing("se") ? 0 : row.number("se", 0, Double.MAX_VALUE);
            if (se > 0 && value > 0 && value < 1) {
                observed.accept(new Observation(series, Integer.parseInt(year.group(1)), value, se), row.place());
            } else {
                findings.warn(
                        row.place(),
                        Words.quote(row.text("parameter"))
                                + " is on a boundary or has no standard error, so its year is a gap.",
                        "");
            }
        }
        if (!found) {
            name.refuse(
                    "Give the name of a yearly parameter, with * for its year. The model has "
                            + Words.all(rows.stream()
                                    .map(row -> row.text("parameter"))
                                    .toList()) + ".",
                    findings);
        }
    }
}
