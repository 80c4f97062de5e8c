package org.toroa.projection.report;

import org.toroa.compat.Studies;
import org.toroa.projection.study.StudyRun;

/** @deprecated Toroa itself uses {@link Edition#report}. */
@Deprecated
public final class StudyReport {
    private StudyReport() {}

    public static byte[] of(StudyRun run) {
        return Studies.edition(run).report();
    }
}
