package org.toroa.projection.viability;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.toroa.models.finding.Findings;
import org.toroa.models.finding.Place;
import org.toroa.models.finding.Words;
import org.toroa.models.lifecycle.StageModel;
import org.toroa.models.lifecycle.Transition;
import org.toroa.models.lifecycle.Worksheet;

/**
 * The renewal of the stages that set λ (Caswell 2001, section 5.3).
 *
 * @param netReproductiveRate R₀, the dominant eigenvalue of F (I − U)⁻¹
 * @param years the generation time, log R₀ / log λ
 */
public record Generation(double netReproductiveRate, double years) {
    /** Nearer to λ = 1 than this, the ratio of logarithms is mostly rounding. */
    private static final double STATIONARY = 1e-7;

    static Optional<Generation> of(
            StageModel model, Worksheet sheet, Spectrum spectrum, StableState stable, Findings findings) {
        Place place = model.cycle().place();
        if (!model.isSplit()) {
            findings.warn(place, "A matrix alone does not fix the generation time.", "Give its fecundities too.");
            return Optional.empty();
        }
        List<Integer> loop = spectrum.dominantStages();
        double[][] survival = Spectrum.part(sheet.matrix(Transition.Part.SURVIVAL::equals), loop);
        double[][] fecundity = Spectrum.part(sheet.matrix(Transition.Part.FECUNDITY::equals), loop);
        if (Arrays.stream(fecundity).flatMapToDouble(Arrays::stream).sum() == 0) {
            findings.warn(
                    place,
                    "λ is only the survival of "
                            + Words.all(loop.stream()
                                    .map(model.cycle().stages()::get)
                                    .toList())
                            + ", where birds do not replace themselves, so there is no generation time.",
                    "If other stages breed, leave these out to see their growth.");
            return Optional.empty();
        }
        if (new Spectrum(survival).lambda() > 1 - Spectrum.TIE) {
            findings.warn(
                    place,
                    "Birds in some stages never die, so there is no generation time.",
                    "Give those stages a survival under 1.");
            return Optional.empty();
        }
        double netRate = netRate(survival, fecundity);
        double logLambda = Math.log(spectrum.lambda());
        if (Math.abs(logLambda) > STATIONARY) {
            return Optional.of(new Generation(netRate, Math.log(netRate) / logLambda));
        }
        // The limit at λ = 1 is one over the elasticity of λ to all fecundities (Bienvenu and Legendre 2015).
        double elasticity = 0;
        for (int i = 0; i < loop.size(); i++) {
            for (int j = 0; j < loop.size(); j++) {
                elasticity += fecundity[i][j]
                        * stable.sensitivities().get(loop.get(i)).get(loop.get(j));
            }
        }
        return Optional.of(new Generation(netRate, 1 / elasticity));
    }

    /** Only the stages that young are born into count, so the lifetime offspring of those alone are found. */
    private static double netRate(double[][] survival, double[][] fecundity) {
        int size = survival.length;
        double[][] offspring = new double[size][size];
        for (int born = 0; born < size; born++) {
            if (Arrays.stream(fecundity[born]).sum() > 0) {
                double[] one = new double[size];
                one[born] = 1;
                double[] yearsInStage = Perron.resolve(1, new DMatrixRMaj(survival), one);
                for (int young = 0; young < size; young++) {
                    offspring[young][born] = Math.max(0, Spectrum.dot(fecundity[young], yearsInStage));
                }
            }
        }
        return new Spectrum(offspring).lambda();
    }
}
