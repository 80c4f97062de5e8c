package org.toroa.recapture.fit;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.toroa.models.finding.Findings;
import org.toroa.models.finding.Place;
import org.toroa.models.finding.Words;
import org.toroa.models.recapture.Estimate;
import org.toroa.models.recapture.Formula;

/** Finds what a user means by ESTIMATE, MODEL.ESTIMATE or ANALYSIS.ESTIMATE, among the analyses that have been fitted. */
final class EstimateFinder {
    /** One probability, or those of a run of years. */
    record Found(FittedModel model, List<Probability> years) {}

    /** By their own names, and the best of each analysis by its name. */
    private final Map<String, FittedModel> models = new LinkedHashMap<>();

    private final Findings findings;

    EstimateFinder(Findings findings) {
        this.findings = findings;
    }

    /** Takes the best first. */
    void add(String analysis, List<FittedModel> fitted) {
        models.put(analysis, fitted.get(0));
        fitted.forEach(model -> models.put(model.summary().name(), model));
    }

    boolean has(String reference) {
        return look(reference).isPresent();
    }

    private Optional<Found> look(String reference) {
        int dot = reference.lastIndexOf('.');
        String name = reference.substring(dot + 1);
        return Optional.ofNullable(models.get(reference.substring(0, Math.max(0, dot))))
                .map(model -> {
                    List<Probability> all = model.probabilities().named;
                    Predicate<Probability> exact = each -> each.name.equals(name);
                    Predicate<Probability> wanted = all.stream().anyMatch(exact)
                            ? exact
                            : each -> each.estimate(1).series().equals(name);
                    return new Found(model, all.stream().filter(wanted).toList());
                })
                .filter(found -> !found.years().isEmpty());
    }

    /** Empty if it was reported as unknown, or as meaning nothing. */
    Optional<Found> find(String reference, Place place) {
        Optional<Found> found = look(reference);
        FittedModel model = models.get(reference.substring(0, Math.max(0, reference.lastIndexOf('.'))));
        if (model == null) {
            List<String> known =
                    models.keySet().stream().filter(name -> !name.isEmpty()).toList();
            findings.error(
                    place,
                    Words.quote(reference) + " names no model or analysis that has been fitted by then.",
                    known.isEmpty()
                            ? "Give a number, or put the model that it comes from in an earlier analysis."
                            : "Start it with " + Words.either(known) + ", and a dot.");
        } else if (found.isEmpty()) {
            findings.error(
                    place,
                    "The model " + Words.quote(model.summary().name()) + " has no estimate " + Words.quote(reference)
                            + ".",
                    "It has "
                            + Words.all(model.probabilities().named.stream()
                                    .map(each -> each.name)
                                    .toList()) + ". To use another model, put its name and a dot first.");
        }
        List<String> arbitrary = found.stream()
                .flatMap(each -> each.years().stream())
                .filter(each -> each.status == Estimate.Status.NOT_ESTIMABLE)
                .map(each -> each.name)
                .toList();
        if (!arbitrary.isEmpty()) {
            findings.error(
                    place,
                    Words.all(arbitrary) + " cannot be estimated from these histories, and so cannot be used.",
                    "Use a model that can estimate it, such as one in which it is shared with other years.");
        }
        return found.filter(any -> arbitrary.isEmpty());
    }

    /** The value of a line such as {@code fixed recruitment.r_age3}. */
    double fixedBy(Formula formula) {
        String reference = ((Formula.Borrowed) formula.rule()).estimate();
        Optional<Found> found = find(reference, formula.place());
        if (found.filter(each -> each.years().size() > 1).isPresent()) {
            findings.error(
                    formula.place(), Words.quote(reference) + " has a value for each year.", "Name one of them.");
        }
        findings.stopOnErrors();
        return found.orElseThrow().years().get(0).value;
    }
}
