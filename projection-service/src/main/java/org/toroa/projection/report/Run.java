package org.toroa.projection.report;

import java.util.ArrayList;
import java.util.List;
import org.toroa.models.finding.Finding;
import org.toroa.models.finding.Findings;
import org.toroa.models.finding.Place;
import org.toroa.models.finding.Words;
import org.toroa.models.sefra.Assessment;
import org.toroa.models.sefra.Sampling;

/** What produced a result. */
public record Run(String project, long revision, String version, Sampling sampling) {
    /** All that a reader of the figures must know, the gravest first. */
    public List<Finding> warnings(Assessment assessment) {
        return warnings(sampling.convergence().problems(), assessment.warnings());
    }

    public static List<Finding> warnings(List<String> convergenceProblems, Findings findings) {
        List<Finding> warnings = new ArrayList<>();
        for (String problem : convergenceProblems) {
            warnings.add(new Finding(Place.PROJECT, "The fit did not converge: " + problem + ".", ""));
        }
        warnings.addAll(findings.warnings());
        long more = findings.warningsNotListed();
        if (more > 0) {
            warnings.add(new Finding(Place.PROJECT, "And " + Words.count(more, "more warning") + ".", ""));
        }
        return warnings;
    }
}
