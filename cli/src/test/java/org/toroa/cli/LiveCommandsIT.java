package org.toroa.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.toroa.cli.Packaged.Ended;
import org.toroa.platform.identity.SigningKeys;
import org.toroa.testing.Project;
import org.toroa.testing.Slow;

/** The packaged command against a packaged toroa serve, as an administrator and two agencies use it. */
class LiveCommandsIT {
    private static final Project SHARED = new Project(Map.of())
            .with("toroa.yaml", Project.gridded().files().get("toroa.yaml"))
            .with("density.csv", Project.gridded().files().get("density.csv"));
    private static final Project OF_A = Project.gridded().without("toroa.yaml").without("density.csv");
    private static final Project OF_B = new Project(OF_A.files().entrySet().stream()
            .collect(Collectors.toMap(
                    file -> file.getKey().replace(".csv", "-b.csv"),
                    file -> file.getValue().replace("\nA,", "\nB,"))));

    private static final Map<String, String> TOKENS = new HashMap<>();
    private static Packaged toroa;
    private static Served server;

    @BeforeAll
    static void serve(@TempDir Path directory) throws Exception {
        toroa = Packaged.unpack(directory);
        SigningKeys keys = SigningKeys.openOrCreate(directory.resolve("keys"));
        Duration life = Duration.ofHours(1);
        TOKENS.put("admin", keys.sign("secretariat", "", List.of("administrator"), life));
        TOKENS.put("A", keys.sign("analyst-a", "A", List.of("submitter"), life));
        TOKENS.put("B", keys.sign("analyst-b", "B", List.of("submitter"), life));
        TOKENS.put("late", keys.sign("analyst-a", "A", List.of("submitter"), life.negated()));
        TOKENS.put("nobody", "");
        server = Served.start(
                directory.resolve("data"), "--keys", keys.publicKeysFile().toString());
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    private static ProcessBuilder command(String caller, String words) {
        ProcessBuilder command = toroa.command((Object[]) words.split(" ", -1));
        command.environment().put("TOROA_SERVER", "127.0.0.1:" + server.port());
        command.environment().put("TOROA_TOKEN", TOKENS.get(caller));
        return command;
    }

    private static Ended expect(int status, String caller, String words) throws Exception {
        Ended ended = toroa.finish(command(caller, words).start());
        assertThat(ended.status()).as("%s: %s", words, ended.err()).isEqualTo(status);
        assertThat(ended.out() + ended.err()).doesNotContain("Exception", "eyJ");
        return ended;
    }

    private static Map<String, String> tables(String folder) {
        Map<String, String> files =
                new TreeMap<>(Project.of(toroa.work().resolve(folder)).files());
        files.keySet().removeIf(name -> !name.endsWith(".csv"));
        return files;
    }

    @Test
    void aFolderGivesTheTablesOfARunAndKeepsThemThroughExportAndImport() throws Exception {
        Project.gridded()
                .replacing("toroa.yaml", "simulated", "whole")
                .writeTo(toroa.work().resolve("folder"));
        Ended run = expect(0, "nobody", "run folder --out of-run");

        assertThat(expect(0, "admin", "submit folder --wait").out())
                .contains("added       captures.csv\n", "Stored as revision 1 of \"whole\".")
                .endsWith(run.out());
        expect(0, "admin", "results whole --out of-server");
        assertThat(tables("of-server")).containsKeys("risk.csv", "draws.csv").isEqualTo(tables("of-run"));

        assertThat(expect(3, "admin", "submit folder/toroa.yaml --set sampler.draws=20 --wait")
                        .out())
                .contains("replaced    toroa.yaml", "NOT CONVERGED");
        expect(0, "admin", "export whole --out whole.zip");
        assertThat(Files.getPosixFilePermissions(toroa.work().resolve("whole.zip")))
                .isEqualTo(PosixFilePermissions.fromString("rw-------"));
        assertThat(expect(2, "admin", "import whole.zip").err()).contains("already a project \"whole\"");
        expect(0, "admin", "import whole.zip --project copy");
        assertThat(expect(0, "admin", "results --project copy --revision 1 --out of-copy")
                        .err())
                .contains("This is revision 1. The newest is 2");
        assertThat(tables("of-copy")).isEqualTo(tables("of-run"));
    }

    @Test
    @Slow
    void agenciesFillAProjectWhileAWatcherSeesEachRevisionOnceThroughACrash() throws Exception {
        SHARED.writeTo(toroa.work().resolve("shared"));
        OF_A.writeTo(toroa.work().resolve("a"));
        OF_B.writeTo(toroa.work().resolve("b"));
        assertThat(expect(2, "admin", "submit shared --wait").err()).contains("The submission is stored", "missing: ");
        assertThat(expect(0, "A", "status simulated --batches").out())
                .contains("simulated, revision 1: incomplete", "missing: ", "density.csv");

        Path watched = toroa.work().resolve("watched.json");
        Process watcher = command("B", "watch simulated --json --after 0 --count 4")
                .redirectOutput(watched.toFile())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        try {
            String ofA = expect(0, "A", "submit a --project simulated --wait").out();
            expect(0, "B", "submit b --project simulated --wait");
            readAndRelease();

            server.kill();
            server.restart();
            String names = String.join(" ", OF_B.files().keySet());
            assertThat(expect(0, "B", "withdraw --project simulated --wait " + names)
                            .out())
                    .contains("withdrawn   captures-b.csv", "revision 4")
                    .endsWith(ofA.substring(ofA.indexOf("\n\n")));
            assertThat(watcher.waitFor(1, TimeUnit.MINUTES)).isTrue();
            assertThat(watcher.exitValue()).isZero();
        } finally {
            watcher.destroyForcibly();
        }
        assertThat(Files.readAllLines(watched))
                .map(line -> new ObjectMapper().readTree(line))
                .map(outcome -> outcome.get("revision").asText() + (outcome.has("result") ? "" : " failed"))
                .containsExactly("1 failed", "2", "3", "4");

        Path folder = toroa.work().resolve("a");
        Files.move(folder.resolve("effort-total.csv"), folder.resolve("effort-total-renamed.csv"));
        assertThat(expect(0, "A", "submit a --project simulated --dry-run").err())
                .contains("that the folder does not have: \"effort-total.csv\".");
        assertThat(expect(0, "A", "history simulated").out())
                .containsSubsequence(
                        "secretariat made revision 1",
                        "analyst-a (A) made revision 2",
                        "captures.csv",
                        "analyst-b (B) made revision 3",
                        "secretariat released revision 3",
                        "analyst-b (B) made revision 4")
                .doesNotContain("captures-b.csv", "revision 5");
    }

    private static void readAndRelease() throws Exception {
        // B fishes just as A does, so deaths about double.
        assertThat(expect(0, "A", "diff simulated").out())
                .contains("revision 2 -> 3", "analyst-b (B) made revision 3")
                .containsPattern("DIW .* \\+\\d{2,3}\\.\\d%\n")
                .doesNotContain("made revision 2");
        // No record names a vessel, and no one has consented.
        assertThat(expect(0, "admin", "release simulated").out())
                .containsPattern("cells +100%")
                .contains("Revision 3 of \"simulated\" is released.");
        new Project(Map.of("run.json", "{}", "deaths-by-cell.csv", "earlier"))
                .writeTo(toroa.work().resolve("seen"));
        assertThat(expect(0, "A", "results simulated --out seen").err())
                .containsPattern("Withheld.*deaths-by-cell.csv");
        assertThat(tables("seen"))
                .containsKeys("risk.csv", "own-deaths-by-cell.csv")
                .doesNotContainKey("deaths-by-cell.csv");
    }

    @Test
    void aTokenThatWillNotServeIsExplained() throws Exception {
        assertThat(expect(2, "nobody", "status").err()).contains("--token-file");
        assertThat(expect(2, "late", "status").err()).contains("expired");
        assertThat(expect(2, "A", "export simulated --out refused.zip").err()).contains("administrator");
        try (Stream<Path> files = Files.list(toroa.work())) {
            assertThat(files).map(Folders::name).noneMatch(name -> name.matches("refused.zip|\\.toroa.*"));
        }
    }
}
