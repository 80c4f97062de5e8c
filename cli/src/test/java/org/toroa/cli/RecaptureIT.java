package org.toroa.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.toroa.testing.Project;
import org.toroa.testing.RingedBirds;

class RecaptureIT {
    @Test
    void aNewSeasonsSightingsUpdateSurvivalAndViability(@TempDir Path directory) throws Exception {
        Packaged toroa = Packaged.unpack(directory);
        List<String> birds = RingedBirds.simulate(300, 6, bird -> 0.8, 0.6);
        IntFunction<String> season = at -> IntStream.range(0, birds.size())
                .filter(bird -> birds.get(bird).charAt(at) == '1')
                .mapToObj(bird -> "R" + bird + "," + (2001 + at) + "\n")
                .collect(Collectors.joining());
        Project project = new Project(Map.of())
                .with("toroa.yaml", """
                        kind: recapture
                        name: ringed
                        simulated: true
                        histories: sightings-*.csv
                        models: {constant: {}, yearly: {p: time}}
                        stages: [adult]
                        survival: {adult: {adult: phi}}
                        births: {adult: {adult: 0.15}}
                        projection: {start: 100, years: 10, trajectories: 200}
                        """)
                .with(
                        "sightings-early.csv",
                        "ring,year\n" + IntStream.range(0, 5).mapToObj(season).collect(Collectors.joining()));
        Path whole = project.with("sightings-2006.csv", "ring,year\n" + season.apply(5))
                .writeTo(directory.resolve("whole"));
        List<String> growth = new ArrayList<>();
        try (Served served = Served.start(directory.resolve("data"))) {
            for (Path sent :
                    List.of(project.writeTo(directory.resolve("early")), whole.resolve("sightings-2006.csv"))) {
                Packaged.Ended ended =
                        toroa.run("submit", sent, "--server", served.url(), "--project", "ringed", "--wait");
                assertThat(ended.status()).as(ended.err()).isZero();
                growth.add(ended.out()
                        .lines()
                        .filter(line -> line.startsWith("baseline"))
                        .findFirst()
                        .orElseThrow());
            }
            assertThat(toroa.run("results", "ringed", "--server", served.url(), "--out", directory.resolve("2"))
                            .status())
                    .isZero();
        }
        assertThat(growth).doesNotHaveDuplicates();
        Packaged.Ended run = toroa.run("run", whole, "--out", directory.resolve("run"));
        assertThat(run.status()).as(run.err()).isZero();
        assertThat(run.out()).contains("Yearly survival is", "QAICc");
        for (String file : List.of("models.csv", "estimates.csv", "viability.csv")) {
            assertThat(Files.readString(directory.resolve("2").resolve(file)))
                    .isEqualTo(Files.readString(directory.resolve("run").resolve(file)));
        }
        assertThat(Files.readString(directory.resolve("run/report.html")))
                .contains("QAICc", "p over time", "3.SR", "estimates-1-1");
    }
}
