package org.toroa.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.toroa.models.study.KindRules;
import org.toroa.platform.identity.SigningKeys;
import org.toroa.tally.Tally;
import org.toroa.testing.Project;

/** The packaged Toroa, given a kind that it was not built with. */
class SixthKindIT {
    private static final Project PROJECT = new Project(Map.of(
            "toroa.yaml",
            "kind: tally\nname: simulated\ndetection: 0.8\n",
            "counts.csv",
            "colony,birds\nNorth,30\nSouth,50\n"));

    @TempDir
    Path directory;

    private Packaged toroa;
    private Map<String, String> environment;

    /** The classes of its one folder, and the line that names it. */
    @BeforeEach
    void install() throws Exception {
        toroa = Packaged.unpack(directory);
        Path method = directory.resolve("tally");
        Path classes = Files.createDirectories(method.resolve("org/toroa/tally"));
        for (Path compiled : Folders.visible(
                Path.of(Tally.class.getResource("Tally.class").toURI()).getParent())) {
            Files.copy(compiled, classes.resolve(Folders.name(compiled)));
        }
        Files.writeString(
                Files.createDirectories(method.resolve("META-INF/services")).resolve(KindRules.class.getName()),
                Tally.class.getName());
        environment = Map.of("TOROA_METHODS", method.toString());
    }

    private Packaged.Ended withTally(Object... arguments) throws Exception {
        ProcessBuilder command = toroa.command(arguments);
        command.environment().putAll(environment);
        return toroa.finish(command.start());
    }

    @Test
    void itRunsByCommandAndHasItsReportAndItsSettings() throws Exception {
        Path folder = PROJECT.writeTo(directory.resolve("project"));
        Packaged.Ended run = withTally("run", folder);
        assertThat(run.status()).as(run.err()).isZero();
        assertThat(run.out()).contains("There are 100 birds.");
        Map<String, String> results = Project.of(folder.resolve("results")).files();
        assertThat(results.get("colonies.csv")).isEqualTo("colony,present\nNorth,37.5\nSouth,62.5\n");
        assertThat(results.get("report.html"))
                .contains("tally of birds", "There are 100 birds.", "Missed birds", "detection");
        assertThat(results.get("run.json")).contains("\"detection\" : 0.8");

        assertThat(withTally("run", folder, "--set", "detection=0.5").out()).contains("There are 160 birds.");
        assertThat(withTally("run", folder, "--set", "detection=2").err())
                .contains("detection cannot be \"2\". Give a number from 0.01 to 1.");
        assertThat(withTally("settings").out()).contains("## tally", "The share of birds that a count finds.");
        assertThat(toroa.run("run", folder).err())
                .contains("kind cannot be \"tally\"")
                .doesNotContain("first_year");

        // A Toroa without the method still clears its tables.
        Path other = new Project(Map.of("toroa.yaml", "kind: viability\nmatrix: a.csv", "a.csv", "0.9"))
                .writeTo(directory.resolve("other"));
        assertThat(toroa.run("run", other, "--out", folder.resolve("results")).status())
                .isZero();
        assertThat(folder.resolve("results/colonies.csv")).doesNotExist();
    }

    @Test
    void aMethodThatCannotBeLoadedIsNamed() throws Exception {
        Files.writeString(
                directory.resolve("tally/META-INF/services/" + KindRules.class.getName()), "org.toroa.tally.Taly");
        assertThat(withTally("settings").err())
                .contains("TOROA_METHODS", "org.toroa.tally.Taly")
                .doesNotContain("\tat ");
        environment = Map.of("TOROA_METHODS", "nowhere");
        assertThat(withTally("settings").err()).contains("There is no jar or folder \"nowhere\"");
    }

    @Test
    void itRunsOnAServerThatKeepsEachTableToItsAudience() throws Exception {
        SigningKeys keys = SigningKeys.openOrCreate(directory.resolve("keys"));
        try (Served server = Served.start(
                directory.resolve("data"),
                List.of("--keys", keys.publicKeysFile().toString()),
                environment)) {
            Member administrator =
                    new Member(server, keys.sign("simulated", "", List.of("administrator"), Duration.ofHours(1)));
            Member north =
                    new Member(server, keys.sign("simulated", "NORTH", List.of("submitter"), Duration.ofHours(1)));
            administrator.submit(
                    "birds",
                    PROJECT.files().entrySet().stream()
                            .flatMap(file -> Parts.file(file.getKey(), file.getValue()).stream())
                            .toList());
            assertThat(north.result("birds").getSummaryList()).containsExactly("There are 100 birds.");
            assertThat(north.result("birds").getFilesWithheldList()).contains("colonies.csv");
            assertThat(north.file("birds", 0, "total.csv")).isEqualTo("present\n100\n");
            assertThat(north.file("birds", 0, "report.html")).contains("Missed birds");
            assertThat(administrator.file("birds", 0, "colonies.csv")).contains("North,37.5");

            // The default is not stored, and must be there all the same.
            administrator.submit("birds", Parts.file("toroa.yaml", "kind: tally\nname: simulated\n"));
            assertThat(administrator.result("birds").getSummaryList()).containsExactly("There are 80 birds.");
        }
    }
}
