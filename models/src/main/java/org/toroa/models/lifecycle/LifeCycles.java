package org.toroa.models.lifecycle;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.toroa.models.finding.Findings;
import org.toroa.models.finding.Place;
import org.toroa.models.lifecycle.VitalRate.Estimate;
import org.toroa.models.method.Work;
import org.toroa.models.study.DataTable;
import org.toroa.models.study.Node;

/** Makes a life cycle and its scenarios of settings that have the shape of {@link LifeCycleKeys}. */
@API(status = API.Status.INTERNAL)
public final class LifeCycles {
    private static final int MOST_SCENARIOS = 50;

    private LifeCycles() {}

    /** The baseline, then each scenario. */
    public static List<StageModel> models(Node settings, Work work) {
        Findings findings = work.findings();
        Set<String> survivals = new HashSet<>();
        settings.at("scenarios")
                .entries()
                .values()
                .forEach(scenario ->
                        survivals.addAll(scenario.at("without_deaths").entries().keySet()));
        boolean isMatrix = settings.at("matrix").isGiven();
        LifeCycle.Years years = settings.at("yearly_values")
                .ifGiven()
                .map(given -> given.choice(LifeCycle.Years.class))
                .orElse(isMatrix ? LifeCycle.Years.RESAMPLED : LifeCycle.Years.IN_ORDER);
        LifeCycle cycle = isMatrix
                ? ofMatrices(settings, work, years)
                : written(settings, survivals, FittedRates.of(work), years, findings);
        List<Scenario> scenarios = new ArrayList<>(List.of(Scenario.BASELINE));
        settings.at("scenarios")
                .entries()
                .forEach((name, changes) -> scenarios.add(scenario(name, changes, cycle, findings)));
        findings.stopOnErrors();
        return scenarios.stream()
                .map(scenario -> StageModel.of(cycle, scenario, findings))
                .toList();
    }

    /** The faults that show without files or estimates. */
    public static void check(Node settings, Findings findings) {
        if (settings.at("matrix").isGiven()) {
            LifeCycleKeys.WRITTEN.stream()
                    .map(key -> settings.at(key.name()))
                    .filter(Node::isGiven)
                    .forEach(node -> findings.error(
                            node.place(),
                            node.key() + " is given, and so is a matrix.",
                            "Give the life cycle in one way only."));
        } else if (!settings.at("stages").isGiven()) {
            findings.error(
                    settings.place(), "There is no life cycle.", "Give matrix: FILE, or stages, survival and births.");
        } else if (settings.at("fecundity").isGiven()) {
            settings.at("fecundity").refuse("It goes with matrix. With stages, give births.", findings);
        }
        Map<String, Node> scenarios = settings.at("scenarios").entries();
        if (scenarios.size() > MOST_SCENARIOS || scenarios.containsKey(Scenario.BASELINE.name())) {
            settings.at("scenarios")
                    .refuse(
                            "Give up to " + MOST_SCENARIOS
                                    + ", with none named baseline: that is the life cycle as it stands.",
                            findings);
        }
    }

    /** {@code survivals} are the rates that must be probabilities, even if they are bare numbers or formulas. */
    public static LifeCycle written(
            Node settings, Set<String> survivals, FittedRates estimated, LifeCycle.Years years, Findings findings) {
        List<VitalRate> rates = new ArrayList<>(estimated.rates());
        settings.at("rates").entries().forEach((name, given) -> {
            boolean isEstimate =
                    given.form() == Node.Form.SECTION && !given.at("formula").isGiven();
            Scale scale = isEstimate || survivals.contains(name) ? Scale.PROBABILITY : Scale.ANY;
            rates.add(rate(given, new Estimate(name, scale, List.of(), 0, 0, given.place()), findings));
        });
        List<Transition> transitions = new ArrayList<>();
        addTransitions(settings.at("survival"), Transition.Part.SURVIVAL, transitions);
        addTransitions(settings.at("births"), Transition.Part.FECUNDITY, transitions);
        if (transitions.isEmpty()) {
            settings.at("survival")
                    .refuse(
                            "Give, under each stage, the stages that its birds go to, as in adult: {adult: 0.9}.",
                            findings);
        }
        findings.stopOnErrors();
        return new LifeCycle(
                settings.at("stages").texts(),
                transitions,
                rates,
                estimated.covariances(),
                years,
                settings.at("stages").place());
    }

    private static void addTransitions(Node given, Transition.Part part, List<Transition> transitions) {
        given.entries()
                .forEach((from, fates) -> fates.entries()
                        .forEach((to, formula) ->
                                transitions.add(new Transition(from, to, part, formula.text(), formula.place()))));
    }

    /** What a section does not mention is taken from {@code base}. */
    private static VitalRate rate(Node given, Estimate base, Findings findings) {
        Place place = given.place();
        if (given.form() == Node.Form.VALUE) {
            return Node.parse(given.text()).isPresent()
                    ? Estimate.fixed(base.name(), base.scale(), given.number(), place)
                    : new VitalRate.Formula(base.name(), base.scale(), given.text(), place);
        }
        Scale scale = given.at("scale")
                .ifGiven()
                .map(node -> node.choice(Scale.class))
                .orElse(base.scale());
        long values = Stream.of("mean", "by_year", "formula")
                .filter(key -> given.at(key).isGiven())
                .count();
        if (values > 1 || (values == 0 && base.means().isEmpty())) {
            given.refuse("Give one of mean, by_year and formula.", findings);
        }
        if (given.at("formula").isGiven()) {
            if (given.at("se").isGiven() || given.at("yearly_sd").isGiven()) {
                given.refuse(
                        "A formula has no se or yearly_sd of its own. Give them to the rates that it names.", findings);
            }
            return new VitalRate.Formula(base.name(), scale, given.at("formula").text(), place);
        }
        return new Estimate(
                base.name(),
                scale,
                given.at("mean").isGiven()
                        ? List.of(given.at("mean").number())
                        : given.at("by_year").ifGiven().map(Node::numbers).orElse(base.means()),
                given.at("se").ifGiven().map(Node::number).orElse(base.standardError()),
                given.at("yearly_sd").ifGiven().map(Node::number).orElse(base.yearlySd()),
                place);
    }

    private static Scenario scenario(String name, Node changes, LifeCycle cycle, Findings findings) {
        List<VitalRate> rates = new ArrayList<>();
        changes.at("rates").entries().forEach((rate, given) -> {
            Optional<VitalRate> own = cycle.rates().stream()
                    .filter(known -> known.name().equals(rate))
                    .findFirst();
            Estimate base = own.orElse(null) instanceof Estimate estimate
                    ? estimate
                    : new Estimate(rate, own.map(VitalRate::scale).orElse(Scale.ANY), List.of(), 0, 0, given.place());
            rates.add(rate(given, base, findings));
        });
        List<Scenario.Spared> spared = new ArrayList<>();
        changes.at("without_deaths")
                .entries()
                .forEach((rate, share) -> spared.add(new Scenario.Spared(rate, share.text(), share.place())));
        return new Scenario(name, rates, spared);
    }

    private static LifeCycle ofMatrices(Node settings, Work work, LifeCycle.Years years) {
        List<StageMatrix> matrices = matrices(work.tablesNamedBy(settings.at("matrix")));
        List<StageMatrix> fecundities = matrices(work.tablesNamedBy(settings.at("fecundity")));
        work.findings().stopOnErrors();
        return StageMatrix.lifeCycle(matrices, fecundities, years, work.findings());
    }

    private static List<StageMatrix> matrices(List<DataTable> tables) {
        return tables.stream()
                .map(table -> new StageMatrix(
                        table.columns(),
                        table.lines().stream()
                                .map(line -> line.cells().stream()
                                        .map(Double::valueOf)
                                        .toList())
                                .toList(),
                        table.place()))
                .toList();
    }
}
