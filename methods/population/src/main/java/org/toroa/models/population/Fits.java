package org.toroa.models.population;

import java.util.List;
import java.util.stream.Stream;

/** The models of an {@link Analysis}, fitted. A variant that could not be is absent, and a warning says why. */
public record Fits(FittedModel base, List<FittedModel> variants, List<FittedModel> covariateSets) {
    public List<FittedModel> all() {
        return Stream.of(List.of(base), variants, covariateSets)
                .flatMap(List::stream)
                .toList();
    }
}
