package org.toroa.ingest.project;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.toroa.models.finding.Findings;
import org.toroa.models.finding.Place;
import org.toroa.models.fishing.Coverage;
import org.toroa.models.fishing.Stratum;
import org.toroa.models.project.Fishing;
import org.toroa.models.project.Records;

/** Missing is not zero: new observed effort must come with its captures. A correction of effort already there need not. */
final class NewEffort {
    private NewEffort() {}

    /** Takes the stored records of each batch, by name. */
    static void requireCaptures(List<Records> sent, Function<String, List<Records>> stored, Findings findings) {
        Set<String> reported = Fishing.of(sent).groupsWithCaptures().keySet();
        Set<String> corrections = new HashSet<>();
        for (Records file : sent) {
            Fishing fishing = Fishing.of(List.of(file));
            if (!reported.containsAll(fishing.groupsWith(Coverage.OBSERVED).keySet())
                    && corrects(fishing, Fishing.of(stored.apply(file.source())))) {
                corrections.add(file.file());
                findings.warn(
                        Place.file(file.file()),
                        "This replaces observed effort, and the captures already stored stay as they are.",
                        "If it adds observed fishing, send its captures too.");
            }
        }
        Fishing.of(sent.stream()
                        .filter(file -> !corrections.contains(file.file()))
                        .toList())
                .requireCaptures(findings);
    }

    private static boolean corrects(Fishing sent, Fishing replaced) {
        return replaced.captures().isEmpty() && months(replaced).containsAll(months(sent));
    }

    private static Set<Stratum> months(Fishing fishing) {
        return fishing.rows(Coverage.OBSERVED)
                .map(row -> row.stratum().withoutCell())
                .collect(Collectors.toSet());
    }
}
