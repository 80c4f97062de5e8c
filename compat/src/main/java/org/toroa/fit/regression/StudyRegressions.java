package org.toroa.fit.regression;

import org.toroa.compat.Studies;
import org.toroa.models.study.Node;
import org.toroa.models.study.Study;
import org.toroa.viability.regression.Regressions;

/** @deprecated Toroa itself uses {@link Regressions}. */
@Deprecated
public final class StudyRegressions {
    private StudyRegressions() {}

    public static void fit(Study study, Node regressions) {
        Regressions.fit(Studies.work(study), regressions);
    }
}
