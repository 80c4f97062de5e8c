package org.toroa.viability.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.toroa.models.finding.Findings;
import org.toroa.models.finding.Words;
import org.toroa.models.lifecycle.FittedRates;
import org.toroa.models.lifecycle.LifeCycle;
import org.toroa.models.lifecycle.LifeCycles;
import org.toroa.models.lifecycle.StageModel;
import org.toroa.models.method.Results;
import org.toroa.models.method.Work;
import org.toroa.models.study.Node;
import org.toroa.models.table.Decimals;
import org.toroa.models.table.Output;
import org.toroa.models.viability.ViabilityRules;
import org.toroa.projection.document.Chapter;
import org.toroa.projection.document.Listing;
import org.toroa.projection.viability.BiologicalRemoval;
import org.toroa.projection.viability.Plan;
import org.toroa.projection.viability.Projector;
import org.toroa.projection.viability.Rounding;
import org.toroa.projection.viability.ViabilityTable;
import org.toroa.projection.viability.ViabilityTable.Part;
import org.toroa.viability.regression.Regressions;

/** A project's viability: the life cycle's analysis, its projection, PBR and the regressions that feed them. */
public final class ViabilityResults {
    public static final List<Output> TABLES = Stream.of(
                    List.of(ViabilityTable.TABLE),
                    GrowthResults.TABLES,
                    ProjectionResults.TABLES,
                    RegressionResults.TABLES)
            .flatMap(List::stream)
            .toList();

    private ViabilityResults() {}

    /** Takes settings with the keys of {@link ViabilityRules}. */
    public static void add(Work work, Node settings, Results result) throws InterruptedException {
        ViabilityTable table = new ViabilityTable();
        String population = work.project().name();
        List<Chapter> chapters = new ArrayList<>();
        List<Part> scenarios = new ArrayList<>();
        Optional<Plan> plan = Optional.empty();
        boolean dependsOnSize = false;
        if (ViabilityRules.hasLifeCycle(settings)) {
            List<StageModel> models = LifeCycles.models(settings, work);
            models.forEach(model ->
                    scenarios.add(table.part(population, model.scenario().name())));
            Regressions.fitted(work)
                    .ifPresent(fits -> RegressionResults.warnOfExtrapolation(fits, models, work.findings()));
            dependsOnSize = models.get(0).uses(LifeCycle.SIZE);
            chapters.add(GrowthResults.add(models, scenarios, FittedRates.of(work), work.findings(), result));
            if (settings.at("projection").isGiven()) {
                plan = Optional.of(PlanReader.read(settings.at("projection"), models, work.seed(), work.findings()));
                chapters.add(ProjectionResults.add(
                        Projector.project(models, plan.get(), work.threads(), work.findings()),
                        plan.get(),
                        unit(settings),
                        scenarios,
                        result));
            }
        }
        List<Part> removals = settings.at("pbr").items().stream()
                .map(given -> addRemoval(
                        given, table.part(population, given.at("name").text()), work.findings()))
                .toList();
        table.setBeside(settings.at("published"), work.findings());
        table.write(result.table(ViabilityTable.TABLE));

        String published = table.hasPublished() ? " Published figures are in square brackets." : "";
        List<Listing> headlines = new ArrayList<>();
        if (!scenarios.isEmpty()) {
            result.summary().add(summary(scenarios.get(0), dependsOnSize));
            headlines.add(growth(scenarios, plan.isPresent(), published));
        }
        plan.ifPresent(given -> {
            result.summary().add(outlook(scenarios.get(0), given, unit(settings)));
            headlines.add(fates(scenarios, given, unit(settings), published));
        });
        if (!removals.isEmpty()) {
            headlines.add(removals(removals, published));
            result.summary()
                    .add("Potential biological removal is "
                            + removals.get(0).text("pbr", Rounding::birds).replaceFirst(" \\[.*", "") + " birds a year"
                            + (removals.size() > 1 ? " (" + removals.get(0).scenario() + ")." : "."));
        }
        result.headlines().addAll(headlines);
        if (!headlines.isEmpty()) {
            result.chapters().add(new Chapter("Viability", List.copyOf(headlines)));
        }
        result.chapters().addAll(chapters);
        Regressions.fitted(work).ifPresent(fits -> RegressionResults.add(fits, scenarios.isEmpty(), result));
    }

    private static Part addRemoval(Node given, Part part, Findings findings) {
        double age = given.at("age_at_first_breeding").number();
        if (given.at("recruitment").isGiven()) {
            if (age != Math.rint(age)) {
                given.at("age_at_first_breeding")
                        .refuse("With recruitment, give the youngest age, as a whole number.", findings);
            }
            age = BiologicalRemoval.ageAtFirstBreeding(
                    (int) age, given.at("recruitment").numbers(), given.place(), findings);
        }
        BiologicalRemoval removal = BiologicalRemoval.of(
                new BiologicalRemoval.Inputs(
                        given.at("adult_survival").number(),
                        age,
                        given.at("n_min").ifGiven().orElse(given.at("size")).number(),
                        given.at("size_cv").ifGiven().map(Node::number).orElse(0.0),
                        given.at("recovery_factor").number(),
                        given.place()),
                findings);
        part.add("age_at_first_breeding", age);
        part.add("lambda_max", removal.maximumLambda());
        part.add("n_min", removal.minimumSize());
        part.add("pbr", removal.birdsPerYear());
        return part;
    }

    private static String summary(Part baseline, boolean dependsOnSize) {
        double lambda = baseline.find("lambda").orElseThrow().value();
        String change = Decimals.significant(100 * Math.abs(lambda - 1), 3);
        return (dependsOnSize
                        ? "Growth depends on size. With every rate at its mean, a very small population "
                        : "With every rate at its mean, the population ")
                + (Math.abs(lambda - 1) < 5e-5
                        ? "is stable"
                        : (lambda < 1 ? "falls" : "grows") + " by " + change + "% a year")
                + " (lambda " + Rounding.lambda(lambda) + ").";
    }

    private static String unit(Node settings) {
        return settings.at("projection").at("unit").text();
    }

    private static String outlook(Part baseline, Plan plan, String unit) {
        double years = baseline.find("years_to_extinction").orElseThrow().value();
        return "The chance that its number of " + unit + " falls under "
                + Rounding.birds(plan.census().threshold()) + " within "
                + Words.count(plan.years(), "year") + " is "
                + Rounding.chance(
                        baseline.find("extinction_probability").orElseThrow().value())
                + (Double.isNaN(years)
                        ? "."
                        : ". Half of its trajectories do so within " + Words.count((long) years, "year") + ".");
    }

    private static Listing growth(List<Part> scenarios, boolean projected, String published) {
        Listing listing = projected
                ? Listing.of(
                        "Yearly growth, with 95% intervals." + published,
                        "scenario",
                        "lambda",
                        "generation",
                        "stochastic lambda")
                : Listing.of(
                        "Yearly growth, and years in a generation." + published, "scenario", "lambda", "generation");
        for (Part part : scenarios) {
            listing.rows()
                    .add(List.of(
                                    part.scenario(),
                                    part.text("lambda", Rounding::lambda),
                                    part.text("generation_time", years -> Decimals.significant(years, 3)),
                                    part.text("stochastic_lambda", lambda -> Rounding.places(lambda, 3)))
                            .subList(0, listing.columns().size()));
        }
        return listing;
    }

    private static Listing fates(List<Part> scenarios, Plan plan, String unit, String published) {
        Listing listing = Listing.of(
                "After " + Words.count(plan.years(), "year") + ". A dash is later than that." + published,
                "scenario",
                "median " + unit,
                "extinct",
                "years to extinction");
        scenarios.forEach(part -> listing.row(
                part.scenario(),
                part.find("final_size")
                        .map(ViabilityTable.Row::value)
                        .map(size -> size > 0 && size < 1 ? "<1" : Rounding.birds(size))
                        .orElseThrow(),
                part.text("extinction_probability", Rounding::chance),
                part.text("years_to_extinction", Decimals::exact)));
        return listing;
    }

    private static Listing removals(List<Part> removals, String published) {
        Listing listing =
                Listing.of("Potential biological removal." + published, "case", "lambda max", "N min", "birds a year");
        removals.forEach(part -> listing.row(
                part.scenario(),
                part.text("lambda_max", Rounding::lambda),
                part.text("n_min", Rounding::birds),
                part.text("pbr", Rounding::birds)));
        return listing;
    }
}
