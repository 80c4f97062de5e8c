package org.toroa.models.population;

import java.util.List;

/**
 * What toroa.yaml asks for, checked against the data.
 *
 * @param variants the sensitivity runs
 * @param covariateSets the project's own model with each other set of covariates
 */
public record Analysis(
        ModelChoice base,
        List<ModelChoice> variants,
        List<ModelChoice> covariateSets,
        Search search,
        Outlook outlook) {}
