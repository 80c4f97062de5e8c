package org.toroa.projection.output;

import org.toroa.compat.Studies;
import org.toroa.projection.study.StudyRun;

/** @deprecated Toroa itself uses {@link RunRecord}. */
@Deprecated
public final class StudyRecord {
    private StudyRecord() {}

    public static byte[] of(StudyRun run) {
        return RunRecord.of(Studies.edition(run));
    }
}
