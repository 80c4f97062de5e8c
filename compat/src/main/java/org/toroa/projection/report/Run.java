package org.toroa.projection.report;

import java.util.List;
import org.apiguardian.api.API;
import org.toroa.models.finding.Finding;
import org.toroa.models.finding.Findings;
import org.toroa.models.method.Results;
import org.toroa.models.sefra.Assessment;
import org.toroa.models.sefra.Sampling;

/** @deprecated Toroa itself uses {@link Edition}. */
@Deprecated
public record Run(String project, long revision, String version, Sampling sampling) {
    @API(status = API.Status.INTERNAL)
    public Edition edition(Assessment assessment, Results results) {
        return new Edition(
                project,
                revision,
                version,
                assessment.settings(),
                assessment.warnings(),
                assessment.inputSha256(),
                results,
                Results.Reader.ADMINISTRATOR);
    }

    /** All that a reader of the figures must know, the gravest first. */
    public List<Finding> warnings(Assessment assessment) {
        return warnings(sampling.convergence().problems(), assessment.warnings());
    }

    public static List<Finding> warnings(List<String> convergenceProblems, Findings findings) {
        return Edition.warnings(convergenceProblems, findings);
    }
}
