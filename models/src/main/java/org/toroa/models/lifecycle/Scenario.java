package org.toroa.models.lifecycle;

import java.util.List;
import org.toroa.models.finding.Place;

/**
 * A life cycle with some rates changed.
 *
 * @param rates these take the place of the rates of the same names, and leave any covariance
 * @param spared applied to each draw, after {@code rates}
 */
public record Scenario(String name, List<VitalRate> rates, List<Spared> spared) {
    public static final Scenario BASELINE = new Scenario("baseline", List.of(), List.of());

    /** A survival rate without one cause of death. The cause's share of all deaths is an expression. */
    public record Spared(String survival, String shareOfDeaths, Place place) {}
}
