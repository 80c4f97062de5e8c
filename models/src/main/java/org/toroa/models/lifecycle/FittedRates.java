package org.toroa.models.lifecycle;

import java.util.List;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.toroa.models.method.Part;
import org.toroa.models.method.Work;

/** Rates that the fit stage estimated, which a life cycle's formulas may name.  */
@API(status = API.Status.INTERNAL)
public record FittedRates(List<VitalRate.Estimate> rates, List<Covariance> covariances) {
    public static final FittedRates NONE = new FittedRates(List.of(), List.of());

    public static final Part<FittedRates> PART = new Part<>("estimated-rates", 1, FittedRates.class);

    public static FittedRates of(Work work) {
        return work.find(PART).orElse(NONE);
    }

    /** Beside any that it has. */
    public void addTo(Work work) {
        FittedRates had = of(work);
        work.keep(
                PART,
                new FittedRates(
                        Stream.concat(had.rates.stream(), rates.stream()).toList(),
                        Stream.concat(had.covariances.stream(), covariances.stream())
                                .toList()));
    }

    /** Makes a rate's name of any text: "month=11" gives month_11. */
    public static String name(String text) {
        return text.replaceAll("[^A-Za-z0-9_]+", "_");
    }
}
