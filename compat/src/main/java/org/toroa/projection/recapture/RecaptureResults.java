package org.toroa.projection.recapture;

import org.toroa.compat.Studies;
import org.toroa.models.study.Study;
import org.toroa.projection.study.StudyResult;

/** @deprecated Toroa itself uses org.toroa.recapture.results. */
@Deprecated
public final class RecaptureResults {
    private RecaptureResults() {}

    public static void add(Study study, int threads, StudyResult result) throws InterruptedException {
        Studies.add(study, threads, result, org.toroa.recapture.results.RecaptureResults::add);
    }
}
