package org.toroa.population.results;

import java.util.List;
import java.util.stream.IntStream;
import org.toroa.models.finding.Finding;
import org.toroa.models.finding.Findings;
import org.toroa.models.finding.Place;
import org.toroa.models.finding.Words;
import org.toroa.models.population.Estimate;
import org.toroa.models.population.Fits;
import org.toroa.models.population.FittedModel;
import org.toroa.models.population.Parameter;
import org.toroa.models.table.Decimals;
import org.toroa.numerics.derivative.Real;
import org.toroa.projection.population.Fitted;

/** What a reader must know before trusting a fit. */
record Doubts(Fitted fitted, Findings findings) {
    /** Beyond this correlation, each catchability's variance is over five times what it would be were the other known. */
    private static final double CONFOUNDED = 0.9;

    void check(Fits fits, List<String> convergenceProblems) {
        FittedModel base = fits.base();
        if (!base.converged()) {
            convergenceProblems.add(
                    "The optimiser did not reach a maximum of the likelihood. Raise search.starts, or fix a parameter of which the data say little.");
        } else if (base.starts() > 1 && base.startsAtBest() < 2) {
            warn("No second start reached the best optimum, so there may be a better one.", "Raise search.starts.");
        }
        fits.all().stream()
                .skip(1)
                .filter(fit -> !fit.converged())
                .forEach(fit -> warn(
                        "Model " + Words.quote(fit.choice().name()) + " did not converge, so its figures are doubtful.",
                        "Raise search.starts."));
        checkFleets(base.estimates());
        base.estimates().forEach(this::checkEstimate);
        checkEquilibrium();
    }

    private void checkFleets(List<Estimate> estimates) {
        int[] free = IntStream.range(0, estimates.size())
                .filter(i -> estimates.get(i).parameter().role() == Parameter.Role.Q
                        && estimates.get(i).basis() != Estimate.Basis.FIXED)
                .toArray();
        for (int one : free) {
            for (int other : free) {
                double correlation = one < other ? fitted.correlation(one, other) : 0;
                if (Math.abs(correlation) > CONFOUNDED) {
                    warn(
                            Words.quote(estimates.get(one).parameter().of()) + " and "
                                    + Words.quote(
                                            estimates.get(other).parameter().of())
                                    + " cannot be told apart: their catchabilities' errors have a correlation of "
                                    + Decimals.significant(correlation, 2)
                                    + ". How deaths divide between them is not known.",
                            "Add a bycatch rate, with its se, for either; or join them by model.same_catchability.");
                }
            }
        }
    }

    private void checkEstimate(Estimate estimate) {
        if (estimate.basis() == Estimate.Basis.FIXED) {
            return;
        }
        String name = estimate.parameter().name();
        if (Double.isNaN(estimate.se())) {
            warn(
                    name
                            + " has no standard error: it is at an end of its range, or the data do not pin it down. Other intervals hold it still, or are left out.",
                    "Give it a value under model.fixed, and try others as variants.");
        } else if (estimate.parameter().role() == Parameter.Role.Q && estimate.lower() == 0) {
            warn(
                    "The data do not show that "
                            + Words.quote(estimate.parameter().of()) + " kills any of these birds: the interval of "
                            + name + " includes zero.",
                    "Read its upper limit, not its estimate.");
        }
    }

    private void checkEquilibrium() {
        Real[] values = fitted.certain();
        if (!fitted.model.unfished(values).isStable(fitted.model.data().life().returnRates())) {
            warn(
                    "At these estimates the unfished colony is not stable: it would cycle, or drift away, with no cause. The costs of the causes, and the future, are then not to be trusted.",
                    "Fix gamma or kappa at a lower value under model.fixed, or look for a cause that the model lacks.");
        }
        if (fitted.model.unfished(values).equilibrium().juvenileMortality().value()
                < fitted.model.value(Parameter.Role.ADULT_MORTALITY, values).value()) {
            warn(
                    "The unfished colony holds steady only if juveniles survive better than adults, which turns their density dependence round.",
                    "Check the return rates and the ages at first breeding.");
        }
    }

    private void warn(String cause, String mend) {
        findings.warn(Finding.Kind.OF_FLEET, Place.PROJECT, cause, mend);
    }
}
