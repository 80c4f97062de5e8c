package org.toroa.models.lifecycle;

import java.util.List;
import java.util.stream.Stream;
import org.toroa.models.study.Study;

/** Rates that the fit stage estimated, which a life cycle's formulas may name. It is kept in the study. */
public record EstimatedRates(List<VitalRate.Estimate> rates, List<Covariance> covariances) {
    public static final EstimatedRates NONE = new EstimatedRates(List.of(), List.of());

    public static EstimatedRates of(Study study) {
        return study.kept(EstimatedRates.class).orElse(NONE);
    }

    /** Beside any that it has. */
    public void addTo(Study study) {
        EstimatedRates had = of(study);
        study.keep(new EstimatedRates(
                Stream.concat(had.rates.stream(), rates.stream()).toList(),
                Stream.concat(had.covariances.stream(), covariances.stream()).toList()));
    }

    /** Makes a rate's name of any text: "month=11" gives month_11. */
    public static String name(String text) {
        return text.replaceAll("[^A-Za-z0-9_]+", "_");
    }
}
