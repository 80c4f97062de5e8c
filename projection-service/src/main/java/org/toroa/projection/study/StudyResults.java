package org.toroa.projection.study;

import org.toroa.models.study.Study;
import org.toroa.projection.management.ManagementResults;
import org.toroa.projection.population.PopulationResults;
import org.toroa.projection.recapture.RecaptureResults;
import org.toroa.projection.viability.ViabilityResults;

/** The projection stage of each kind of study. */
public final class StudyResults {
    private StudyResults() {}

    public static StudyResult of(Study study, int threads) throws InterruptedException {
        StudyResult result = StudyResult.empty();
        switch (study.project().kind()) {
            case VIABILITY -> ViabilityResults.add(study, study.settings(), threads, result);
            case MANAGEMENT -> ManagementResults.add(study, threads, result);
            case POPULATION -> PopulationResults.add(study, result);
            case RECAPTURE -> RecaptureResults.add(study, threads, result);
            case SEFRA -> throw new IllegalArgumentException("SEFRA is no study");
        }
        study.findings().stopOnErrors();
        return result;
    }
}
