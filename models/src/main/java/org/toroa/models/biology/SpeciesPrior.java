package org.toroa.models.biology;

import org.toroa.models.finding.Place;
import org.toroa.models.table.Spelling;
import org.toroa.numerics.prior.Beta;
import org.toroa.numerics.prior.Fixed;
import org.toroa.numerics.prior.Gamma;
import org.toroa.numerics.prior.LogNormal;
import org.toroa.numerics.prior.LogitNormal;
import org.toroa.numerics.prior.Prior;
import org.toroa.numerics.prior.TruncatedNormal;
import org.toroa.numerics.prior.Uniform;
import org.toroa.numerics.prior.Weibull;

/** A row of the priors table. */
public record SpeciesPrior(Place place, String species, Trait trait, Family family, double par1, double par2) {
    private static final double WIDEST_LOG_SD = 2;

    /** The priors table's distributions. */
    public enum Family {
        LOG_NORMAL("the mean (not of the log) and the sd of the log"),
        LOGIT_NORMAL("the centre and an sd on the probability scale"),
        BETA("the mean and a + b"),
        WEIBULL("the shape and the scale"),
        GAMMA("the shape and the rate"),
        NORMAL("the mean and the sd"),
        UNIFORM("the lower and upper limits");

        private final String parameters;

        Family(String parameters) {
            this.parameters = parameters;
        }

        /** What par1 and par2 stand for. */
        public String parameters() {
            return parameters;
        }

        @Override
        public String toString() {
            return Spelling.of(this).replace('_', '-');
        }
    }

    /** Throws IllegalArgumentException, with the reason in a user's words, if the row is no prior for its trait. */
    public Prior prior() {
        if (hasNoSpread()) {
            return fixed();
        }
        checkSupport();
        return switch (family) {
            case LOG_NORMAL -> new LogNormal(par1, par2);
            case LOGIT_NORMAL -> new LogitNormal(par1, par2);
            case BETA -> new Beta(par1, par2);
            case WEIBULL -> new Weibull(par1, par2);
            case GAMMA -> new Gamma(par1, par2);
            case NORMAL -> new TruncatedNormal(par1, par2, trait.isProbability());
            case UNIFORM -> new Uniform(par1, par2);
        };
    }

    private boolean hasNoSpread() {
        return switch (family) {
            case LOG_NORMAL, LOGIT_NORMAL, NORMAL -> par2 == 0;
            case UNIFORM -> par1 == par2;
            case BETA, WEIBULL, GAMMA -> false;
        };
    }

    private Prior fixed() {
        require(par1 > 0, "a fixed value must be above 0");
        require(trait != Trait.P_BREEDING || par1 <= 1, "a probability cannot be above 1");
        require(trait != Trait.ADULT_SURVIVAL || par1 < 1, "survival must be below 1");
        return new Fixed(par1);
    }

    private void checkSupport() {
        require(
                family != Family.LOG_NORMAL || par2 <= WIDEST_LOG_SD,
                "an sd of the log above 2 spans a thousandfold; for 5% give 0.05");
        require(
                family != Family.LOGIT_NORMAL || par2 < 0.5,
                "no probability has an sd of 0.5 or more; for 5% give 0.05");
        switch (family) {
            case LOG_NORMAL, WEIBULL, GAMMA ->
                require(!trait.isProbability(), "it reaches above 1; use beta, logit-normal, normal or uniform");
            case LOGIT_NORMAL, BETA ->
                require(trait.isProbability(), "it stays below 1; use log-normal, weibull, gamma, normal or uniform");
            case UNIFORM -> {
                require(par1 >= 0, "its lower limit cannot be negative");
                require(!trait.isProbability() || par2 <= 1, "a probability cannot be above 1");
            }
            case NORMAL -> {}
        }
    }

    private static void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new IllegalArgumentException(otherwise);
        }
    }
}
