package org.toroa.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.grpc.ManagedChannel;
import io.grpc.netty.GrpcSslContexts;
import io.grpc.netty.NettyChannelBuilder;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.toroa.cli.Packaged.Ended;
import org.toroa.testing.Project;
import org.toroa.testing.Slow;
import picocli.CommandLine;

class ServeIT {
    @TempDir
    Path directory;

    @Test
    @Slow
    void itKeepsWhatItAcknowledgedOverAKillAndAStop() throws Exception {
        Path data = directory.resolve("my ${data}");
        ProjectFolder project = ProjectFolder.open(Project.gridded().writeTo(directory.resolve("project")));
        try (Served served = Served.start(data)) {
            assertThat(served.url()).isEqualTo("http://127.0.0.1:" + served.port());
            assertThat(ready(served.url())).isEqualTo(200);
            assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(data)))
                    .isEqualTo("rwx------");
            assertRefused(1, "Another toroa serve is using " + data, data);

            Client client = new Client(served.channel(), served.channel());
            assertThat(client.submit(project, List.of())).isEqualTo(1);
            served.kill();
            Path leftBehind = Files.writeString(data.resolve("uploads/half-sent"), "fishery_group,year");
            served.restart();
            assertThat(leftBehind).doesNotExist();
            String risk = risk(client, project);
            assertThat(risk).contains("DIW,deaths");

            Ended stopped = served.stop();
            assertThat(stopped.status()).isZero();
            assertThat(stopped.err().lines()).allMatch(line -> line.contains("[toroa.audit]"));
            assertThat(data.resolve("log/.kafka_cleanshutdown")).exists();
            served.restart();
            assertThat(risk(client, project)).isEqualTo(risk);
        }
        Files.move(data.resolve("log"), directory.resolve("moved"));
        assertRefused(2, "Its log is missing", data);
    }

    private static String risk(Client client, ProjectFolder project) throws IOException {
        client.await(project.name(), 1, progress -> {});
        ByteArrayOutputStream table = new ByteArrayOutputStream();
        client.download(project.name(), 1, "risk.csv", table);
        return table.toString(StandardCharsets.UTF_8);
    }

    @Test
    void aFolderThatIsNotItsOwnIsLeftAlone() throws IOException {
        Files.setPosixFilePermissions(directory, PosixFilePermissions.fromString("rwxr-xr-x"));
        Path thesis = Files.writeString(
                Files.createDirectory(directory.resolve("uploads")).resolve("thesis"), "x");
        assertRefused(2, "holds something other than a Toroa server's data", directory);
        assertRefused(2, "is a file", thesis);
        assertThat(directory.resolve("toroa-format")).doesNotExist();

        Files.writeString(directory.resolve("toroa-format"), "Toroa data, format 2\n");
        assertRefused(2, "A later Toroa wrote this folder, in format 2", directory);
        assertThat(thesis).exists();
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(directory)))
                .isEqualTo("rwxr-xr-x");
    }

    @Test
    void aTakenPortIsNamed() throws IOException {
        try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            String port = Integer.toString(taken.getLocalPort());
            assertRefused(1, "cannot listen on port " + port, directory, "--port", port);
        }
    }

    @Test
    void itDoesNotOpenToTheNetworkWithoutAuthentication() throws IOException {
        Path data = directory.resolve("data");
        assertRefused(2, "Add --keys", data, "--host", "0.0.0.0");
        assertRefused(2, "--oidc-issuer: Its value is empty", data, "--host", "0.0.0.0", "--oidc-issuer", "");
        assertRefused(2, "no such file of keys", data, "--host", "0.0.0.0", "--keys", directory.toString());
        assertThat(data).doesNotExist();
        Path notKeys = Files.writeString(directory.resolve("keys.json"), "{");
        assertRefused(1, notKeys.toString(), data, "--keys", notKeys.toString());
        assertRefused(2, "has been served with tokens", data);
    }

    @Test
    void itWarnsOfAnOpenAddressWithoutTls() throws IOException {
        assertThat(warning("--host", "0.0.0.0")).get().asString().contains("unencrypted");
        assertThat(warning("--host", "0.0.0.0", "--tls-cert", "cert.pem")).isEmpty();
        assertThat(warning()).isEmpty();
    }

    private static Optional<String> warning(String... arguments) throws IOException {
        return CommandLine.populateCommand(new Listener(), arguments).warning();
    }

    @Test
    void withTlsThePortSpeaksNothingElse() throws Exception {
        Path data = directory.resolve("data");
        String certificate = directory.resolve("server.pem").toString();
        String key = directory.resolve("server.key").toString();
        String otherKey = directory.resolve("other.key").toString();
        selfSign(directory.resolve("other.pem").toString(), otherKey);
        selfSign(certificate, key);
        assertRefused(2, "needs both", data, "--tls-cert", certificate);
        assertRefused(2, "not a certificate", data, "--tls-cert", key, "--tls-key", key);
        assertRefused(2, "not a private key", data, "--tls-cert", certificate, "--tls-key", certificate);
        assertRefused(2, "not the key of", data, "--tls-cert", certificate, "--tls-key", otherKey);

        try (Served served = Served.start(data, "--tls-cert", certificate, "--tls-key", key)) {
            assertThat(served.url()).isEqualTo("https://127.0.0.1:" + served.port());
            assertThatThrownBy(() -> ready("http://127.0.0.1:" + served.port())).isInstanceOf(IOException.class);
            ManagedChannel secure = NettyChannelBuilder.forAddress("127.0.0.1", served.port())
                    .sslContext(GrpcSslContexts.forClient()
                            .trustManager(Path.of(certificate).toFile())
                            .build())
                    .build();
            try {
                ProjectFolder project = ProjectFolder.open(Project.gridded().writeTo(directory.resolve("project")));
                assertThat(new Client(secure, secure).submit(project, List.of()))
                        .isEqualTo(1);
            } finally {
                secure.shutdownNow();
            }
        }
    }

    private static void selfSign(String certificate, String key) throws IOException, InterruptedException {
        Process openssl = new ProcessBuilder(
                        "sh",
                        "-c",
                        "openssl req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -days 2 -subj /CN=test"
                                + " -addext subjectAltName=IP:127.0.0.1 -out \"$0\" -keyout \"$1\"",
                        certificate,
                        key)
                .start();
        assertThat(openssl.waitFor()).isZero();
    }

    static int ready(String url) throws IOException, InterruptedException {
        return HttpClient.newHttpClient()
                .send(
                        HttpRequest.newBuilder(URI.create(url + "/q/health/ready"))
                                .build(),
                        HttpResponse.BodyHandlers.discarding())
                .statusCode();
    }

    private static void assertRefused(int status, String message, Path data, String... arguments) throws IOException {
        Ended ended = Served.refused(data, List.of(arguments), Map.of());
        assertThat(ended.err()).startsWith("error: ").contains(message).hasLineCount(1);
        assertThat(ended.out()).isEmpty();
        assertThat(ended.status()).isEqualTo(status);
    }
}
