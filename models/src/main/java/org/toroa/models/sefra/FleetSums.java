package org.toroa.models.sefra;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.toroa.models.fishing.Tally;
import org.toroa.models.project.Period;

/**
 * One fishery group's fishing over a span of years.
 *
 * @param fishery its place among the assessment's fishery groups
 * @param years the whole period, for rows that have no year
 * @param captures by code
 * @param observed by taxon; {@code total} likewise
 */
public record FleetSums(
        int fishery, Period years, List<Tally> captures, List<Exposure> observed, List<Exposure> total) {
    /** The sum of those of {@code parts} that lie within {@code years}. All parts must be of one fishery group. */
    static FleetSums within(Period years, List<FleetSums> parts) {
        FleetSums first = parts.get(0);
        List<Tally> captures = new ArrayList<>(Collections.nCopies(first.captures.size(), Tally.NONE));
        List<Exposure> observed = new ArrayList<>(Collections.nCopies(first.observed.size(), Exposure.NONE));
        List<Exposure> total = new ArrayList<>(observed);
        for (FleetSums part : parts) {
            if (years.contains(part.years.firstYear()) && years.contains(part.years.lastYear())) {
                for (int k = 0; k < captures.size(); k++) {
                    captures.set(k, captures.get(k).plus(part.captures.get(k)));
                }
                for (int s = 0; s < observed.size(); s++) {
                    observed.set(s, observed.get(s).plus(part.observed.get(s)));
                    total.set(s, total.get(s).plus(part.total.get(s)));
                }
            }
        }
        return new FleetSums(first.fishery, years, captures, observed, total);
    }

    /** Whether observers watched any fishing where an assessed species could be caught. */
    public boolean isObserved() {
        return observed.stream().anyMatch(exposure -> exposure.atLarge() > 0);
    }

    public boolean isFished() {
        return total.stream().anyMatch(exposure -> exposure.atLarge() > 0);
    }

    public long caught() {
        return captures.stream().mapToLong(Tally::caught).sum();
    }
}
