package org.toroa.fit.population;

import java.util.function.DoubleConsumer;
import org.toroa.compat.Studies;
import org.toroa.models.study.Study;

/** @deprecated Toroa itself uses org.toroa.population.fit. */
@Deprecated
public final class PopulationFit {
    private PopulationFit() {}

    public static void run(Study study, int threads, DoubleConsumer progress) throws InterruptedException {
        org.toroa.population.fit.PopulationFit.run(Studies.work(study, threads, progress));
    }
}
