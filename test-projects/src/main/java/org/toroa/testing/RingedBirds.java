package org.toroa.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;

/** Simulated encounter histories. */
public final class RingedBirds {
    private RingedBirds() {}

    /** Birds are marked on each occasion in turn, the last included. */
    public static List<String> simulate(
            int birds, int occasions, IntToDoubleFunction survivalOfBird, double detection) {
        Random random = new Random(1);
        List<String> histories = new ArrayList<>();
        for (int bird = 0; bird < birds; bird++) {
            char[] events = "0".repeat(occasions).toCharArray();
            events[bird % occasions] = '1';
            for (int occasion = bird % occasions + 1;
                    occasion < occasions && random.nextDouble() < survivalOfBird.applyAsDouble(bird);
                    occasion++) {
                events[occasion] = random.nextDouble() < detection ? '1' : '0';
            }
            histories.add(new String(events));
        }
        return histories;
    }
}
