package org.toroa.projection.viability;

import org.toroa.compat.Studies;
import org.toroa.models.study.Node;
import org.toroa.models.study.Study;
import org.toroa.projection.study.StudyResult;

/** @deprecated Toroa itself uses org.toroa.viability.results. */
@Deprecated
public final class ViabilityResults {
    private ViabilityResults() {}

    public static void add(Study study, Node settings, int threads, StudyResult result) throws InterruptedException {
        Studies.add(
                study,
                threads,
                result,
                (work, results) -> org.toroa.viability.results.ViabilityResults.add(work, settings, results));
    }
}
