package org.toroa.fit.sefra;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Finds, at one resolution, the sets of π groups whose birds end up under the same capture codes. */
final class IdentificationBlocks {
    private IdentificationBlocks() {}

    /**
     * @param piGroups the one with most captures first
     * @param overlaps false for a lone group with no observed overlap
     * @param caught roughly, under the block's codes
     */
    record Block(int resolution, List<Integer> piGroups, boolean overlaps, double caught) {}

    static List<Block> at(int resolution, int levels, int piGroups, Cohorts cohorts, RoughCaptures rough) {
        int[] leader = new int[piGroups];
        for (int g = 0; g < piGroups; g++) {
            leader[g] = g;
        }
        Map<Integer, Integer> firstOfCode = new HashMap<>();
        for (int c = 0; c < cohorts.count; c++) {
            if (rough.overlap[c] > 0) {
                int group = cohorts.piGroup[c];
                int first = firstOfCode.computeIfAbsent(cohorts.code[c * levels + resolution], code -> group);
                leader[root(leader, group)] = root(leader, first);
            }
        }
        Map<Integer, List<Integer>> members = new TreeMap<>();
        for (int g = 0; g < piGroups; g++) {
            members.computeIfAbsent(root(leader, g), root -> new ArrayList<>()).add(g);
        }
        double[] overlap = RoughCaptures.byGroup(rough.overlap, cohorts.piGroup, piGroups);
        double[] finest = RoughCaptures.byGroup(rough.caughtAt(0), cohorts.piGroup, piGroups);
        double[] caught = RoughCaptures.byGroup(rough.caughtAt(resolution), cohorts.piGroup, piGroups);
        List<Block> blocks = new ArrayList<>();
        for (List<Integer> groups : members.values()) {
            groups.sort(Comparator.<Integer>comparingDouble(g -> -finest[g]).thenComparingDouble(g -> -overlap[g]));
            double birds = groups.stream().mapToDouble(g -> caught[g]).sum();
            blocks.add(new Block(resolution, groups, overlap[groups.get(0)] > 0, birds));
        }
        return blocks;
    }

    private static int root(int[] leader, int group) {
        int root = group;
        while (leader[root] != root) {
            root = leader[root];
        }
        return root;
    }
}
