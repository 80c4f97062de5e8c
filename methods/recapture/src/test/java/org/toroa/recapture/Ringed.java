package org.toroa.recapture;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.toroa.testing.Csv;
import org.toroa.testing.Project;
import org.toroa.testing.Stages;
import org.toroa.testing.Stages.Ran;

/** Small capture-recapture projects, all simulated. */
final class Ringed {
    private Ringed() {}

    static Project project(String file, String content, String settings) {
        return new Project(
                Map.of("toroa.yaml", "kind: recapture\nhistories: " + file + "\n" + settings + "\n", file, content));
    }

    static Ran fit(List<String> histories, String settings) throws IOException, InterruptedException {
        return Stages.run(project("birds.csv", "ch\n" + String.join("\n", histories) + "\n", settings));
    }

    static double deviance(Ran fit) {
        return fit.table("models.csv").value("minus_2_log_likelihood");
    }

    static Csv estimate(Ran fit, String name) {
        return fit.table("estimates.csv").where("parameter", name);
    }
}
