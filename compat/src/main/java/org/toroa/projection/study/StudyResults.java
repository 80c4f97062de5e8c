package org.toroa.projection.study;

import org.toroa.compat.Studies;
import org.toroa.models.method.Method;
import org.toroa.models.method.Steps;
import org.toroa.models.study.Study;

/** @deprecated Toroa itself uses {@link Steps#project}. */
@Deprecated
public final class StudyResults {
    private StudyResults() {}

    public static StudyResult of(Study study, int threads) throws InterruptedException {
        Studies.checkIsOne(study.project());
        StudyResult result = StudyResult.empty();
        Studies.add(study, threads, result, Method.of(study.project())::project);
        study.findings().stopOnErrors();
        return result;
    }
}
