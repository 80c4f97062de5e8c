package org.toroa.projection.outlook;

import java.util.Arrays;
import java.util.List;
import org.toroa.models.biology.Taxon;
import org.toroa.numerics.summary.Summary;
import org.toroa.projection.risk.Quantity;
import org.toroa.projection.risk.TaxonRisk;
import org.toroa.projection.viability.Trajectories;
import org.toroa.projection.viability.ViabilityTable;
import org.toroa.projection.viability.ViabilityTable.Part;

/**
 * One taxon over three generations, with and without its assessed deaths, draw by draw.
 *
 * @param years in a generation
 */
record TaxonOutlook(Taxon taxon, Summary years, List<Baseline> baselines) {
    static final int GENERATIONS = 3;
    static final String AT_R_MAX = "growth_at_r_max";
    static final String STABLE = "stable";
    static final String OWN_RATES = "own_rates";

    /** {@code ratio} is the final size with the deaths, over that without. */
    record Baseline(String name, String assumes, Course with, Course without, Summary ratio) {
        static Baseline of(String name, String assumes, double[] with, double[] without, double[] years) {
            double[] ratio = new double[with.length];
            Arrays.setAll(ratio, i -> without[i] > 0 ? with[i] / without[i] : 1);
            return new Baseline(name, assumes, Course.of(with, years), Course.of(without, years), Summary.of(ratio));
        }
    }

    /** {@code size} is the final one over today's. {@code declines} has a probability for each of {@link Trajectories#DECLINES}. */
    record Course(Summary lambda, Summary size, List<Double> declines) {
        static Course of(double[] sizes, double[] years) {
            double[] lambda = new double[sizes.length];
            Arrays.setAll(lambda, i -> Math.exp(Math.log(sizes[i]) / years[i]));
            return new Course(
                    Summary.of(lambda),
                    Summary.of(sizes),
                    Trajectories.DECLINES.stream()
                            .map(percent -> (double) Arrays.stream(sizes)
                                            .filter(size -> size <= 1 - percent / 100.0)
                                            .count()
                                    / sizes.length)
                            .toList());
        }
    }

    /** The chance that an adult is killed in a year. */
    static double[] deathRates(TaxonRisk risk) {
        double[] rates = risk.draws(Quantity.DEATHS).clone();
        Arrays.setAll(rates, i -> Math.min(1, rates[i] / risk.draws(Quantity.N_ADULTS)[i]));
        return rates;
    }

    /** λ is multiplied by one less the death rate. By equation 25, a generation at r_max takes 1 / r_max years. */
    static TaxonOutlook ofUnknownTrend(TaxonRisk risk) {
        double[] generation =
                Arrays.stream(risk.draws(Quantity.R_MAX)).map(r -> 1 / r).toArray();
        double[] years = Arrays.stream(generation).map(one -> GENERATIONS * one).toArray();
        double[] spared = deathRates(risk);
        Arrays.setAll(spared, i -> Math.exp(years[i] * Math.log1p(-spared[i])));
        return new TaxonOutlook(
                risk.taxon(),
                Summary.of(generation),
                List.of(
                        baseline(
                                AT_R_MAX,
                                "Assumes growth at r_max but for these deaths.",
                                Math.exp(GENERATIONS),
                                spared,
                                years),
                        baseline(STABLE, "Assumes a stable population but for these deaths.", 1, spared, years)));
    }

    private static Baseline baseline(String name, String assumes, double growth, double[] spared, double[] years) {
        double[] without = new double[spared.length];
        Arrays.fill(without, growth);
        return Baseline.of(
                name,
                assumes,
                Arrays.stream(spared).map(share -> share * growth).toArray(),
                without,
                years);
    }

    void addTo(ViabilityTable table, String caveat) {
        for (Baseline baseline : baselines) {
            String note = baseline.assumes + " " + caveat;
            Part with = table.part(taxon.code(), baseline.name + "_with_deaths");
            add(baseline.with, with, note);
            with.add("final_size_ratio", baseline.ratio.median(), baseline.ratio.lower(), baseline.ratio.upper(), "");
            add(baseline.without, table.part(taxon.code(), baseline.name + "_without_deaths"), note);
        }
    }

    private void add(Course course, Part part, String note) {
        part.add("lambda", course.lambda.median(), course.lambda.lower(), course.lambda.upper(), note);
        part.addMedian("generation_time", years);
        part.addMedian("relative_final_size", course.size);
        for (int i = 0; i < course.declines.size(); i++) {
            part.add("decline_" + Trajectories.DECLINES.get(i), course.declines.get(i));
        }
    }
}
