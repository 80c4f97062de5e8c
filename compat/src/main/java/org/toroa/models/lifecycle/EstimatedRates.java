package org.toroa.models.lifecycle;

import java.util.List;
import org.toroa.compat.Studies;
import org.toroa.models.study.Study;

/** @deprecated Toroa itself uses {@link FittedRates}. */
@Deprecated
public record EstimatedRates(List<VitalRate.Estimate> rates, List<Covariance> covariances) {
    public static final EstimatedRates NONE = new EstimatedRates(List.of(), List.of());

    public static EstimatedRates of(Study study) {
        return study.kept(EstimatedRates.class).orElse(NONE);
    }

    public void addTo(Study study) {
        new FittedRates(rates, covariances).addTo(Studies.work(study));
    }

    public static String name(String text) {
        return FittedRates.name(text);
    }
}
