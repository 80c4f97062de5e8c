package org.toroa.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import org.toroa.cli.Stages.Studied;

/** Small capture-recapture projects, all simulated. */
final class Ringed {
    private Ringed() {}

    static Project project(String file, String content, String settings) {
        return new Project(
                Map.of("toroa.yaml", "kind: recapture\nhistories: " + file + "\n" + settings + "\n", file, content));
    }

    static Studied fit(List<String> histories, String settings) throws IOException, InterruptedException {
        return Stages.study(project("birds.csv", "ch\n" + String.join("\n", histories) + "\n", settings));
    }

    static double deviance(Studied fit) {
        return fit.table("models.csv").value("minus_2_log_likelihood");
    }

    static Csv estimate(Studied fit, String name) {
        return fit.table("estimates.csv").where("parameter", name);
    }

    /** Birds are marked on each occasion in turn, the last included. */
    static List<String> simulate(int birds, int occasions, IntToDoubleFunction survivalOfBird, double detection) {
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
