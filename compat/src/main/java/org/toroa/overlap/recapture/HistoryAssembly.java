package org.toroa.overlap.recapture;

import org.toroa.compat.Studies;
import org.toroa.models.study.Study;

/** @deprecated Toroa itself uses org.toroa.recapture.histories. */
@Deprecated
public final class HistoryAssembly {
    private HistoryAssembly() {}

    public static void run(Study study) {
        org.toroa.recapture.histories.HistoryAssembly.run(Studies.work(study));
    }
}
