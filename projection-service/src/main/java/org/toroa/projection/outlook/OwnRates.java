package org.toroa.projection.outlook;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.toroa.models.finding.BadInputException;
import org.toroa.models.finding.Findings;
import org.toroa.models.finding.Place;
import org.toroa.models.finding.Words;
import org.toroa.models.lifecycle.LifeCycle;
import org.toroa.models.lifecycle.Scale;
import org.toroa.models.lifecycle.Scenario;
import org.toroa.models.lifecycle.StageModel;
import org.toroa.models.lifecycle.VitalRate;
import org.toroa.models.sefra.SefraRules;
import org.toroa.models.study.Node;
import org.toroa.models.table.Decimals;
import org.toroa.numerics.summary.Summary;
import org.toroa.projection.risk.TaxonRisk;
import org.toroa.projection.viability.Generation;
import org.toroa.projection.viability.Growth;
import org.toroa.projection.viability.Plan;
import org.toroa.projection.viability.Projector;

/** A taxon's outlook from its own vital rates. Those were measured with the deaths in them, so "without" adds the deaths back. */
final class OwnRates {
    private static final String DEATH_RATE = "assessed_death_rate";
    private static final String MEASURED = "_as_measured";
    private static final int LONGEST_YEARS = 1000;

    private OwnRates() {}

    /** Throws BadInputException if the life cycle cannot be projected. */
    static TaxonOutlook of(Node given, TaxonRisk risk, long seed, Findings warnings) throws InterruptedException {
        Findings findings = new Findings();
        Place place = given.place();
        List<String> survivals = given.at("deaths_in").texts();
        LifeCycle cycle = SefraRules.lifeCycle(given, findings);
        StageModel measured = StageModel.of(cycle, Scenario.BASELINE, findings);
        Optional<Generation> generation = Growth.of(measured, findings).generation();
        if (generation.isEmpty()
                || measured.uses(LifeCycle.SIZE)
                || !(TaxonOutlook.GENERATIONS * generation.get().years() < LONGEST_YEARS)) {
            throw BadInputException.of(
                    place,
                    "This life cycle has no generation time, or one of centuries, or it depends on N.",
                    "Run it as a project of kind viability, to see which.");
        }
        double[] deathRates = TaxonOutlook.deathRates(risk);
        double usual = Summary.of(deathRates).median();
        survivals.stream()
                .filter(rate -> measured.atMeans(0, findings).rate(rate) > 1 - usual)
                .forEach(rate -> warnings.warn(
                        place,
                        "The assessed deaths of " + risk.taxon().code() + " are " + Decimals.significant(100 * usual, 2)
                                + "% of adults a year, which is more than all deaths under the rate "
                                + Words.quote(rate) + ". Without them it is taken as 1.",
                        "Check that rate, and that it was measured on the whole population."));
        int years = Math.max(
                1, (int) Math.round(TaxonOutlook.GENERATIONS * generation.get().years()));
        Plan plan = new Plan(years, deathRates.length, new Plan.Stable(1), Plan.Census.LAST_BIRD, false, seed, place);
        LifeCycle spared = withDeathsAddedBack(cycle, survivals, place);
        StageModel model = StageModel.of(spared, Scenario.BASELINE, findings);
        // Both start from the measured rates' stable stages, and draw the same rates.
        double[] with =
                Projector.project(List.of(model), plan, 1, findings).get(0).sizes(years);
        double[] without = Projector.project(List.of(model), plan, Map.of(DEATH_RATE, deathRates), 1, findings)
                .get(0)
                .sizes(years);
        double[] spans = new double[with.length];
        Arrays.fill(spans, years);
        double length = generation.get().years();
        return new TaxonOutlook(
                risk.taxon(),
                new Summary(length, 0, length, Double.NaN, Double.NaN),
                List.of(TaxonOutlook.Baseline.of(
                        TaxonOutlook.OWN_RATES,
                        "From the project's vital rates, which include these deaths.",
                        with,
                        without,
                        spans)));
    }

    /** Each survival S becomes S / (1 − m), where the death rate m is 0 until its draws are supplied. */
    private static LifeCycle withDeathsAddedBack(LifeCycle cycle, List<String> survivals, Place place) {
        List<VitalRate> rates =
                new ArrayList<>(List.of(VitalRate.Estimate.fixed(DEATH_RATE, Scale.PROBABILITY, 0, place)));
        for (VitalRate rate : cycle.rates()) {
            if (survivals.contains(rate.name())) {
                String measured = rate.name() + MEASURED;
                rates.add(
                        rate instanceof VitalRate.Estimate estimate
                                ? new VitalRate.Estimate(
                                        measured,
                                        rate.scale(),
                                        estimate.means(),
                                        estimate.standardError(),
                                        estimate.yearlySd(),
                                        rate.place())
                                : new VitalRate.Formula(
                                        measured, rate.scale(), ((VitalRate.Formula) rate).expression(), rate.place()));
                rates.add(new VitalRate.Formula(
                        rate.name(),
                        Scale.PROBABILITY,
                        measured + " / max(" + measured + " + 1e-300, 1 - " + DEATH_RATE + ")",
                        rate.place()));
            } else {
                rates.add(rate);
            }
        }
        return new LifeCycle(
                cycle.stages(), cycle.transitions(), rates, cycle.covariances(), cycle.years(), cycle.place());
    }
}
