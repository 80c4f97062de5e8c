package org.toroa.projection.study;

import java.util.List;
import java.util.SortedMap;
import org.toroa.models.finding.Finding;
import org.toroa.models.finding.Findings;
import org.toroa.models.project.Settings;
import org.toroa.projection.report.Edition;

/** @deprecated Toroa itself uses {@link Edition}. */
@Deprecated
public record StudyRun(
        String project,
        long revision,
        String version,
        Settings settings,
        Findings findings,
        SortedMap<String, String> inputSha256,
        StudyResult result) {
    /** The gravest first. */
    public List<Finding> warnings() {
        return Edition.warnings(result.convergenceProblems(), findings);
    }
}
