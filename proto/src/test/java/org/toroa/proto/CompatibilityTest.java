package org.toroa.proto;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds the .proto files to buf's rules, and to the baseline that clients and stored logs rely on. */
class CompatibilityTest {
    private static final Path MODULE = Path.of("").toAbsolutePath();
    private static final Path BUF = MODULE.resolve("target/buf.exe");
    private static final String BASELINE = MODULE.resolve("baseline.binpb").toString();
    private static final int RULE_BROKEN = 100;

    private record Verdict(int status, String text) {}

    @TempDir
    Path copy;

    @BeforeAll
    static void letBufRun() {
        assertThat(BUF.toFile().setExecutable(true)).as("Maven fetched buf").isTrue();
    }

    @Test
    void followsTheStandardStyle() throws Exception {
        assertThat(buf(MODULE, "lint")).isEqualTo(new Verdict(0, ""));
    }

    @Test
    void breaksNothingInTheBaseline() throws Exception {
        assertThat(buf(MODULE, "breaking", "--against", BASELINE)).isEqualTo(new Verdict(0, ""));
    }

    @Test
    void aRemovedFieldIsCaught() throws Exception {
        copyWith("string idempotency_key = 4;", "");
        Verdict verdict = buf(copy, "breaking", "--against", BASELINE);
        assertThat(verdict.status()).isEqualTo(RULE_BROKEN);
        assertThat(verdict.text()).contains("idempotency_key", "was deleted");
    }

    @Test
    void aBadlyNamedFieldIsCaught() throws Exception {
        copyWith("string idempotency_key = 4;", "string idempotencyKey = 4;");
        Verdict verdict = buf(copy, "lint");
        assertThat(verdict.status()).isEqualTo(RULE_BROKEN);
        assertThat(verdict.text()).contains("idempotencyKey", "lower_snake_case");
    }

    private void copyWith(String text, String replacement) throws IOException {
        Files.copy(MODULE.resolve("buf.yaml"), copy.resolve("buf.yaml"));
        try (Stream<Path> sources = Files.walk(MODULE.resolve("src/main/proto"))) {
            for (Path source : sources.filter(Files::isRegularFile).toList()) {
                Path target = copy.resolve(MODULE.relativize(source));
                Files.createDirectories(target.getParent());
                Files.writeString(target, Files.readString(source).replace(text, replacement));
            }
        }
    }

    private static Verdict buf(Path folder, String... arguments) throws IOException, InterruptedException {
        List<String> words = new ArrayList<>(List.of(BUF.toString()));
        words.addAll(List.of(arguments));
        ProcessBuilder command =
                new ProcessBuilder(words).directory(folder.toFile()).redirectErrorStream(true);
        command.environment()
                .put("BUF_CACHE_DIR", MODULE.resolve("target/buf-cache").toString());
        Process buf = command.start();
        String text = new String(buf.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        return new Verdict(buf.waitFor(), text);
    }
}
