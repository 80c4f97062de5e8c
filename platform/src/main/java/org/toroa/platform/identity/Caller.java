package org.toroa.platform.identity;

import com.google.protobuf.util.Timestamps;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.toroa.models.finding.Words;
import org.toroa.proto.common.v1.CommonProto.Actor;

/**
 * Who is calling, by their token.
 *
 * @param agency empty if the token names none
 * @param roles as the token spells them; those that Toroa does not know allow nothing
 */
public record Caller(String subject, String agency, List<String> roles, String tokenId, Instant expiry) {
    /** Everyone, on a server with no authentication. */
    public static final Caller LOCAL =
            new Caller("local", "", List.of(Role.ADMINISTRATOR.toString(), Role.OPERATOR.toString()), "", Instant.MAX);

    public boolean is(Role wanted, String project) {
        return holds(wanted, scope -> scope.isEmpty() || scope.equals(":" + project));
    }

    public boolean isAnywhere(Role wanted) {
        return holds(wanted, scope -> scope.isEmpty() || scope.startsWith(":"));
    }

    /** The agency that it writes for in a project; empty if there is none. An administrator's own does not count. */
    public String submittingAgency(String project) {
        return roles.contains(Role.SUBMITTER.toString()) || roles.contains(Role.SUBMITTER + ":" + project)
                ? agency
                : "";
    }

    private boolean holds(Role wanted, Predicate<String> scopeFits) {
        return Arrays.stream(Role.values())
                .filter(role -> role.includes(wanted))
                .map(Role::toString)
                .anyMatch(role -> roles.stream()
                        .anyMatch(given -> given.startsWith(role) && scopeFits.test(given.substring(role.length()))));
    }

    /** Whose quota it uses. */
    public String party() {
        return agency.isEmpty() ? "subject " + subject : "agency " + agency;
    }

    public Actor actingNow() {
        return Actor.newBuilder()
                .setSubject(subject)
                .setAgency(agency)
                .setTokenId(tokenId)
                .setTime(Timestamps.fromMillis(System.currentTimeMillis()))
                .build();
    }

    /** Safe for a log. */
    @Override
    public String toString() {
        return Words.printable(Words.quote(subject) + (agency.isEmpty() ? "" : " of " + agency));
    }
}
