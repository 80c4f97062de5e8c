package org.toroa.projection.management;

import org.toroa.compat.Studies;
import org.toroa.models.study.Study;
import org.toroa.projection.study.StudyResult;

/** @deprecated Toroa itself uses org.toroa.viability.management. */
@Deprecated
public final class ManagementResults {
    private ManagementResults() {}

    public static void add(Study study, int threads, StudyResult result) throws InterruptedException {
        Studies.add(study, threads, result, org.toroa.viability.management.ManagementResults::add);
    }
}
