package org.toroa.models.finding;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class FindingsTest {
    @Test
    void aWarningThatEveryTripHasDoesNotCrowdOutAGraverOne() {
        Findings findings = new Findings();
        for (int trip = 0; trip < 1000; trip++) {
            findings.warn(Place.file("trip " + trip), "It has no month.", "Give one.");
        }
        findings.warn(Place.file("trip 7 again"), "It may count twice.", "Withdraw one.");
        assertThat(findings.warnings()).extracting(Finding::cause).contains("It may count twice.");
        assertThat(findings.warnings().size() + findings.warningsNotListed()).isEqualTo(1001);
    }
}
