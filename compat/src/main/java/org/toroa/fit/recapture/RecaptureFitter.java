package org.toroa.fit.recapture;

import java.util.function.DoubleConsumer;
import org.toroa.compat.Studies;
import org.toroa.models.study.Study;

/** @deprecated Toroa itself uses org.toroa.recapture.fit. */
@Deprecated
public final class RecaptureFitter {
    private RecaptureFitter() {}

    public static void run(Study study, int threads, DoubleConsumer progress) throws InterruptedException {
        org.toroa.recapture.fit.RecaptureFitter.run(Studies.work(study, threads, progress));
    }
}
