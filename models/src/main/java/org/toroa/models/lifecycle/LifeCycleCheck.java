package org.toroa.models.lifecycle;

import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.toroa.models.finding.Findings;
import org.toroa.models.finding.Place;
import org.toroa.models.finding.Words;
import org.toroa.models.lifecycle.VitalRate.Estimate;
import org.toroa.models.table.Decimals;

/** The faults of a life cycle that show without working out an expression. */
final class LifeCycleCheck {
    private static final int MOST_FORMULAS = 1000;

    private final LifeCycle cycle;
    private final Findings findings;
    private final Map<String, VitalRate> rates = new LinkedHashMap<>();

    private LifeCycleCheck(LifeCycle cycle, Findings findings) {
        this.cycle = cycle;
        this.findings = findings;
    }

    /** The scenario's rates, by name. */
    static Map<String, VitalRate> rates(LifeCycle cycle, Scenario scenario, Findings findings) {
        LifeCycleCheck check = new LifeCycleCheck(cycle, findings);
        check.stages();
        check.names(cycle.rates());
        check.covariances();
        check.changes(scenario);
        check.estimates();
        findings.stopOnErrors();
        return check.rates;
    }

    static void unknown(String what, String name, Collection<String> known, Place place, Findings findings) {
        findings.error(
                place,
                "There is no " + what + " " + Words.quote(name) + ".",
                Words.didYouMean(name, known) + "Correct the name, or add it to the " + what + "s.");
    }

    private void stages() {
        List<String> stages = cycle.stages();
        if (stages.isEmpty() || stages.size() > LifeCycle.MOST_STAGES) {
            findings.error(
                    cycle.place(),
                    "The life cycle has " + Words.count(stages.size(), "stage") + ".",
                    "Give from 1 to " + LifeCycle.MOST_STAGES + ".");
            findings.stopOnErrors();
        }
        Set<String> named = new HashSet<>();
        stages.forEach(stage -> once(named.add(stage), "The stage " + Words.quote(stage), cycle.place()));
        Set<List<Object>> seen = new HashSet<>();
        for (Transition transition : cycle.transitions()) {
            for (String stage : List.of(transition.from(), transition.to())) {
                if (!named.contains(stage)) {
                    unknown("stage", stage, stages, transition.place(), findings);
                }
            }
            List<Object> key = List.of(transition.from(), transition.to(), transition.part());
            once(seen.add(key), transition.described(), transition.place());
        }
    }

    private void names(List<VitalRate> given) {
        Set<String> seen = new HashSet<>();
        for (VitalRate rate : given) {
            if (!ExpressionParser.NAME.matcher(rate.name()).matches()
                    || rate.name().equals(LifeCycle.SIZE)) {
                findings.error(
                        rate.place(),
                        Words.quote(rate.name()) + " cannot name a rate.",
                        "Use a letter, then letters, digits or _. " + LifeCycle.SIZE + " is the population's size.");
            }
            once(seen.add(rate.name()), described(rate), rate.place());
            rates.put(rate.name(), rate);
        }
        if (rates.values().stream().filter(VitalRate.Formula.class::isInstance).count() > MOST_FORMULAS) {
            findings.error(cycle.place(), "Over " + MOST_FORMULAS + " rates are formulas.", "Use fewer.");
        }
    }

    private void changes(Scenario scenario) {
        for (VitalRate rate : scenario.rates()) {
            if (!rates.containsKey(rate.name())) {
                unknown("rate", rate.name(), rates.keySet(), rate.place(), findings);
            }
        }
        names(scenario.rates());
        Set<String> seen = new HashSet<>();
        for (Scenario.Spared spared : scenario.spared()) {
            VitalRate rate = rates.get(spared.survival());
            if (rate == null) {
                unknown("rate", spared.survival(), rates.keySet(), spared.place(), findings);
            } else if (rate.scale() != Scale.PROBABILITY) {
                findings.error(spared.place(), described(rate) + " is not a probability.", "Name a survival rate.");
            }
            once(
                    seen.add(spared.survival()),
                    "The share of deaths in " + Words.quote(spared.survival()),
                    spared.place());
        }
    }

    private void covariances() {
        Set<String> seen = new HashSet<>();
        for (Covariance covariance : cycle.covariances()) {
            for (String name : covariance.rates()) {
                once(seen.add(name), "The covariance of " + Words.quote(name), covariance.place());
                VitalRate rate = rates.get(name);
                if (rate == null) {
                    unknown("rate", name, rates.keySet(), covariance.place(), findings);
                } else if (!(rate instanceof Estimate estimate) || estimate.standardError() != 0) {
                    findings.error(
                            rate.place(),
                            described(rate) + " has a covariance, and also a formula or a standard error.",
                            "Give its uncertainty in one way only.");
                }
            }
            if (covariance.factor().isEmpty()) {
                findings.error(
                        covariance.place(),
                        "The matrix for " + Words.all(covariance.rates()) + " is not a covariance matrix.",
                        "Give a symmetric, positive semi-definite one, with a row and a column for each rate.");
            }
        }
    }

    private void estimates() {
        int years = 1;
        for (VitalRate rate : rates.values()) {
            if (rate instanceof Estimate estimate) {
                int given = estimate.means().size();
                years = years == 1 ? Math.max(given, 1) : years;
                if (given != 1 && given != years) {
                    findings.error(
                            rate.place(),
                            described(rate) + " has " + Words.count(given, "value") + ".",
                            "Give one value, or one a year for the same years as the other rates.");
                } else if (inRange(estimate)) {
                    spread(estimate);
                }
            }
        }
    }

    private boolean inRange(Estimate rate) {
        for (double value : rate.means()) {
            if (!(value >= rate.scale().least && value <= rate.scale().most)) {
                findings.error(
                        rate.place(),
                        described(rate) + " is " + Decimals.exact(value) + ", but must be "
                                + rate.scale().range() + ".",
                        "Correct it, or change its scale if it is another kind of number.");
                return false;
            }
        }
        return true;
    }

    private void spread(Estimate rate) {
        double sd = Math.hypot(rate.standardError(), rate.yearlySd());
        double mean = rate.mean();
        if (rate.standardError() < 0 || rate.yearlySd() < 0 || !Double.isFinite(sd)) {
            findings.error(
                    rate.place(),
                    described(rate) + " has a standard deviation that is negative or not a number.",
                    "Give 0 for a fixed rate, or more.");
        } else if (sd > 0 && rate.scale() == Scale.PROBABILITY && sd >= Math.sqrt(mean * (1 - mean))) {
            String both =
                    rate.standardError() > 0 && rate.yearlySd() > 0 ? ", from its error and its years together" : "";
            findings.error(
                    rate.place(),
                    described(rate) + " has a standard deviation of " + Decimals.significant(sd, 4) + both
                            + ", which is too large for a beta distribution with mean " + Decimals.significant(mean, 4)
                            + ".",
                    mean == 0 || mean == 1
                            ? "Give 0, or a mean between 0 and 1."
                            : "Keep it under " + Decimals.significant(Math.sqrt(mean * (1 - mean)), 4) + ".");
        } else if (sd > 0 && rate.scale() == Scale.POSITIVE && mean == 0) {
            findings.error(
                    rate.place(),
                    described(rate) + " cannot be negative, so cannot vary about a mean of 0.",
                    "Give a standard deviation of 0, or a mean above 0.");
        }
    }

    private void once(boolean first, String what, Place place) {
        if (!first) {
            findings.error(place, what + " is given twice.", "Keep one.");
        }
    }

    static String described(VitalRate rate) {
        return "The rate " + Words.quote(rate.name());
    }
}
