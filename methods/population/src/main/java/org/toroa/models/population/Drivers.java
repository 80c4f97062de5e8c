package org.toroa.models.population;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.toroa.numerics.derivative.Real;

/** How hard each fleet and each covariate bears on the colony. */
public record Drivers(List<Real> catchabilities, List<Real> slopes) {
    public Drivers withoutFleet(int fleet) {
        List<Real> rest = new ArrayList<>(catchabilities);
        rest.set(fleet, Real.ZERO);
        return new Drivers(rest, slopes);
    }

    public Drivers withoutFishing() {
        return new Drivers(Collections.nCopies(catchabilities.size(), Real.ZERO), slopes);
    }

    public Drivers withoutClimate() {
        return new Drivers(catchabilities, Collections.nCopies(slopes.size(), Real.ZERO));
    }

    /** Σ q × overlap for each slot, given each fleet's overlap in a month. */
    public Real[] pressures(IntFunction<double[]> overlapOfFleet) {
        Real[] pressures = new Real[Category.SLOTS];
        Arrays.fill(pressures, Real.ZERO);
        for (int fleet = 0; fleet < catchabilities.size(); fleet++) {
            double[] overlap = overlapOfFleet.apply(fleet);
            Real catchability = catchabilities.get(fleet);
            for (int slot = 0; slot < pressures.length; slot++) {
                if (overlap[slot] > 0) {
                    pressures[slot] = pressures[slot].plus(catchability, overlap[slot]);
                }
            }
        }
        return pressures;
    }

    /** Σ θ x, so that the covariates' factors multiply. */
    public Real environment(IntToDoubleFunction valueOfCovariate) {
        Real sum = Real.ZERO;
        for (int covariate = 0; covariate < slopes.size(); covariate++) {
            sum = sum.plus(slopes.get(covariate), valueOfCovariate.applyAsDouble(covariate));
        }
        return sum;
    }
}
