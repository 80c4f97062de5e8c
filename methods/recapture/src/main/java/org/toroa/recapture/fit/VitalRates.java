package org.toroa.recapture.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.toroa.models.finding.Findings;
import org.toroa.models.finding.Words;
import org.toroa.models.lifecycle.Covariance;
import org.toroa.models.lifecycle.FittedRates;
import org.toroa.models.lifecycle.Scale;
import org.toroa.models.lifecycle.VitalRate;
import org.toroa.models.recapture.Estimate;
import org.toroa.models.recapture.RecaptureRules;
import org.toroa.models.study.Node;

/** Hands estimates on to a life cycle, with the covariance of their logits. Those of different models are drawn independently. */
final class VitalRates {
    /** A logit as unsure as this is drawn near 0 or 1 most of the time, whatever its estimate. */
    private static final double WIDE = 3;

    private VitalRates() {}

    static FittedRates of(Node settings, EstimateFinder finder, Findings findings) {
        List<VitalRate.Estimate> rates = new ArrayList<>();
        Map<String, Map<String, double[]>> loadingsByModel = new LinkedHashMap<>();
        Set<List<Integer>> spans = new HashSet<>();
        settings.at("rates").entries().forEach((name, rate) -> {
            if (finder.has(name)) {
                findings.error(
                        rate.place(),
                        "The rate " + Words.quote(name) + " has the name of an estimate, and would hide it.",
                        "Give it another name, or leave it out to use the estimate. A scenario can change an estimate.");
            }
        });
        wanted(settings, finder)
                .forEach((rate, reference) -> finder.find(reference.text(), reference.place())
                        .ifPresent(found -> {
                            List<Integer> years = found.years().stream()
                                    .map(each -> each.estimate(1).year())
                                    .toList();
                            boolean gapless = years.get(years.size() - 1) - years.get(0) == years.size() - 1;
                            if (years.size() > 1 && (!gapless || (spans.add(years) && spans.size() > 1))) {
                                reference.refuse(
                                        "Its years are " + Words.all(years)
                                                + ". Every yearly rate needs the same years, with no gap.",
                                        findings);
                            }
                            warnIfPartial(found, reference, findings);
                            rates.add(new VitalRate.Estimate(
                                    rate,
                                    Scale.PROBABILITY,
                                    found.years().stream()
                                            .map(each -> each.value)
                                            .toList(),
                                    0,
                                    0,
                                    reference.place()));
                            loadingsByModel
                                    .computeIfAbsent(found.model().summary().name(), any -> new LinkedHashMap<>())
                                    .put(rate, loadings(found, reference, findings));
                        }));
        List<Covariance> covariances = loadingsByModel.values().stream()
                .map(byRate -> new Covariance(
                        List.copyOf(byRate.keySet()),
                        byRate.values().stream()
                                .map(row -> byRate.values().stream()
                                        .map(column -> Probabilities.dot(row, column))
                                        .toList())
                                .toList(),
                        settings.place()))
                .toList();
        return new FittedRates(rates, covariances);
    }

    /** A name such as phi_male says whom it is for. A bare phi does not, and reads as if it were for all. */
    private static void warnIfPartial(EstimateFinder.Found found, Node reference, Findings findings) {
        Probability first = found.years().get(0);
        String parameter = first.cell.parameter();
        if (found.model().summary().split().contains(parameter)
                && first.labels.stream().allMatch(Label::isYear)) {
            findings.warn(
                    reference.place(),
                    Words.quote(reference.text()) + " is only for the birds and years that the other lines of "
                            + parameter + " leave, and the projection takes it as it is.",
                    "If that is meant, give its own line a condition, which its name will then show. If not, use a model with one line for "
                            + parameter + ".");
        }
    }

    /** Those that are listed, and any estimate of the best model that a formula names and no rate defines. */
    private static Map<String, Node> wanted(Node settings, EstimateFinder finder) {
        Map<String, Node> wanted = settings.at(RecaptureRules.ESTIMATED_RATES).entries();
        Stream.of("rates", "survival", "births", "scenarios")
                .map(settings::at)
                .flatMap(VitalRates::values)
                .forEach(formula -> {
                    for (String name : formula.text().split("[^\\p{L}\\p{N}_]+", -1)) {
                        if (!name.isEmpty() && !settings.at("rates").entries().containsKey(name) && finder.has(name)) {
                            wanted.putIfAbsent(name, Node.value(formula.key(), formula.place(), name));
                        }
                    }
                });
        return wanted;
    }

    private static Stream<Node> values(Node node) {
        return node.form() == Node.Form.VALUE
                ? Stream.of(node)
                : node.entries().values().stream().flatMap(VitalRates::values);
    }

    /** A yearly rate has one error for all its years: that of their mean logit. */
    private static double[] loadings(EstimateFinder.Found found, Node reference, Findings findings) {
        List<Probability> inside = found.years().stream()
                .filter(each -> each.status == Estimate.Status.ESTIMATED)
                .toList();
        if (inside.size() < found.years().size()) {
            findings.warn(
                    reference.place(),
                    Words.quote(reference.text()) + " is on a boundary" + (inside.isEmpty() ? "" : " in some years")
                            + ", where it is projected with no uncertainty.",
                    "Use a simpler model, or give the rate a mean and se of its own.");
        }
        double[] gradient = new double[found.years().get(0).gradient.length];
        inside.forEach(each -> Arrays.setAll(
                gradient,
                i -> gradient[i] + each.gradient[i] * Math.sqrt(found.model().cHat()) / inside.size()));
        double[] loadings = found.model().curvature().loadings(gradient);
        if (Probabilities.dot(loadings, loadings) > WIDE * WIDE) {
            findings.warn(
                    reference.place(),
                    Words.quote(reference.text()) + " is so unsure that most of its draws are near 0 or 1.",
                    "Use a simpler model, or give the rate a mean and se of its own.");
        }
        return loadings;
    }
}
