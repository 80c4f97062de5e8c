package org.toroa.projection.study;

import java.util.List;
import java.util.SortedMap;
import org.toroa.models.finding.Finding;
import org.toroa.models.finding.Findings;
import org.toroa.models.project.Settings;
import org.toroa.projection.report.Run;

/** A study's result and what produced it, with the warnings and files that its reader may see. */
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
        return Run.warnings(result.convergenceProblems(), findings);
    }
}
