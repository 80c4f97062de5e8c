package org.toroa.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.toroa.testing.Project;

/** Holds the Java API to that of the last release, which released/java-api.txt lists. */
class JavaApiTest {
    private static List<String> released;
    private static Set<String> now;

    @BeforeAll
    static void list() throws IOException {
        released = Files.readAllLines(Project.ROOT.resolve("cli/src/test/resources/released/java-api.txt"));
        now = JavaApi.types().stream().flatMap(JavaApi::lines).collect(Collectors.toSet());
    }

    @Test
    void allThatWasPromisedIsStillThere() {
        assertThat(released).hasSizeGreaterThan(3000);
        assertThat(released.stream().filter(line -> !now.contains(line) && !line.contains(" demands ")))
                .as("gone or changed: leave a forwarder in compat")
                .isEmpty();
    }

    /** A further abstract method would break other people's classes that implement the interface. */
    @Test
    void nothingIsPromisedOrDemandedByAccident() {
        assertThat(now.stream().filter(line -> line.matches("\\S+ (is|demands) .*") && !released.contains(line)))
                .as("mark each new public type, or its package, @API(status = INTERNAL)")
                .isEmpty();
    }
}
