package org.toroa.models.sefra;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.toroa.models.project.Period;

/**
 * A fishery group in one time block: what has a catchability and an identification vector of its own.
 *
 * @param index its place among all of them, which run by fishery group, then block
 * @param label the fishery group, and the block where there are several: {@code JPN,2012-2016}
 * @param proxy the observed fishery group that stands in for this one; empty for none
 */
public record FleetBlock(int index, String fisheryGroup, String label, FleetSums sums, boolean observed, String proxy) {
    static List<FleetBlock> all(Assessment assessment) {
        List<Period> periods = assessment.model().blocks(assessment.settings().period());
        List<String> groups = assessment.fisheryGroups();
        List<FleetBlock> all = new ArrayList<>();
        for (int f = 0; f < groups.size(); f++) {
            String group = groups.get(f);
            String proxy = assessment.model().fleet(group).proxy();
            for (Period period : periods) {
                FleetSums sums = assessment.within(f, period);
                boolean standsIn = !sums.isObserved()
                        && groups.contains(proxy)
                        && assessment.within(groups.indexOf(proxy), period).isObserved();
                String label = periods.size() == 1 ? group : group + "," + period.label();
                all.add(new FleetBlock(all.size(), group, label, sums, sums.isObserved(), standsIn ? proxy : ""));
            }
        }
        return all;
    }

    public int fishery() {
        return sums.fishery();
    }

    public Period years() {
        return sums.years();
    }

    /** Whether it has deaths that rest on no observer of its own. */
    public boolean isExtrapolated() {
        return !observed && sums.isFished();
    }

    /** Where its catchability comes from. */
    public String basis() {
        return basis(observed, proxy);
    }

    public static String basis(boolean observed, String proxy) {
        return observed
                ? "observed"
                : proxy.isEmpty() ? "unobserved: spread among observed fleets" : "unobserved: proxy " + proxy;
    }

    /** Where the deaths of a fishery group come from, given all its blocks. */
    public static String basis(List<FleetBlock> blocks) {
        List<FleetBlock> extrapolated =
                blocks.stream().filter(FleetBlock::isExtrapolated).toList();
        if (extrapolated.isEmpty() || blocks.size() == 1) {
            return basis(blocks.stream().anyMatch(FleetBlock::observed), blocks.get(0).proxy);
        }
        return extrapolated.stream()
                .map(block -> block.basis() + " in " + block.years().label())
                .collect(Collectors.joining("; "));
    }
}
