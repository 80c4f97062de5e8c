package org.toroa.models.population;

import org.toroa.models.population.ModelChoice.SusceptibleType;
import org.toroa.numerics.derivative.Real;

/** The parameters that govern the birds themselves. {@link Parameter.Role} says what each is. */
public record Demography(
        Real unfishedPairs,
        Real unfishedSuccess,
        Real adultMortality,
        Real gamma,
        Real kappa,
        SusceptibleType susceptibleType,
        Real susceptibleShare,
        Real extraCatchability) {}
