package org.toroa.projection.viability;

import java.util.List;
import java.util.OptionalDouble;
import org.toroa.models.finding.Findings;
import org.toroa.models.lifecycle.StageModel;
import org.toroa.models.lifecycle.VitalRate.Estimate;
import org.toroa.models.lifecycle.Worksheet;

/**
 * Tuljapurkar's approximation for independent years: log λs ≈ log λ − Var(λ) / 2λ², to first order in the rates
 * (Caswell 2001, section 14.3.6). The variance among given years divides by n − 1, as in R's popbio.
 */
public final class SmallNoise {
    private SmallNoise() {}

    /** Empty if the life cycle has no stable state. */
    public static OptionalDouble logGrowthRate(StageModel model, Findings findings) {
        Worksheet sheet = model.atMeans(0, findings);
        Spectrum spectrum = new Spectrum(sheet.matrix(part -> true));
        if (!spectrum.isSimple()) {
            return OptionalDouble.empty();
        }
        List<StableState.RateEffect> effects = StableState.of(spectrum, sheet).rates();
        double[] departures = new double[model.givenYears()];
        double variance = 0;
        for (int i = 0; i < effects.size(); i++) {
            if (model.rates().get(i) instanceof Estimate rate && rate.changesYearly()) {
                // Sparing a share of deaths shrinks a survival's departures as it shrinks its distance from 1.
                double kept = effects.get(i).value() == rate.mean()
                        ? 1
                        : (1 - effects.get(i).value()) / (1 - rate.mean());
                double slope = effects.get(i).sensitivity() * kept;
                variance += Math.pow(slope * rate.yearlySd(), 2);
                for (int year = 0; year < rate.means().size(); year++) {
                    departures[year] += slope * (rate.means().get(year) - rate.mean());
                }
            }
        }
        variance += Spectrum.dot(departures, departures) / Math.max(1, departures.length - 1);
        double lambda = spectrum.lambda();
        return OptionalDouble.of(Math.log(lambda) - variance / (2 * lambda * lambda));
    }
}
