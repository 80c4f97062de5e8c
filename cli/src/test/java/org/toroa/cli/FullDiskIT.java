package org.toroa.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.toroa.cli.Packaged.Ended;
import org.toroa.testing.Project;
import org.toroa.testing.Slow;

class FullDiskIT {
    private static final String RESERVE = "TOROA_DISK_RESERVE_BYTES";

    @TempDir
    Path directory;

    @Test
    void itDoesNotStartWithLessThanItsReserve() throws IOException {
        long wholeDisk = directory.toFile().getTotalSpace();
        Ended ended = Served.refused(directory, List.of(), Map.of(RESERVE, Long.toString(wholeDisk)));
        assertThat(ended.status()).isEqualTo(1);
        assertThat(ended.err())
                .contains(directory + " is full", (wholeDisk >> 20) + " MiB in reserve")
                .hasLineCount(1);
        assertThat(directory).isEmptyDirectory();
    }

    @Test
    @Slow
    void aDiskThatFillsLosesNothing() throws Exception {
        Path disk = Files.createDirectory(directory.resolve("disk"));
        assumeTrue(succeeds("mount", "-t", "tmpfs", "-o", "size=64m", "tmpfs", disk.toString()), "may mount a tmpfs");
        try (Served served = Served.start(disk.resolve("data"), List.of(), Map.of(RESERVE, "" + (16 << 20)))) {
            fill(served, disk.resolve("filler"));
        } finally {
            assertThat(succeeds("umount", disk.toString())).isTrue();
        }
    }

    private void fill(Served served, Path filler) throws Exception {
        Client client = new Client(served.channel(), served.channel());
        ProjectFolder project = ProjectFolder.open(Project.gridded().writeTo(directory.resolve("project")));
        assertThat(client.submit(project, List.of())).isEqualTo(1);

        leave(filler, 8 << 20);
        assertThatThrownBy(() -> client.submit(project, List.of("sampler.seed=2")))
                .hasMessageContaining("disk is full");
        assertThat(ServeIT.ready(served.url())).isEqualTo(503);
        Files.delete(filler);
        assertThat(client.submit(project, List.of("sampler.seed=2"))).isEqualTo(2);
        assertThat(client.await(project.name(), 2, progress -> {}).getRevision())
                .isEqualTo(2);

        // Another program takes the reserve too. Kafka's own next write fails.
        leave(filler, 0);
        await().atMost(Duration.ofMinutes(2)).until(() -> !served.isAlive());
        Ended halted = served.awaitEnd();
        assertThat(halted.status()).isEqualTo(1);
        assertThat(halted.err())
                .containsOnlyOnce("is full, so Toroa has stopped")
                .doesNotContain("\tat ");

        Files.delete(filler);
        served.restart();
        assertThat(client.await(project.name(), 2, progress -> {}).getRevision())
                .isEqualTo(2);
        assertThat(client.submit(project, List.of("sampler.seed=3"))).isEqualTo(3);
    }

    private static void leave(Path filler, long freeBytes) throws IOException {
        byte[] page = new byte[4096];
        try (OutputStream out = Files.newOutputStream(filler)) {
            while (filler.toFile().getUsableSpace() > freeBytes) {
                out.write(page);
            }
        } catch (IOException e) {
            // The server may take the last page first.
            assertThat(filler.toFile().getUsableSpace()).isLessThanOrEqualTo(freeBytes);
        }
    }

    private static boolean succeeds(String... command) throws InterruptedException {
        try {
            return new ProcessBuilder(command).start().waitFor() == 0;
        } catch (IOException noSuchCommand) {
            return false;
        }
    }
}
