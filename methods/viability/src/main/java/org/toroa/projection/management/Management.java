package org.toroa.projection.management;

import java.util.Optional;
import org.toroa.models.finding.Place;
import org.toroa.models.lifecycle.LifeCycle;

/**
 * The actions open to a population's managers.
 *
 * @param years over which yearly costs are added up, to stand beside eradication's single one. The study's is 1
 * @param discountRate a year, such as 0.05. The first year is not discounted
 */
public record Management(
        LifeCycle cycle,
        Optional<Closure> closure,
        Optional<RatControl> rats,
        int years,
        double discountRate,
        Place place) {

    /** The present value of paying 1 each year. */
    double annuity() {
        double total = 0;
        for (int year = 0; year < years; year++) {
            total += Math.pow(1 + discountRate, -year);
        }
        return total;
    }
}
