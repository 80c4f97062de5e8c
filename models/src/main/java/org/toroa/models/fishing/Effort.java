package org.toroa.models.fishing;

import java.util.List;
import java.util.stream.Stream;
import org.toroa.models.finding.Place;

/**
 * Fishing effort in one stratum.
 *
 * @param microhooks millionths of a hook: whole numbers add up alike in any order
 * @param vessels sorted, without repeats
 * @param statedVessels the largest n_vessels given for the stratum; 0 if none was
 */
public record Effort(
        Place place, Coverage coverage, Stratum stratum, long microhooks, List<String> vessels, int statedVessels)
        implements FishingRow {
    /** A thousand hooks are 10⁹ microhooks. */
    public static final int DECIMALS_OF_THOUSAND_HOOKS = 9;

    public double thousandHooks() {
        return microhooks / 1e9;
    }

    /** Takes more effort in the same stratum. */
    public Effort plus(Effort more) {
        return new Effort(
                place,
                coverage,
                stratum,
                Math.addExact(microhooks, more.microhooks),
                Stream.concat(vessels.stream(), more.vessels.stream())
                        .distinct()
                        .sorted()
                        .toList(),
                Math.max(statedVessels, more.statedVessels));
    }
}
