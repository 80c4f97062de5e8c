package org.toroa.fit.study;

import java.util.function.DoubleConsumer;
import org.toroa.compat.Studies;
import org.toroa.models.method.Steps;
import org.toroa.models.study.Study;

/** @deprecated Toroa itself uses {@link Steps#fit}. */
@Deprecated
public final class StudyFit {
    private StudyFit() {}

    public static void run(Study study, int threads, DoubleConsumer progress) throws InterruptedException {
        Studies.checkIsOne(study.project());
        Steps.fit(Studies.work(study, threads, progress));
    }
}
