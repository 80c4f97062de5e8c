package org.toroa.projection.viability;

import java.util.Optional;
import java.util.OptionalDouble;
import org.toroa.models.finding.Findings;
import org.toroa.models.finding.Place;
import org.toroa.models.lifecycle.LifeCycle;
import org.toroa.models.lifecycle.StageModel;
import org.toroa.models.lifecycle.Worksheet;

/**
 * The deterministic analysis, with every rate at its mean. A figure that does not exist is empty, and a warning says why.
 *
 * @param dampingRatio λ over the next largest modulus: how fast the stages settle
 */
public record Growth(
        double lambda, Optional<StableState> stable, OptionalDouble dampingRatio, Optional<Generation> generation) {

    public static Growth of(StageModel model, Findings findings) {
        Place place = model.cycle().place();
        Worksheet sheet = model.atMeans(0, findings);
        Spectrum spectrum = new Spectrum(sheet.matrix(part -> true));
        if (model.uses(LifeCycle.SIZE)) {
            findings.warn(
                    place,
                    "Rates depend on the population's size, so λ and its analysis are those of a very small one.",
                    "See the projection for growth at today's size.");
        }
        if (!spectrum.isSimple()) {
            findings.warn(
                    place,
                    (spectrum.lambda() == 0
                                    ? "Every line of descent dies out"
                                    : "Separate sets of stages grow at the same rate")
                            + ", so there are no stable stages, sensitivities or generation time.",
                    "Check for a missing transition, or analyse each population alone.");
            return new Growth(spectrum.lambda(), Optional.empty(), OptionalDouble.empty(), Optional.empty());
        }
        StableState stable = StableState.of(spectrum, sheet);
        return new Growth(
                spectrum.lambda(),
                Optional.of(stable),
                damping(spectrum, place, findings),
                Generation.of(model, sheet, spectrum, stable, findings));
    }

    /** λ alone. */
    public static double lambda(StageModel model, Findings findings) {
        return new Spectrum(model.atMeans(0, findings).matrix(part -> true)).lambda();
    }

    private static OptionalDouble damping(Spectrum spectrum, Place place, Findings findings) {
        double second = spectrum.secondModulus();
        if (second > spectrum.lambda() * (1 - Spectrum.TIE)) {
            findings.warn(
                    place,
                    "The population cycles for ever, so it has no damping ratio, and its stable stages are an average.",
                    "If birds can breed more than once, add that transition.");
            return OptionalDouble.empty();
        }
        if (second < spectrum.lambda() * Spectrum.TIE) {
            findings.warn(place, "The stages settle at once, so there is no damping ratio.", "");
            return OptionalDouble.empty();
        }
        return OptionalDouble.of(spectrum.lambda() / second);
    }
}
