package org.toroa.cli;

import static org.awaitility.Awaitility.await;

import io.fabric8.kubernetes.api.model.Probe;
import io.fabric8.kubernetes.api.model.Quantity;
import io.fabric8.kubernetes.api.model.VolumeMount;
import java.io.IOException;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.toroa.testing.Project;

/**
 * A packaged service, run as a process with its manifest's variables and no others. It is given only what a cluster
 * would supply: its volumes, under a folder of its own; its limits; and Kafka's address and size.
 */
record LocalPod(Workload workload, Process process) {
    private static final HttpClient KUBELET =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    static LocalPod start(Workload workload, Path root, Map<String, String> secrets, String kafka) throws IOException {
        // Fails if the port is taken, so that no probe goes to some other program.
        new ServerSocket(workload.container().getPorts().get(0).getContainerPort()).close();

        List<String> mounts = workload.container().getVolumeMounts().stream()
                .map(VolumeMount::getMountPath)
                .toList();
        for (String mount : mounts) {
            Files.createDirectories(Path.of(root + mount));
        }
        Map<String, String> files = workload.files((name, key) ->
                Objects.requireNonNull(secrets.get(name + "/" + key), "nothing supplies " + key + " of " + name));
        for (Map.Entry<String, String> file : files.entrySet()) {
            Files.writeString(Path.of(root + file.getKey()), under(root, mounts, file.getValue()));
        }

        Map<String, Quantity> limits = workload.container().getResources().getLimits();
        ProcessBuilder java = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:MaxRAM="
                                + limits.get("memory").getNumericalAmount().toBigInteger(),
                        "-XX:ActiveProcessorCount="
                                + limits.get("cpu").getNumericalAmount().toBigInteger(),
                        "-XX:TieredStopAtLevel=1",
                        "-jar",
                        Project.ROOT
                                .resolve(workload.service() + "-service/target/quarkus-app/quarkus-run.jar")
                                .toString())
                .directory(root.toFile())
                .redirectErrorStream(true)
                .redirectOutput(Project.ROOT
                        .resolve("cli/target/" + workload.name() + "-pod.log")
                        .toFile());
        java.environment().clear();
        workload.variables().forEach((name, value) -> java.environment().put(name, under(root, mounts, value)));
        java.environment().replace("TOROA_KAFKA_BOOTSTRAP_SERVERS", kafka);
        java.environment().replace("TOROA_KAFKA_MIN_BROKERS", "1");
        return new LocalPod(workload, java.start());
    }

    private static String under(Path root, List<String> mounts, String text) {
        String paths = mounts.stream().map(Pattern::quote).collect(Collectors.joining("|"));
        return text.replaceAll("(?<=^|[=:])(" + paths + ")\\b", Matcher.quoteReplacement(root.toString()) + "$1");
    }

    /** Within the time that the probe allows. */
    void awaitPassing(Probe probe) {
        await(workload.name() + " passes " + probe.getHttpGet().getPath())
                .atMost(Duration.ofSeconds((long) probe.getPeriodSeconds() * probe.getFailureThreshold()))
                .failFast(workload.name() + " ended: see its log in cli/target", () -> !process.isAlive())
                .ignoreExceptionsInstanceOf(IOException.class)
                .until(() -> status(probe) == 200);
    }

    int status(Probe probe) throws IOException, InterruptedException {
        URI address = URI.create(
                "http://127.0.0.1:" + workload.port(probe.getHttpGet().getPort())
                        + probe.getHttpGet().getPath());
        HttpRequest request = HttpRequest.newBuilder(address)
                .timeout(Duration.ofSeconds(probe.getTimeoutSeconds()))
                .build();
        return KUBELET.send(request, HttpResponse.BodyHandlers.discarding()).statusCode();
    }
}
