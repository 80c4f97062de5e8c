package org.toroa.projection.management;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.toroa.models.finding.Findings;
import org.toroa.models.finding.Place;
import org.toroa.models.finding.Words;
import org.toroa.models.lifecycle.LifeCycle;
import org.toroa.models.lifecycle.Scenario;
import org.toroa.models.lifecycle.StageModel;
import org.toroa.models.lifecycle.VitalRate;
import org.toroa.models.table.Decimals;
import org.toroa.models.table.Spelling;
import org.toroa.projection.viability.Growth;
import org.toroa.projection.viability.Require;

/**
 * λ against cost, with every rate at its mean.
 *
 * @param outcomes doing nothing new, then each action alone, then each closure with each action on rats
 * @param closures what each radius does to the fishery
 */
public record CostCurves(List<Outcome> outcomes, List<Displacement> closures) {
    private static final int MOST_LEVELS = 100;
    private static final int MOST_YEARS = 1000;

    public enum Kind {
        CLOSURE,
        RAT_CONTROL,
        ERADICATION
    }

    /** {@code level} is a closure's radius in km, or yearly spending on control; 0 for eradication. */
    public record Action(Kind kind, double level) {}

    /**
     * Some actions taken together.
     *
     * @param cost beyond today's spending. Eradication is not credited with the control that it ends
     * @param lambdaGainPerMillion empty unless the cost is above zero
     */
    public record Outcome(List<Action> actions, double cost, double lambda, OptionalDouble lambdaGainPerMillion) {}

    private record Choice(Action action, double cost, VitalRate changed) {}

    public static CostCurves of(Management management, Findings findings) {
        StageModel today = StageModel.of(management.cycle(), Scenario.BASELINE, findings);
        check(management, today, findings);
        List<Displacement> displacements = new ArrayList<>();
        List<Choice> closures = new ArrayList<>();
        management.closure().ifPresent(closure -> {
            double bycatch = today.atMeans(0, findings).rate(closure.bycatchRate());
            for (double radius : closure.radiiKm()) {
                Displacement moved = Displacement.of(closure, radius, findings);
                displacements.add(moved);
                closures.add(new Choice(
                        new Action(Kind.CLOSURE, radius),
                        moved.lostCatch() * management.annuity(),
                        set(today, closure.bycatchRate(), bycatch * moved.bycatchShare(), closure.place())));
            }
        });
        List<Choice> controls =
                management.rats().map(rats -> controls(rats, management, today)).orElse(List.of());
        List<List<Choice>> plans = new ArrayList<>(List.of(List.of()));
        Stream.concat(closures.stream(), controls.stream()).forEach(choice -> plans.add(List.of(choice)));
        closures.forEach(closure -> controls.forEach(control -> plans.add(List.of(closure, control))));
        double lambdaToday = Growth.lambda(today, findings);
        management.closure().ifPresent(closure -> checkHarms(today, closure.bycatchRate(), closure.place(), findings));
        management.rats().ifPresent(rats -> checkHarms(today, rats.densityRate(), rats.place(), findings));
        if (!displacements.isEmpty()
                && displacements.stream()
                        .allMatch(moved ->
                                moved.effortMovedEast() + moved.effortMovedWest() + moved.effortStopped() == 0)) {
            findings.warn(
                    management.closure().orElseThrow().place(),
                    "No set of the logbook lies in any closure.",
                    "Check the colony's position, its signs, and the radii.");
        }
        return new CostCurves(
                plans.stream()
                        .map(plan -> outcome(plan, management, lambdaToday, findings))
                        .toList(),
                List.copyOf(displacements));
    }

    /** An action lowers its rate, so that rate must be a harm. */
    private static void checkHarms(StageModel today, String rate, Place place, Findings findings) {
        VitalRate halved = set(today, rate, today.atMeans(0, findings).rate(rate) / 2, place);
        StageModel eased =
                StageModel.of(today.cycle(), new Scenario("half " + rate, List.of(halved), List.of()), findings);
        if (Growth.lambda(eased, findings) < Growth.lambda(today, findings) - 1e-12) {
            findings.error(
                    place,
                    "This action lowers the rate " + Words.quote(rate) + ", and that lowers λ.",
                    "Name the birds caught, or the rats' density, and not a survival.");
            findings.stopOnErrors();
        }
    }

    private static List<Choice> controls(RatControl rats, Management management, StageModel today) {
        List<Choice> choices = new ArrayList<>();
        for (double spending : rats.spendings()) {
            choices.add(new Choice(
                    new Action(Kind.RAT_CONTROL, spending),
                    (spending - rats.spendingNow()) * management.annuity(),
                    set(today, rats.densityRate(), rats.density(spending), rats.place())));
        }
        rats.eradicationCost()
                .ifPresent(cost -> choices.add(new Choice(
                        new Action(Kind.ERADICATION, 0), cost, set(today, rats.densityRate(), 0, rats.place()))));
        return choices;
    }

    private static Outcome outcome(List<Choice> plan, Management management, double lambdaToday, Findings findings) {
        List<Action> actions = plan.stream().map(Choice::action).toList();
        String name = Words.all(actions.stream()
                .map(action -> Spelling.of(action.kind) + " " + Decimals.exact(action.level))
                .toList());
        Scenario scenario =
                new Scenario(name, plan.stream().map(Choice::changed).toList(), List.of());
        double lambda = Growth.lambda(StageModel.of(management.cycle(), scenario, findings), findings);
        double cost = plan.stream().mapToDouble(Choice::cost).sum();
        OptionalDouble gain =
                cost > 0 ? OptionalDouble.of((lambda - lambdaToday) / cost * 1e6) : OptionalDouble.empty();
        return new Outcome(actions, cost, lambda, gain);
    }

    private static VitalRate set(StageModel today, String name, double value, Place place) {
        VitalRate old = today.rates().stream()
                .filter(rate -> rate.name().equals(name))
                .findFirst()
                .orElseThrow();
        return VitalRate.Estimate.fixed(name, old.scale(), value, place);
    }

    private static void check(Management management, StageModel today, Findings findings) {
        Require require = new Require(management.place(), findings);
        require.that(
                management.years(), n -> n >= 1 && n <= MOST_YEARS, "The number of years", "from 1 to " + MOST_YEARS);
        require.that(
                management.discountRate(), rate -> rate >= 0 && rate < 1, "The discount rate", "0 or more and under 1");
        management.closure().ifPresent(closure -> {
            checkAction(today, closure.bycatchRate(), closure.radiiKm(), closure.place(), findings);
            closure.check(findings);
        });
        management.rats().ifPresent(rats -> {
            checkAction(today, rats.densityRate(), rats.spendings(), rats.place(), findings);
            rats.check(today.atMeans(0, findings).rate(rats.densityRate()), findings);
        });
        if (today.uses(LifeCycle.SIZE)) {
            findings.warn(
                    management.place(),
                    "Rates depend on the population's size, so each λ is that of a very small population.",
                    "Put today's size in place of " + LifeCycle.SIZE + " to compare actions as things stand.");
        }
        findings.stopOnErrors();
    }

    private static void checkAction(
            StageModel today, String rate, List<Double> levels, Place place, Findings findings) {
        List<String> known = today.rates().stream().map(VitalRate::name).toList();
        if (!known.contains(rate) || !today.uses(rate)) {
            findings.error(
                    place,
                    "The life cycle uses no rate " + Words.quote(rate) + ".",
                    (known.contains(rate) ? "" : Words.didYouMean(rate, known))
                            + "Name the rate that this action changes.");
        }
        if (levels.size() > MOST_LEVELS) {
            findings.error(place, "The action has " + levels.size() + " levels.", "Try " + MOST_LEVELS + " at most.");
        }
    }
}
