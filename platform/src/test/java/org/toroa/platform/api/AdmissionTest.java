package org.toroa.platform.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import com.google.rpc.RetryInfo;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.toroa.platform.identity.Caller;

class AdmissionTest {
    private record Limits(
            long submissionBytes,
            long storedBytes,
            int submissionsPerMinute,
            int uploadsAtOnce,
            int streamsAtOnce,
            long samplerIterations,
            long stageSeconds)
            implements Quotas {}

    private static Caller of(String subject, String agency) {
        return new Caller(subject, agency, List.of(), "", Instant.MAX);
    }

    @Test
    void anAgencysPeopleShareItsRateAndNoOneElses() throws Exception {
        Admission admission = new Admission(new Limits(0, 0, 2, 0, 0, 0, 0));
        admission.admit(of("one", "NZL"), true).run();
        admission.admit(of("two", "NZL"), true).run();
        var refusal = Refusals.statusOf(catchThrowable(() -> admission.admit(of("three", "NZL"), true)));
        assertThat(refusal.getMessage()).contains("2 submissions a minute");
        assertThat(refusal.getDetails(0).unpack(RetryInfo.class).getRetryDelay().getSeconds())
                .isBetween(1L, 30L);
        admission.admit(of("three", "NZL"), false).run();
        admission.admit(of("one", "JPN"), true).run();
    }
}
