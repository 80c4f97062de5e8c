package org.toroa.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.toroa.benchmarks.CalibrationStudy.Outcome;
import org.toroa.models.fishing.Tally;
import org.toroa.models.sefra.Assessment;
import org.toroa.models.sefra.FleetSums;
import org.toroa.numerics.sampler.SamplerOptions;
import org.toroa.projection.check.Checks;
import org.toroa.projection.check.PriorUpdate;

/** The short form of {@code benchmarks/run calibrate}. All its data is simulated. */
class CalibrationTest {
    private static final Path EXAMPLE = Path.of("../examples/southern-ocean");

    private static void assertPassed(List<Outcome> outcomes, int count) {
        assertThat(outcomes).hasSize(count).allMatch(Outcome::passed);
    }

    @Test
    void ranksAreUniform() throws IOException {
        CalibrationStudy study = new CalibrationStudy(EXAMPLE);
        assertPassed(study.sound("default model", List.of(), 300), 7);
        assertPassed(study.sound("every option", Calibration.ALL_OPTIONS, 100), 9);
    }

    @Test
    void aBugInTheLikelihoodIsCaught() throws IOException {
        assertPassed(List.of(new CalibrationStudy(EXAMPLE).caught(Bug.STATUS_SWAPPED, 60)), 1);
    }

    @Test
    @EnabledIfSystemProperty(named = "toroa.slow", matches = "true")
    void onClusteredCapturesThePoissonWarnsAndTheNegativeBinomialCovers() throws IOException {
        assertPassed(new CalibrationStudy(EXAMPLE).clustered(250), 4);
    }

    /**
     * Half of the white-capped albatrosses that are identified to a complex are put down as Buller's. The shifts lie
     * more than ten Monte Carlo errors from the warning's limit, on either side, so the sampler's seed cannot matter.
     */
    @Test
    void misidentificationMovesThePriorsAndTheReportsRemedyMendsIt() throws IOException {
        Example example = new Example(EXAMPLE, List.of());
        List<String> manyBirds = List.of("model.log_q_mean=4", "model.log_q_sd=0.1");
        Assessment fine = example.assess(Stream.concat(manyBirds.stream(), Stream.of("model.resolution=subgenus"))
                .toList());
        Assessment coarse = example.assess(manyBirds);
        Draws draws = new Draws(1);
        PriorDraw truth = new PriorDraw(fine, draws);
        List<FleetSums> misread = new ArrayList<>();
        List<FleetSums> movedUp = new ArrayList<>();
        for (FleetSums year : fine.sums()) {
            List<Tally> captures = Observers.AS_MODELLED.record(fine, truth, year, draws);
            long shy = captures.get(fine.codes().indexOf("DST")).caught();
            captures.set(fine.codes().indexOf("DST"), new Tally(shy - shy / 2, 0, 0));
            captures.set(
                    fine.codes().indexOf("DIB"),
                    captures.get(fine.codes().indexOf("DIB")).plus(new Tally(shy / 2, 0, 0)));
            misread.add(Bug.NONE.plant(year, captures));
            movedUp.add(Bug.NONE.plant(year, atGenus(captures, fine, coarse)));
        }
        Checks checks = Calibration.fit(fine, misread, SamplerOptions.DEFAULT).checks();
        assertThat(checks.moved()).extracting(PriorUpdate::species).isNotEmpty().isSubsetOf("TWD", "DSB", "DIW", "DIP");
        assertThat(Math.abs(checks.moved().get(0).shift())).isGreaterThan(2);
        assertThat(checks.warnings(fine.model()).get(0).cause()).contains("moved biological inputs", "of DSB (");
        assertThat(Calibration.fit(coarse, movedUp, SamplerOptions.DEFAULT)
                        .checks()
                        .priors())
                .filteredOn(update -> List.of("TWD", "DSB").contains(update.species()))
                .hasSize(4)
                .allMatch(update -> Math.abs(update.shift()) < 0.7);
    }

    private static List<Tally> atGenus(List<Tally> captures, Assessment fine, Assessment coarse) {
        Map<String, String> genusOf = new HashMap<>();
        fine.taxa()
                .forEach(
                        taxon -> genusOf.put(taxon.codes().get(0), taxon.codes().get(1)));
        List<Tally> sums = new ArrayList<>(Collections.nCopies(coarse.codes().size(), Tally.NONE));
        for (int k = 0; k < captures.size(); k++) {
            int code = coarse.codes()
                    .indexOf(genusOf.getOrDefault(
                            fine.codes().get(k), fine.codes().get(k)));
            sums.set(code, sums.get(code).plus(captures.get(k)));
        }
        return sums;
    }
}
