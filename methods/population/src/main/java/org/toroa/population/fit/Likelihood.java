package org.toroa.population.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.numbers.gamma.LogGamma;
import org.toroa.models.population.BycatchRate;
import org.toroa.models.population.Colony;
import org.toroa.models.population.History;
import org.toroa.models.population.ModelChoice;
import org.toroa.models.population.Observation;
import org.toroa.models.population.Parameter.Role;
import org.toroa.models.population.PopulationModel;
import org.toroa.models.population.Series;
import org.toroa.numerics.derivative.Real;

/** The negative log likelihood of Michael 2017, Supplement 2.10, with all its constants, at one set of values. */
final class Likelihood {
    private static final double LOG_ROOT_TWO_PI = 0.9189385332046728;

    /** Something that an observation measures, and the Fisher information that it gives of it. */
    record Measured(Real quantity, double information) {}

    private final Real[] ofSeries = Real.of(new double[Series.values().length]);
    private Real ofBycatch = Real.ZERO;
    private final List<Measured> measured = new ArrayList<>();

    Likelihood(PopulationModel model, Real[] values) {
        Colony colony = model.unfished(values);
        if (!colony.equilibrium().exists()) {
            ofBycatch = Real.of(Double.POSITIVE_INFINITY);
            return;
        }
        History history = History.of(model, colony, model.drivers(values));
        ModelChoice.Weights weights = model.choice().weights();
        for (Observation seen : model.data().observations()) {
            Real expected = history.expected(seen.series(), seen.year());
            Role sd = seen.series() == Series.BREEDING_PAIRS ? Role.SD_PAIRS : Role.SD_CHICKS;
            Real term = seen.series().isSurvival()
                    ? binomial(seen, expected, weights.survivalSampleSize())
                    : normal(seen.value(), expected, seen.se() > 0 ? Real.of(seen.se()) : model.value(sd, values));
            ofSeries[seen.series().index()] = ofSeries[seen.series().index()].plus(term);
        }
        List<BycatchRate> rates = model.data().rates();
        for (int r = 0; r < rates.size(); r++) {
            BycatchRate rate = rates.get(r);
            double sd = rate.se() > 0 ? rate.se() * rate.multiplier() : weights.bycatchSd();
            ofBycatch = ofBycatch.plus(normal(rate.rate() * rate.multiplier(), history.expectedRate(r), Real.of(sd)));
        }
    }

    private Real normal(double seen, Real expected, Real sd) {
        double precision = 1 / (sd.value() * sd.value());
        measured.add(new Measured(expected, precision));
        measured.add(new Measured(sd, 2 * precision));
        Real z = expected.plus(-seen).over(sd);
        return sd.log().plus(z.times(z), 0.5).plus(LOG_ROOT_TWO_PI);
    }

    /** The observation gives the survivors, which need not be whole, and the model gives their chance. */
    private Real binomial(Observation seen, Real chance, double usualBirds) {
        double birds = seen.se() > 0 ? seen.value() * (1 - seen.value()) / (seen.se() * seen.se()) : usualBirds;
        double lived = birds * seen.value();
        double died = birds - lived;
        measured.add(new Measured(chance, birds / (chance.value() * (1 - chance.value()))));
        double logWays = LogGamma.value(birds + 1) - LogGamma.value(lived + 1) - LogGamma.value(died + 1);
        return chance.log().times(-lived).plus(chance.complement().log(), -died).plus(-logWays);
    }

    Real total() {
        Real total = ofBycatch;
        for (Real part : ofSeries) {
            total = total.plus(part);
        }
        return total;
    }

    List<Double> ofSeries() {
        return Arrays.stream(ofSeries).map(Real::value).toList();
    }

    double ofBycatch() {
        return ofBycatch.value();
    }

    List<Measured> measured() {
        return measured;
    }
}
