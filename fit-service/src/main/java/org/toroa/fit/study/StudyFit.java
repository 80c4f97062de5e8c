package org.toroa.fit.study;

import java.util.function.DoubleConsumer;
import org.toroa.fit.population.PopulationFit;
import org.toroa.fit.recapture.RecaptureFitter;
import org.toroa.fit.regression.StudyRegressions;
import org.toroa.models.study.Study;

/** The fit stage of each kind of study. It keeps its estimates in the study. */
public final class StudyFit {
    private StudyFit() {}

    /** {@code progress} is told the share that is done. */
    public static void run(Study study, int threads, DoubleConsumer progress) throws InterruptedException {
        switch (study.project().kind()) {
            case VIABILITY, MANAGEMENT ->
                StudyRegressions.fit(study, study.settings().at("regressions"));
            case POPULATION -> PopulationFit.run(study, threads, progress);
            case RECAPTURE -> RecaptureFitter.run(study, threads, progress);
            case SEFRA -> throw new IllegalArgumentException("SEFRA is no study");
        }
        study.findings().stopOnErrors();
    }
}
