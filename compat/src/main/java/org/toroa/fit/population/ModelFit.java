package org.toroa.fit.population;

import org.toroa.models.population.FittedModel;
import org.toroa.models.population.PopulationModel;
import org.toroa.models.population.Search;

/** @deprecated Toroa itself uses org.toroa.population.fit. */
@Deprecated
public final class ModelFit {
    private ModelFit() {}

    public static FittedModel of(PopulationModel model, Search search, int threads) throws InterruptedException {
        return org.toroa.population.fit.ModelFit.of(model, search, threads);
    }
}
