package org.toroa.fit.sefra;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Groups of cohorts whose birds end up under the same capture codes at one resolution. The captures pin down their
 * sum, but hardly their shares.
 *
 * @param members the one with most captures first
 * @param overlaps false for a lone group with no observed overlap
 * @param caught roughly, under the pool's codes
 */
record Pool(int resolution, List<Integer> members, boolean overlaps, double caught) {
    /** Takes each cohort's group, of which there are {@code groups}. */
    static List<Pool> at(int resolution, int[] groupOf, int groups, Cohorts cohorts, RoughCaptures rough) {
        int[] leader = new int[groups];
        Arrays.setAll(leader, g -> g);
        Map<Integer, Integer> firstOfCode = new HashMap<>();
        for (int c = 0; c < cohorts.count; c++) {
            if (rough.overlap[c] > 0) {
                int group = groupOf[c];
                int first = firstOfCode.computeIfAbsent(cohorts.code[c * cohorts.levels + resolution], code -> group);
                leader[root(leader, group)] = root(leader, first);
            }
        }
        Map<Integer, List<Integer>> byLeader = new TreeMap<>();
        for (int g = 0; g < groups; g++) {
            byLeader.computeIfAbsent(root(leader, g), root -> new ArrayList<>()).add(g);
        }
        double[] overlap = RoughCaptures.byGroup(rough.overlap, groupOf, groups);
        double[] finest = RoughCaptures.byGroup(rough.caughtAt(0), groupOf, groups);
        double[] caught = RoughCaptures.byGroup(rough.caughtAt(resolution), groupOf, groups);
        List<Pool> pools = new ArrayList<>();
        for (List<Integer> members : byLeader.values()) {
            members.sort(Comparator.<Integer>comparingDouble(g -> -finest[g]).thenComparingDouble(g -> -overlap[g]));
            double birds = members.stream().mapToDouble(g -> caught[g]).sum();
            pools.add(new Pool(resolution, members, overlap[members.get(0)] > 0, birds));
        }
        return pools;
    }

    private static int root(int[] leader, int group) {
        int root = group;
        while (leader[root] != root) {
            root = leader[root];
        }
        return root;
    }
}
