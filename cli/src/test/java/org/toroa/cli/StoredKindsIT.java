package org.toroa.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.toroa.platform.identity.SigningKeys;
import org.toroa.platform.log.Blobs;
import org.toroa.proto.common.v1.CommonProto.Effect;
import org.toroa.proto.ingest.v1.SubmitHeader;
import org.toroa.proto.ingest.v1.SubmitRequest;
import org.toroa.testing.Project;

/** A log that the release wrote, with a project of each kind. stored/make-kinds.sh made it, from simulated records. */
class StoredKindsIT {
    private static Path fixtures;
    private static Served server;
    private static Member administrator;
    private static Member north;

    @BeforeAll
    static void open(@TempDir Path directory) throws Exception {
        fixtures = directory;
        Path archive = Project.ROOT.resolve("cli/src/test/resources/stored/format-1/kinds.tar.gz");
        assertThat(new ProcessBuilder("tar", "-xzf", archive.toString(), "--no-same-owner", "-C", directory.toString())
                        .start()
                        .waitFor())
                .isZero();
        SigningKeys keys = SigningKeys.openOrCreate(directory.resolve("keys"));
        server = Served.start(
                directory.resolve("data"),
                List.of("--keys", directory.resolve("keys").toString()),
                Map.of(
                        "TOROA_JAVA_OPTIONS",
                        "-Xmx2g -XX:+UnlockDiagnosticVMOptions -XX:-BytecodeVerificationRemote -XX:-C1ProfileBranches -XX:-C1ProfileCalls"));
        administrator =
                new Member(server, keys.sign("administrator", "", List.of("administrator"), Duration.ofHours(1), "1"));
        north = new Member(server, keys.sign("NORTH", "NORTH", List.of("submitter"), Duration.ofHours(1), "2"));
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    /** Results, maps, what-ifs, cells and each caller's own tables. */
    @Test
    void answersAsTheReleaseDid() throws IOException {
        assertThat(Files.readAllLines(fixtures.resolve("answers.tsv")))
                .hasSize(40)
                .allSatisfy(line -> {
                    String[] asked = line.split("\t", -1);
                    Member caller = asked[0].equals("NORTH") ? north : administrator;
                    String path = "/v1/" + asked[1];
                    Member.Reply reply = asked[2].isEmpty()
                            ? caller.get(path + (path.contains("?") ? "&" : "?") + "revision=1")
                            : caller.post(path, asked[2].replaceFirst("\\{", "{\"revision\": 1, "));
                    assertThat(Blobs.sha256(reply.body().toByteArray()))
                            .as("%s: %.500s", line, reply.text())
                            .isEqualTo(asked[3]);
                });
    }

    @Test
    void finishesTheRevisionsThatTheReleaseLeftBetweenTwoSteps() throws IOException {
        assertThat(Files.readAllLines(fixtures.resolve("unfinished.sha256")))
                .hasSizeGreaterThan(40)
                .allSatisfy(line -> {
                    String[] words = line.split("[ /]+", -1);
                    assertThat(administrator.result(words[2]).getRevision()).isEqualTo(2);
                    assertThat(Blobs.sha256(
                                    administrator.file(words[2], 2, words[3]).getBytes(StandardCharsets.UTF_8)))
                            .as(line)
                            .isEqualTo(words[0]);
                });
    }

    @ParameterizedTest
    @CsvSource({
        "sefra, sampler.warmup=20000",
        "management,",
        "population, seed=2",
        "recapture, seed=2 starts=1 projection.trajectories=20000"
    })
    void theSameFilesMakeNoNewRevision(String kind, String overrides) {
        SubmitHeader.Builder header = SubmitHeader.newBuilder()
                .setProject(kind)
                .setDryRun(true)
                .addAllOverrides(overrides == null ? List.of() : List.of(overrides.split(" ", -1)));
        List<SubmitRequest> files = Project.of(fixtures.resolve("projects/" + kind)).files().entrySet().stream()
                .flatMap(file -> Parts.file(file.getKey(), file.getValue()).stream())
                .toList();

        assertThat(administrator.submit(header, files).getChangesList())
                .isNotEmpty()
                .allMatch(change -> change.getEffect() == Effect.EFFECT_UNCHANGED);
    }
}
