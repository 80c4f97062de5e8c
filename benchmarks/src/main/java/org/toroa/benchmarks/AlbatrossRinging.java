package org.toroa.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Simulated histories of breeding wandering albatrosses, from model 2 of Barbraud et al. (2013). The paper gives the
 * survivals, the first share of class 1, and breeding and success (Table 3, category 2). The rest is chosen here.
 */
final class AlbatrossRinging {
    static final int BIRDS = 4339;
    static final int YEARS = 50;
    static final double[] SURVIVAL = {0.900, 0.949};
    static final double FIRST_SHARE_OF_CLASS_1 = 0.87;

    /** On the logit scale, a year. It leaves about a tenth in class 1 after 30 years. */
    static final double TREND = -0.13;

    private static final int FAILED = 0;
    private static final int SUCCESSFUL = 1;

    /** Adding this to either gives the state of a bird that has stayed at sea since. */
    private static final int AT_SEA = 2;

    private static final double[] BREEDING = {0.9221, 0.0684, 0.1717, 0.9934};
    private static final double[] SUCCESS = {0.6548, 0.7250, 0.3721, 0.5362};
    private static final double FAILED_WHEN_MARKED = 0.35;

    private AlbatrossRinging() {}

    /** As a MARK file. Events: 1 a failed breeder, 2 a successful one, 3 a breeder whose fate was not learnt. */
    static void write(Path file, int birds, Draws draws) throws IOException {
        double[][] detection = new double[2][YEARS];
        double[][] assignment = new double[2][YEARS];
        for (int year = 0; year < YEARS; year++) {
            // Fieldwork gets better with the years, and a failed breeder is more easily missed.
            for (int state : new int[] {FAILED, SUCCESSFUL}) {
                detection[state][year] = Draws.logistic(0.4 + 0.5 * state + 0.02 * year + 0.3 * draws.normal());
                assignment[state][year] = Draws.logistic(0.3 + 0.3 * state + 0.025 * year + 0.3 * draws.normal());
            }
        }
        // The birds that are already breeding are ringed in the first years.
        double[] marking = IntStream.range(0, YEARS)
                .mapToDouble(year -> 1 + 4 * StrictMath.exp(-year / 3.0))
                .toArray();
        SortedMap<String, Integer> counts = new TreeMap<>();
        for (int bird = 0; bird < birds; bird++) {
            counts.merge(history(draws.among(marking), detection, assignment, draws), 1, Integer::sum);
        }
        StringBuilder text =
                new StringBuilder("/* SIMULATED wandering albatrosses. No real bird is in this file. */\n");
        counts.forEach((history, count) ->
                text.append(history).append(' ').append(count).append(";\n"));
        Files.writeString(file, text);
    }

    private static String history(int marked, double[][] detection, double[][] assignment, Draws draws) {
        char[] events = "0".repeat(YEARS).toCharArray();
        double logit = StrictMath.log(FIRST_SHARE_OF_CLASS_1 / (1 - FIRST_SHARE_OF_CLASS_1)) + TREND * marked;
        double survival = SURVIVAL[draws.chance(Draws.logistic(logit)) ? 0 : 1];
        int state = draws.chance(FAILED_WHEN_MARKED) ? FAILED : SUCCESSFUL;
        for (int year = marked; year < YEARS; year++) {
            if (state < AT_SEA && (year == marked || draws.chance(detection[state][year]))) {
                events[year] = draws.chance(assignment[state][year]) ? (char) ('1' + state) : '3';
            }
            if (!draws.chance(survival)) {
                break;
            }
            state = !draws.chance(BREEDING[state])
                    ? AT_SEA + state % AT_SEA
                    : draws.chance(SUCCESS[state]) ? SUCCESSFUL : FAILED;
        }
        return new String(events);
    }
}
