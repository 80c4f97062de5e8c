package org.toroa.projection.report;

import org.toroa.models.cube.Cube;
import org.toroa.models.method.OutputTables;
import org.toroa.models.method.Results;
import org.toroa.projection.risk.Projection;

/** @deprecated Toroa itself uses {@link Edition#report}. */
@Deprecated
public final class Report {
    private Report() {}

    public static byte[] of(Run run, Projection projection, Cube cube) {
        Results results = new Results(new OutputTables());
        results.convergenceProblems().addAll(run.sampling().convergence().problems());
        results.tell(reader -> RiskStory.of(projection, run.sampling(), cube));
        return run.edition(projection.assessment(), results).report();
    }
}
