package org.toroa.recapture.results;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.toroa.models.method.Results;
import org.toroa.models.method.Work;
import org.toroa.models.recapture.RecaptureFit.Compared;
import org.toroa.models.recapture.RecaptureFit.Fitted;
import org.toroa.models.recapture.RecaptureParts;
import org.toroa.models.recapture.RecaptureRules;
import org.toroa.viability.results.ViabilityResults;

/** The results of a capture-recapture project, and of any life cycle that goes on from it. */
public final class RecaptureResults {
    private RecaptureResults() {}

    public static void add(Work work, Results result) throws InterruptedException {
        List<Compared> analyses = work.get(RecaptureParts.FIT).analyses();
        Map<String, Object> fits = new LinkedHashMap<>();
        for (int i = 0; i < analyses.size(); i++) {
            Compared analysis = analyses.get(i);
            RecaptureTables.add(analysis, result);
            Cautions.add(analysis, work.findings(), result);
            new RecaptureChapters(analysis, i + 1).addTo(result);
            for (Fitted model : analysis.models()) {
                fits.put(
                        model.name(),
                        new TreeMap<>(Map.of(
                                "seconds",
                                model.seconds(),
                                "gradients",
                                model.gradients(),
                                "distinct_histories",
                                analysis.histories())));
            }
        }
        result.facts().put("fits", fits);
        if (RecaptureRules.hasViability(work.settings())) {
            ViabilityResults.add(work, work.settings(), result);
        }
    }
}
