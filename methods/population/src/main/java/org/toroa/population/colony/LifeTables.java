package org.toroa.population.colony;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.toroa.models.finding.Findings;
import org.toroa.models.finding.Place;
import org.toroa.models.method.Work;
import org.toroa.models.population.LifeHistory;
import org.toroa.models.population.PopulationRules;
import org.toroa.models.population.ReturnRates;
import org.toroa.models.population.Seasons;
import org.toroa.models.project.Period;
import org.toroa.models.study.DataRow;
import org.toroa.models.study.Node;

/** Reads the ages at first breeding (Table S1.4) and the return rates (Figure S1.6). */
final class LifeTables {
    private static final int OLDEST = 60;

    private LifeTables() {}

    static LifeHistory history(Work work) {
        Node usual = work.settings().at("return_rates");
        return new LifeHistory(
                bredByAge(work),
                work.settings().at("adult_mortality_age").whole(),
                new ReturnRates(
                        usual.at("successful").number(), usual.at("failed").number()));
    }

    /** No bird breeds before the first age that is listed. */
    private static List<Double> bredByAge(Work work) {
        Findings findings = work.findings();
        if (work.tables(PopulationRules.RECRUITMENT).isEmpty()) {
            findings.missing(
                    Place.PROJECT,
                    "There is no recruitment table.",
                    "Add recruitment.csv, with the columns age and proportion: the share that has bred by that age.");
        }
        SortedMap<Integer, DataRow> byAge = new TreeMap<>();
        for (DataRow row :
                PopulationAssembly.rows(work, PopulationRules.RECRUITMENT, List.of("age", "proportion"), List.of())) {
            if (byAge.put(row.whole("age", 1, OLDEST), row) != null) {
                row.refuse("age", "Give each age once.");
            }
        }
        List<Double> bred = new ArrayList<>();
        byAge.forEach((age, row) -> {
            double share = row.number("proportion", 0, 1);
            if (!bred.isEmpty() && age > bred.size() + 1) {
                findings.error(
                        row.place(),
                        "Age " + (bred.size() + 1) + " has no row.",
                        "Give every age from the first to the last.");
            } else if (!bred.isEmpty() && share < bred.get(bred.size() - 1)) {
                row.refuse("proportion", "Give the share that has bred by this age, which cannot fall with age.");
            } else if (age.equals(byAge.lastKey()) && share == 0) {
                row.refuse("proportion", "Some birds must breed by the last age.");
            }
            bred.addAll(Collections.nCopies(age - 1 - bred.size(), 0.0));
            bred.add(share);
        });
        return bred;
    }

    static List<ReturnRates> returnRates(Work work, Seasons seasons, LifeHistory life) {
        Map<Integer, ReturnRates> byYear = new HashMap<>();
        List<DataRow> rows = PopulationAssembly.rows(
                work, PopulationRules.RETURN_RATES, List.of("year", "successful", "failed"), List.of());
        for (DataRow row : rows) {
            ReturnRates rates = new ReturnRates(row.number("successful", 0, 1), row.number("failed", 0, 1));
            if (byYear.put(row.whole("year", Period.EARLIEST_YEAR, Period.LATEST_YEAR), rates) != null) {
                row.refuse("year", "Give each year once.");
            }
        }
        List<Integer> unused = byYear.keySet().stream()
                .filter(year -> !seasons.containsYear(year) || year == seasons.firstYear())
                .toList();
        if (!unused.isEmpty()) {
            work.findings()
                    .warn(
                            Place.file(rows.get(0).place().file()),
                            "The return rates of " + Spans.of(unused) + " are not used.",
                            "Only the years after first_year, up to last_year, have their own.");
        }
        return IntStream.rangeClosed(seasons.firstYear(), seasons.lastYear())
                .mapToObj(year -> byYear.getOrDefault(year, life.returnRates()))
                .toList();
    }
}
