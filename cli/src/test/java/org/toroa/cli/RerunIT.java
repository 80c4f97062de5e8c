package org.toroa.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardWatchEventKinds;
import java.nio.file.WatchKey;
import java.nio.file.WatchService;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.toroa.testing.Project;

/** What a run does to a folder that other runs have used, are using, or were killed in. */
class RerunIT {
    private static final Duration PATIENCE = Duration.ofMinutes(2);
    private static final String LIFE_CYCLE = "kind: viability\nstages: [adult]\nsurvival: {adult: {adult: %s}}\n";

    /** A project, and the files that it gives in a folder of its own. */
    private record Run(Path project, Map<String, String> files) {
        static Run of(Project project, Path folder) throws Exception {
            Packaged.Ended ended = toroa.run("run", project.writeTo(folder));
            assertThat(ended.status()).as(ended.err()).isZero();
            return new Run(folder, Project.of(folder.resolve("results")).files());
        }

        ProcessBuilder into(Path out) {
            return toroa.command("run", project, "--out", out);
        }

        /** Whether these are some of its files. run.json alone differs from run to run, in its timings. */
        boolean gave(Map<String, String> some) {
            return some.entrySet().stream()
                    .allMatch(file ->
                            file.getKey().equals("run.json") || file.getValue().equals(files.get(file.getKey())));
        }

        void assertIsAllThatIsIn(Path out) throws IOException {
            assertThat(Folders.all(out))
                    .map(Folders::name)
                    .filteredOn(name -> !name.equals(".toroa-files"))
                    .containsExactlyElementsOf(files.keySet());
            assertThat(gave(Project.of(out).files()))
                    .as("each file is this run's")
                    .isTrue();
        }
    }

    private static Packaged toroa;
    private static Run sefra;
    /** It has trajectories.csv, which {@link #plain} lacks. */
    private static Run projected;

    private static Run plain;

    @TempDir
    private Path out;

    @BeforeAll
    static void runEachAlone(@TempDir Path directory) throws Exception {
        toroa = Packaged.unpack(directory);
        sefra = Run.of(Project.gridded(), directory.resolve("sefra"));
        projected = Run.of(
                new Project(Map.of("toroa.yaml", LIFE_CYCLE.formatted(0.9) + "projection: {start: 99, years: 5}")),
                directory.resolve("projected"));
        plain = Run.of(new Project(Map.of("toroa.yaml", LIFE_CYCLE.formatted(0.8))), directory.resolve("plain"));
    }

    private Packaged.Ended rerun(Run run) throws Exception {
        Packaged.Ended ended = toroa.finish(run.into(out).start());
        assertThat(ended.status()).as(ended.err()).isZero();
        return ended;
    }

    private static void kill(Process process) {
        process.destroyForcibly().onExit().join();
    }

    @Test
    void aRerunRemovesEveryEarlierTableAndNoFileOfTheUsers() throws Exception {
        // The first release left the tables of one run beside the next's, and a folder such as this if it was killed.
        new Project(sefra.files())
                .with("trajectories.csv", "scenario,year,pairs,lower,upper\n")
                .with("optima.csv", "\uFEFF\"model\";\"minus_2_log_likelihood\";\"starts\"\r\n")
                .with("own-inputs.csv", "file,table,status,reason,rows\n")
                .with("released-effort-by-cell.csv", "unit,lat,lon,effort,status\n")
                .writeTo(out);
        new Project(sefra.files()).writeTo(out.resolve(".toroa-8146"));
        Map<String, String> users = Map.of(
                "notes.txt", "Ask about the trawlers.",
                "actions.csv", "action,who,by\n",
                "released-birds.csv", "ring,date\n",
                "own-fleet.csv", "vessel,length\n",
                "risk-last-year.csv", sefra.files().get("risk.csv"));
        new Project(users).writeTo(out);

        assertThat(rerun(plain).err()).contains("Removed, since they were of an earlier result", "risk.csv");

        for (Map.Entry<String, String> file : users.entrySet()) {
            assertThat(out.resolve(file.getKey())).hasContent(file.getValue());
            Files.delete(out.resolve(file.getKey()));
        }
        plain.assertIsAllThatIsIn(out);
    }

    /** Both are held at the folder's lock, and then let go at the same moment. */
    @Test
    void twoRunsIntoOneFolderTakeTurns(@TempDir Path said) throws Exception {
        List<Process> processes = new ArrayList<>();
        try {
            try (FolderLock held = FolderLock.take(out)) {
                for (Run run : List.of(projected, plain)) {
                    Path err = Files.createTempFile(said, "err", ".txt");
                    ProcessBuilder command = run.into(out).redirectError(err.toFile());
                    command.environment().merge("TOROA_JAVA_OPTIONS", " -Dtoroa.terminal=true", String::concat);
                    processes.add(command.start());
                    await().atMost(PATIENCE).until(() -> Files.readString(err).contains("Waiting for another run"));
                }
                assertThat(Folders.visible(out)).isEmpty();
            }
            for (Process process : processes) {
                assertThat(toroa.finish(process).status()).isZero();
            }
        } finally {
            processes.forEach(RerunIT::kill);
        }
        (Files.exists(out.resolve("trajectories.csv")) ? projected : plain).assertIsAllThatIsIn(out);
    }

    /** It is killed as it begins to write, as the old files begin to go, and as the new ones come. */
    @ParameterizedTest
    @ValueSource(strings = {Replacement.STAGING, "run.json", "matrix-entries.csv"})
    void aKilledRunMixesNothingAndTheNextClearsWhatItLeft(String touched) throws Exception {
        new Project(sefra.files()).writeTo(out);
        try (WatchService changes = out.getFileSystem().newWatchService()) {
            out.register(changes, StandardWatchEventKinds.ENTRY_CREATE, StandardWatchEventKinds.ENTRY_DELETE);
            Process process = projected.into(out).start();
            try {
                WatchKey key;
                do {
                    key = changes.poll(PATIENCE.toSeconds(), TimeUnit.SECONDS);
                } while (key.pollEvents().stream()
                                .noneMatch(change -> Path.of(touched).equals(change.context()))
                        && key.reset());
            } finally {
                kill(process);
            }
        }
        Map<String, String> left = Project.of(out).files();
        Run survivor = sefra.gave(left) ? sefra : projected;
        assertThat(survivor.gave(left)).as("%s are of one run", left.keySet()).isTrue();
        if (left.containsKey("run.json")) {
            assertThat(left.keySet()).isEqualTo(survivor.files().keySet());
        }

        rerun(plain);
        plain.assertIsAllThatIsIn(out);
    }

    @Test
    void aRunClearsTheTemporaryFolderOfAKilledRunButNotOfALiveOne() throws Exception {
        Process live = toroa.command(
                        "run",
                        sefra.project(),
                        "--out",
                        out,
                        "--through-services",
                        "--set",
                        "sampler.warmup=50000",
                        "--set",
                        "sampler.chains=64")
                .start();
        try {
            await().atMost(PATIENCE).until(() -> brokerHas("meta.properties"));
            assertThat(plain.into(out).start().waitFor()).isZero();
            assertThat(brokerHas("meta.properties")).isTrue();
            await().atMost(PATIENCE).until(() -> brokerHas("toroa.cubes-0/00000000000000000000.log"));
        } finally {
            kill(live);
        }
        assertThat(toroa.temporary()).isNotEmptyDirectory();

        rerun(plain);
        assertThat(toroa.temporary()).isEmptyDirectory();
    }

    private static boolean brokerHas(String file) throws IOException {
        return Folders.visible(toroa.temporary()).stream()
                .anyMatch(folder -> folder.resolve("log/" + file).toFile().length() > 0);
    }
}
