package org.toroa.benchmarks.population;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.toroa.projection.population.Interval;

class CoverageStudyTest {
    /** A right interval, made twice as wide, misses about once in ten thousand times. */
    @Test
    void oneColonyOfTheStudyHasIntervalsAboutTheTruth() throws IOException, InterruptedException {
        CoverageStudy.Outcome outcome = new CoverageStudy().fit(1);
        assertThat(outcome.converged()).isTrue();
        assertThat(outcome.blamed()).isEqualTo("Illegal");
        assertThat(outcome.trials()).hasSize(18).allSatisfy(trial -> {
            Interval found = trial.interval();
            assertThat(trial.truth())
                    .as(trial.quantity())
                    .isBetween(2 * found.lower() - found.value(), 2 * found.upper() - found.value());
        });
    }
}
