package org.toroa.projection.whatif;

import java.util.Set;
import java.util.function.Predicate;

/**
 * The fishing that one caller's closures and rankings may act on. Two what-ifs can be subtracted, so it is only what that caller
 * may see.
 *
 * @param owns by fishery group
 * @param releasedCells those that this revision's release shows whole. It sums them over fishery groups and months
 */
public record Reach(Predicate<String> owns, Set<Integer> releasedCells) {
    public static final Reach ALL = new Reach(group -> true, Set.of());
}
