package org.toroa.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** Writes what an assessment of the example should find. */
record Truth(
        Ocean ocean,
        List<Population> populations,
        Bycatch bycatch,
        SortedMap<String, List<LonglineSet>> setsByGroup,
        int years) {
    void write(Path folder, Draws draws) throws IOException {
        try (Lines out = Lines.csv(folder.resolve("true-catchability.csv"), "fishery_group,species_group,q,psi,k")) {
            for (String fishery : setsByGroup.keySet()) {
                for (String group : bycatch.speciesGroups()) {
                    Bycatch.Rates rates = bycatch.rates(fishery, group);
                    out.row(fishery, group, rates.catchability(), rates.liveCapture(), rates.crypticMultiplier());
                }
            }
        }
        try (Lines overlap = Lines.csv(folder.resolve("true-overlap.csv"), "fishery_group,species,year,month,overlap");
                Lines cells = Lines.csv(
                        folder.resolve("true-deaths-by-cell-and-month.csv"),
                        "fishery_group,species,month,lat,lon,expected_deaths");
                Lines species = Lines.csv(
                        folder.resolve("true-deaths.csv"), "species,n_adults,p_breeding,expected_deaths,deaths")) {
            for (Population population : populations) {
                double expected = 0;
                for (Map.Entry<String, List<LonglineSet>> group : setsByGroup.entrySet()) {
                    writeOverlap(overlap, group.getKey(), population, group.getValue());
                    expected += writeDeaths(cells, group.getKey(), population, group.getValue());
                }
                double deaths = (double) draws.poisson(expected * years) / years;
                species.row(population.code(), population.adults(), population.pBreeding(), expected, deaths);
            }
        }
    }

    private void writeOverlap(Lines out, String group, Population population, List<LonglineSet> sets)
            throws IOException {
        SortedMap<YearMonth, Double> sums = new TreeMap<>();
        for (LonglineSet set : sets) {
            sums.merge(
                    YearMonth.from(set.date()),
                    population.overlap(set.month(), ocean.cell(set.lat(), set.lon()), set.hooks()),
                    Double::sum);
        }
        for (Map.Entry<YearMonth, Double> sum : sums.entrySet()) {
            out.row(
                    group,
                    population.code(),
                    sum.getKey().getYear(),
                    sum.getKey().getMonthValue(),
                    sum.getValue());
        }
    }

    /** Equation 22. Returns the group's expected deaths a year. */
    private double writeDeaths(Lines out, String group, Population population, List<LonglineSet> sets)
            throws IOException {
        double multiplier = bycatch.rates(group, population.speciesGroup()).mortalityMultiplier();
        double[][] deaths = new double[13][ocean.cells()];
        for (LonglineSet set : sets) {
            int cell = ocean.cell(set.lat(), set.lon());
            deaths[set.month()][cell] +=
                    multiplier * bycatch.expectedCaptures(group, population, set.month(), cell, set.hooks()) / years;
        }
        double total = 0;
        for (int month = 1; month <= 12; month++) {
            for (int cell = 0; cell < ocean.cells(); cell++) {
                if (deaths[month][cell] > 0) {
                    out.row(
                            group,
                            population.code(),
                            month,
                            ocean.lat(cell),
                            ocean.signedLon(cell),
                            deaths[month][cell]);
                    total += deaths[month][cell];
                }
            }
        }
        return total;
    }
}
