package org.toroa.models.lifecycle;

import java.util.List;
import java.util.Set;
import org.toroa.compat.Studies;
import org.toroa.models.finding.Findings;
import org.toroa.models.study.Node;
import org.toroa.models.study.Study;

/** @deprecated Toroa itself uses {@link LifeCycles}. */
@Deprecated
public final class LifeCycleReader {
    private LifeCycleReader() {}

    public static List<StageModel> models(Node settings, Study study) {
        return LifeCycles.models(settings, Studies.work(study));
    }

    public static void check(Node settings, Findings findings) {
        LifeCycles.check(settings, findings);
    }

    public static LifeCycle written(
            Node settings, Set<String> survivals, EstimatedRates estimated, LifeCycle.Years years, Findings findings) {
        return LifeCycles.written(
                settings, survivals, new FittedRates(estimated.rates(), estimated.covariances()), years, findings);
    }
}
