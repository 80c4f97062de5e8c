package org.toroa.projection.recapture;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.toroa.models.recapture.RecaptureFit;
import org.toroa.models.recapture.RecaptureFit.Compared;
import org.toroa.models.recapture.RecaptureFit.Fitted;
import org.toroa.models.recapture.RecaptureRules;
import org.toroa.models.study.Study;
import org.toroa.projection.study.StudyResult;
import org.toroa.projection.viability.ViabilityResults;

/** The results of a capture-recapture project, and of any life cycle that goes on from it. */
public final class RecaptureResults {
    private RecaptureResults() {}

    public static void add(Study study, int threads, StudyResult result) throws InterruptedException {
        List<Compared> analyses = study.kept(RecaptureFit.class).orElseThrow().analyses();
        Map<String, Object> fits = new LinkedHashMap<>();
        for (int i = 0; i < analyses.size(); i++) {
            Compared analysis = analyses.get(i);
            RecaptureTables.add(analysis, result);
            Cautions.add(analysis, study.findings(), result);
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
        if (RecaptureRules.hasViability(study.settings())) {
            ViabilityResults.add(study, study.settings(), threads, result);
        }
    }
}
