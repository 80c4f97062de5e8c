package org.toroa.fit.sefra;

import org.toroa.models.project.Model;

/** A positive parameter with a log-normal prior, which only some models have. In the others it is 1, and has no coordinate. */
final class Dispersion {
    private final int start;
    private final boolean present;
    private final double logMedian;
    private final double logSd;

    private double log;
    private double value = 1;
    private double logGradient;

    private Dispersion(int start, boolean present, double median, double logSd) {
        this.start = start;
        this.present = present;
        this.logMedian = Math.log(median);
        this.logSd = logSd;
    }

    /** σ of section 5.1 f. Its prior puts 95% between 0.19 and 1.3. */
    static Dispersion speciesEffectSd(int start, Model model) {
        return new Dispersion(start, model.speciesEffects(), 0.5, 0.5);
    }

    /** How many others a captured bird is caught with. 95% between 0.14 and 7. */
    static Dispersion clustering(int start, Model model) {
        return new Dispersion(start, model.isNegativeBinomial(), 1, 1);
    }

    /** The coefficient of variation of a year's capture rate. 95% between 0.06 and 1.1. */
    static Dispersion yearCv(int start, Model model) {
        return new Dispersion(start, model.isNegativeBinomial(), 0.25, 0.75);
    }

    boolean isPresent() {
        return present;
    }

    int end() {
        return present ? start + 1 : start;
    }

    double value() {
        return value;
    }

    double log() {
        return log;
    }

    /** Returns the log prior. */
    double forward(double[] position) {
        logGradient = 0;
        if (!present) {
            return 0;
        }
        log = logMedian + logSd * position[start];
        value = Math.exp(log);
        return -0.5 * position[start] * position[start];
    }

    /** Takes a part of d log density / d log value. */
    void addLogGradient(double part) {
        logGradient += part;
    }

    void backward(double[] position, double[] gradient) {
        if (present) {
            gradient[start] = logSd * logGradient - position[start];
        }
    }
}
