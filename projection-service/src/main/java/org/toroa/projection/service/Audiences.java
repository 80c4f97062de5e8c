package org.toroa.projection.service;

import java.util.Set;
import org.toroa.proto.log.v1.Access;
import org.toroa.proto.log.v1.Audience;

/** Who may read each file of a result: as its table declared when the result was made. */
final class Audiences {
    // The first release stored no audiences. These lists are what its results were published under, so never change
    // them.
    private static final Set<String> FOR_ALL = Set.of(
            "risk.csv",
            "catchability.csv",
            "live-capture.csv",
            "identification.csv",
            "annual-captures-fit.csv",
            "deaths-by-fishery.csv",
            "dispersion.csv",
            "prior-posterior.csv",
            "predictive-checks.csv",
            "sensitivity.csv",
            "model-comparison.csv",
            "viability.csv",
            "draws.csv");
    private static final Set<String> BY_FISHERY_GROUP = Set.of(
            "overlap-observed.csv",
            "overlap-total.csv",
            "raised-effort.csv",
            "loo.csv",
            "zero-overlap-captures.csv",
            "population-in-fished-cells.csv");
    private static final Set<String> WITH_MEMBERS_VERSION = Set.of("findings.csv", "run.json", "report.html");

    private Audiences() {}

    static Audience of(String file, Access access) {
        if (access.containsAudiences(file)) {
            return access.getAudiencesOrThrow(file);
        }
        if (FOR_ALL.contains(file)
                || file.startsWith("released-")
                || access.getOpenResultsList().contains(file)) {
            return Audience.AUDIENCE_MEMBERS;
        }
        if (BY_FISHERY_GROUP.contains(file)) {
            return Audience.AUDIENCE_OWN_FISHERY_GROUPS;
        }
        if (WITH_MEMBERS_VERSION.contains(file)) {
            return Audience.AUDIENCE_MEMBERS_VERSION;
        }
        return file.equals("inputs.csv") ? Audience.AUDIENCE_OWN_FILES : Audience.AUDIENCE_ADMINISTRATOR;
    }
}
