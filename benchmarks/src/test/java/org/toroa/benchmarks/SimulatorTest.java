package org.toroa.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SimulatorTest {
    private static final Path EXAMPLE = Path.of(System.getProperty("toroa.root"), "examples/southern-ocean");

    @Test
    void theExampleIsWhatTheSimulatorMakes(@TempDir Path made) throws IOException {
        Simulator.main(new String[] {"example", made.toString()});
        assertThat(files(EXAMPLE)).isNotEmpty().isEqualTo(files(made));
        for (Path file : files(made)) {
            assertThat(EXAMPLE.resolve(file)).hasSameBinaryContentAs(made.resolve(file));
        }
    }

    @Test
    void theRingingExamplesAreWhatTheSimulatorMakes(@TempDir Path made) throws IOException {
        Simulator.main(
                new String[] {"ringed-albatrosses", made.resolve("albatrosses").toString(), "" + AlbatrossRinging.BIRDS
                });
        Simulator.main(
                new String[] {"ringed-shearwaters", made.resolve("shearwaters").toString()});
        assertThat(EXAMPLE.resolveSibling("wandering-albatross/simulated-histories.inp"))
                .hasSameBinaryContentAs(made.resolve("albatrosses"));
        assertThat(EXAMPLE.resolveSibling("balearic-shearwater-ringing/simulated-sightings.csv"))
                .hasSameBinaryContentAs(made.resolve("shearwaters"));
    }

    @Test
    void aLogbookHasTheRowsAskedForFromEveryFleetAndYear(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("sets.csv");
        Simulator.main(new String[] {"sets", file.toString(), "20000"});
        List<String[]> rows = Files.readAllLines(file).stream()
                .skip(1)
                .map(line -> line.split(",", -1))
                .toList();
        assertThat(rows).hasSize(20_000);
        assertThat(rows.stream().map(row -> row[0]).distinct()).hasSize(30);
        assertThat(rows.stream().map(row -> row[2].substring(0, 4)).distinct()).hasSize(12);
    }

    private static List<Path> files(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(Files::isRegularFile)
                    .map(folder::relativize)
                    .filter(file -> !file.startsWith("results") && !file.endsWith("README.md"))
                    .sorted()
                    .toList();
        }
    }
}
