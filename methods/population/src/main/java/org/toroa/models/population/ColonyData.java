package org.toroa.models.population;

import java.util.List;

/**
 * Everything that a fit sees. It holds no cells.
 *
 * @param returnRates at the start of each year
 */
public record ColonyData(
        Seasons seasons,
        LifeHistory life,
        List<ReturnRates> returnRates,
        List<FleetOverlap> fleets,
        List<Covariate> covariates,
        List<Observation> observations,
        List<BycatchRate> rates) {}
