package org.toroa.models.population;

import java.util.List;

/**
 * What is given of the birds' biology, and not estimated.
 *
 * @param bredByAge the share that has bred by age 1, 2 and so on (Table S1.4)
 * @param adultMortalityAge from this age, at least 2, a bird has the natural mortality of adults
 * @param returnRates at the unfished equilibrium, and in the future
 */
public record LifeHistory(List<Double> bredByAge, int adultMortalityAge, ReturnRates returnRates) {
    /** The plus group of birds that have not bred. Adults need no ages, since none of their rates depends on age. */
    public int oldestAge() {
        return Math.max(bredByAge.size(), adultMortalityAge);
    }

    /** λ: the chance that a bird that has not yet bred does so on reaching this age. Past the table, its last. */
    public double recruitment(int age) {
        int listed = Math.min(age, bredByAge.size());
        double before = listed == 1 ? 0 : bredByAge.get(listed - 2);
        return before == 1 ? 1 : (bredByAge.get(listed - 1) - before) / (1 - before);
    }
}
