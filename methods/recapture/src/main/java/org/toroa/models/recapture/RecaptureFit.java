package org.toroa.models.recapture;

import java.util.Arrays;
import java.util.List;

/** What the fit stage makes of a capture-recapture project. */
public record RecaptureFit(List<Compared> analyses) {
    /**
     * One analysis.
     *
     * @param models best first
     * @param averaged empty unless there are several models, all of one structure
     */
    public record Compared(
            String name,
            int firstYear,
            int lastYear,
            long birds,
            int histories,
            long releases,
            double cHat,
            List<FitTest> tests,
            List<Fitted> models,
            List<Estimate> averaged) {}

    /** Akaike weights, of models with the best first. */
    public static double[] weights(List<Fitted> models) {
        double best = models.get(0).qaicc();
        double[] support = models.stream()
                .mapToDouble(model -> model.qaicc() == best ? 1 : Math.exp((best - model.qaicc()) / 2))
                .toArray();
        double total = Arrays.stream(support).sum();
        return Arrays.stream(support).map(each -> each / total).toArray();
    }

    /**
     * One model.
     *
     * @param parameters the coefficients that it has
     * @param rank how many of them the data can tell apart, those on a boundary included
     * @param qaicc infinite if there are too few releases for its rank
     * @param confounded sets of estimates that trade off among themselves
     * @param split the parameters to which more than one line of formula applies
     * @param coefficients on the logit scale, in the covariates' own units
     * @param seconds from the histories to the standard errors
     */
    public record Fitted(
            String name,
            String structure,
            String formulas,
            double minus2LogLikelihood,
            int parameters,
            int rank,
            double qaicc,
            boolean converged,
            List<Optimum> optima,
            List<List<String>> confounded,
            List<String> split,
            List<Estimate> estimates,
            List<Estimate> coefficients,
            long gradients,
            double seconds) {
        public double aic() {
            return minus2LogLikelihood + 2.0 * rank;
        }

        public List<String> named(Estimate.Status status) {
            return estimates.stream()
                    .filter(estimate -> estimate.status() == status)
                    .map(Estimate::name)
                    .toList();
        }
    }

    public record Optimum(double minus2LogLikelihood, int starts) {}
}
