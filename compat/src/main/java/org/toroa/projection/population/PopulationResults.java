package org.toroa.projection.population;

import org.toroa.compat.Studies;
import org.toroa.models.study.Study;
import org.toroa.projection.study.StudyResult;

/** @deprecated Toroa itself uses org.toroa.population.results. */
@Deprecated
public final class PopulationResults {
    private PopulationResults() {}

    public static void add(Study study, StudyResult result) throws InterruptedException {
        Studies.add(study, 1, result, org.toroa.population.results.PopulationResults::add);
    }
}
