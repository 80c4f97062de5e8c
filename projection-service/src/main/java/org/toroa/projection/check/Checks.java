package org.toroa.projection.check;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.toroa.models.finding.Finding;
import org.toroa.models.finding.Place;
import org.toroa.models.finding.Words;
import org.toroa.models.project.Model;
import org.toroa.models.sefra.Assessment;
import org.toroa.models.sefra.Posterior;

/** The checks that every fit gets. */
public record Checks(List<PriorUpdate> priors, List<PredictiveCheck> predictive, CrossValidation crossValidation) {
    public static Checks of(Assessment assessment, Posterior posterior) {
        return new Checks(
                PriorUpdate.all(assessment, posterior),
                PredictiveCheck.all(assessment, posterior),
                CrossValidation.of(assessment, posterior));
    }

    /** Furthest first. */
    public List<PriorUpdate> moved() {
        return priors.stream()
                .filter(PriorUpdate::hasMoved)
                .sorted(Comparator.comparingDouble(update -> -Math.abs(update.shift())))
                .toList();
    }

    /** Of all fishery groups together. */
    public PredictiveCheck dispersion() {
        return predictive.get(0);
    }

    public List<Finding> warnings(Model model) {
        List<Finding> warnings = new ArrayList<>();
        if (!moved().isEmpty()) {
            warnings.add(new Finding(
                    Place.PROJECT,
                    "The captures have moved biological inputs away from their priors: " + Words.all(moved())
                            + ". The model is fitting them by changing the number of birds, which biases relative mortality.",
                    "Look for misidentified birds or a wrong map, and try a coarser model.resolution or model.species_effects."
                            + " prior-posterior.csv has each input."));
        }
        if (dispersion().showsOverdispersion()) {
            warnings.add(new Finding(
                    Place.PROJECT,
                    String.format(
                            Locale.ROOT,
                            "The captures are overdispersed: from year to year they scatter %.1f times as much as the model allows, so its"
                                    + " intervals are too narrow.",
                            dispersion().observed() / dispersion().replicated()),
                    (model.isNegativeBinomial()
                                    ? "Try model.time_blocks."
                                    : "Set model.distribution to negative_binomial, or try model.time_blocks.")
                            + " predictive-checks.csv has each fishery group."));
        }
        return warnings;
    }
}
