package org.toroa.projection.risk;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.toroa.models.finding.Finding;
import org.toroa.models.finding.Place;
import org.toroa.models.project.Settings;
import org.toroa.models.sefra.Assessment;
import org.toroa.models.sefra.Posterior;
import org.toroa.models.sefra.Sampling;
import org.toroa.models.table.Spelling;
import org.toroa.numerics.diagnostics.Convergence;
import org.toroa.numerics.summary.Summary;
import org.toroa.projection.check.Checks;
import org.toroa.projection.check.CrossValidation;

/**
 * What became of one sensitivity run, or of the project's own model beside them. It keeps summaries, not draws.
 *
 * @param fit empty if it failed
 */
public record VariantRun(Settings.Variant variant, Optional<Fit> fit, List<Finding> warnings) {
    /**
     * The figures of a run that was fitted.
     *
     * @param risk by species code
     * @param byTimeBlock only of a variant that has several
     */
    public record Fit(
            Convergence convergence,
            Map<String, Map<Quantity, Summary>> risk,
            Checks checks,
            FleetEstimates byTimeBlock) {
        private static Fit of(
                Sampling sampling,
                Posterior posterior,
                List<TaxonRisk> taxa,
                Checks checks,
                FleetEstimates byTimeBlock) {
            Map<String, Map<Quantity, Summary>> risk = new TreeMap<>();
            for (TaxonRisk taxon : taxa) {
                Map<Quantity, Summary> summaries = new EnumMap<>(Quantity.class);
                Quantity.given(posterior.parameters())
                        .forEach(quantity -> summaries.put(quantity, taxon.summary(quantity)));
                risk.put(taxon.taxon().code(), summaries);
            }
            return new Fit(sampling.convergence(), risk, checks, byTimeBlock);
        }

        public Optional<Summary> summary(String species, Quantity quantity) {
            return Optional.ofNullable(risk.getOrDefault(species, Map.of()).get(quantity));
        }
    }

    public enum Status {
        CONVERGED,
        NOT_CONVERGED,
        FAILED;

        @Override
        public String toString() {
            return Spelling.of(this);
        }
    }

    public static VariantRun fitted(
            Settings.Variant variant, Assessment assessment, Posterior posterior, Sampling sampling) {
        Fit fit = Fit.of(
                sampling,
                posterior,
                Projection.risks(assessment, posterior),
                Checks.of(assessment, posterior),
                posterior.parameters().periods() > 1 ? FleetEstimates.of(posterior) : FleetEstimates.NONE);
        List<Finding> warnings = new ArrayList<>();
        sampling.convergence()
                .problems()
                .forEach(problem -> warnings.add(new Finding(
                        Place.PROJECT,
                        "The fit did not converge: " + problem + ".",
                        "Do not use its figures. Raise its sampler.draws and sampler.warmup.")));
        warnings.addAll(fit.checks().warnings(assessment.model()));
        return new VariantRun(
                variant,
                Optional.of(fit),
                warnings.stream().map(variant::warning).toList());
    }

    /** Takes any errors that the project's warnings do not have yet. */
    public static VariantRun failed(Settings.Variant variant, List<Finding> errors) {
        return new VariantRun(
                variant, Optional.empty(), errors.stream().map(variant::failure).toList());
    }

    /** The project's own model, then its variants. */
    public static List<VariantRun> sideBySide(Projection projection, Sampling sampling) {
        List<VariantRun> runs = new ArrayList<>();
        runs.add(new VariantRun(
                new Settings.Variant(
                        Settings.Variant.BASE, projection.assessment().settings()),
                Optional.of(Fit.of(
                        sampling, projection.posterior(), projection.taxa(), projection.checks(), FleetEstimates.NONE)),
                List.of()));
        runs.addAll(projection.variants());
        return runs;
    }

    public String name() {
        return variant.name();
    }

    public Status status() {
        return fit.map(done -> done.convergence.converged() ? Status.CONVERGED : Status.NOT_CONVERGED)
                .orElse(Status.FAILED);
    }

    /** A difference of elpd from the run that is named. */
    public record Comparison(String with, CrossValidation.Difference difference) {}

    /** With the first of the runs before this one that is of the same data. Both must have converged. */
    public Optional<Comparison> comparison(List<VariantRun> runs) {
        return runs.stream()
                .takeWhile(other -> !other.name().equals(name()))
                .filter(other -> status() == Status.CONVERGED && other.status() == Status.CONVERGED)
                .flatMap(
                        other -> crossValidation()
                                .against(other.crossValidation())
                                .map(difference -> new Comparison(other.name(), difference))
                                .stream())
                .findFirst();
    }

    private CrossValidation crossValidation() {
        return fit.orElseThrow().checks.crossValidation();
    }
}
