package org.toroa.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.fabric8.kubernetes.api.model.PodSecurityContext;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.toroa.testing.Project;

/** Jib's images are what the manifests ask for. On an empty base, all that is in them is Toroa's. */
@EnabledIfSystemProperty(
        named = "image.base",
        matches = "scratch",
        disabledReason = "needs -Pimages -Dimage.base=scratch")
class ImagesIT {
    private static final ObjectMapper JSON = new ObjectMapper();

    @Test
    void eachHoldsItsPackagedServiceAndStartsItAsTheManifestsUser(@TempDir Path scratch) throws Exception {
        for (Workload workload : Workload.of(Manifests.render("existing-kafka"))) {
            Path target = Project.ROOT.resolve(workload.service() + "-service/target");
            Path image = unpack(target.resolve("jib-image.tar"), scratch.resolve(workload.name()));
            JsonNode manifest =
                    JSON.readTree(image.resolve("manifest.json").toFile()).get(0);
            assertThat(manifest.get("RepoTags"))
                    .map(JsonNode::asText)
                    .containsExactly(workload.container().getImage());

            JsonNode config = JSON.readTree(
                            image.resolve(manifest.get("Config").asText()).toFile())
                    .get("config");
            PodSecurityContext user = workload.pod().getSecurityContext();
            assertThat(config.get("User").asText()).isEqualTo(user.getRunAsUser() + ":" + user.getRunAsGroup());
            assertThat(config.get("Entrypoint"))
                    .map(JsonNode::asText)
                    .containsExactly("java", "-jar", "/opt/toroa/quarkus-run.jar");

            Path root = image.resolve("root");
            for (JsonNode layer : manifest.get("Layers")) {
                unpack(image.resolve(layer.asText()), root);
            }
            Path packaged = target.resolve("quarkus-app");
            assertThat(files(root)).hasSameSizeAs(files(packaged));
            for (Path file : files(packaged)) {
                Path copy = root.resolve("opt/toroa").resolve(packaged.relativize(file));
                assertThat(Files.mismatch(copy, file)).as("%s", file).isEqualTo(-1);
                assertThat(Files.getPosixFilePermissions(copy)).contains(PosixFilePermission.OTHERS_READ);
            }
        }
    }

    private static Path unpack(Path archive, Path folder) throws IOException, InterruptedException {
        Files.createDirectories(folder);
        Process tar = new ProcessBuilder("tar", "-xpf", archive.toString(), "-C", folder.toString()).start();
        assertThat(tar.waitFor()).as("tar unpacks %s", archive).isZero();
        return folder;
    }

    private static List<Path> files(Path folder) throws IOException {
        try (Stream<Path> all = Files.walk(folder)) {
            return all.filter(Files::isRegularFile).toList();
        }
    }
}
