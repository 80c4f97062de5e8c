package org.toroa.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.toroa.testing.Project;
import org.toroa.testing.Slow;

/** Runs the commands of the README and the task pages, in the order that they give them. Only addresses are changed. */
class ManualIT {
    private static final Pattern BLOCK = Pattern.compile("(?ms)^ *```sh\n(.*?)^ *```");
    private static final String OPENING = """
            set -eu
            server=
            stop() { [ -z "$server" ] || { kill "$server"; wait "$server" || true; }; server=; }
            serve() {
              stop
              : >serve.out
              toroa serve "$@" >serve.out 2>serve.err &
              server=$!
              until grep -q ready serve.out; do kill -0 "$server" || { cat serve.err >&2; exit 1; }; sleep 0.1; done
            }
            curl() { command curl --noproxy '*' --fail --silent --show-error "$@"; }
            trap stop EXIT
            """;

    private Packaged toroa;
    private int port;

    @BeforeEach
    void unpack(@TempDir Path directory) throws Exception {
        toroa = Packaged.unpack(directory);
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
    }

    /** But for Maven's, which this test is part of. */
    private String commands(String page) throws IOException {
        String commands = BLOCK.matcher(Files.readString(Project.ROOT.resolve(page)))
                .results()
                .map(block -> block.group(1))
                .collect(Collectors.joining())
                .replaceAll("(?m) +# .*|^ +|^ *mvn .*", "")
                .replaceAll("(?m)^\\./toroa", "toroa")
                .replaceAll("toroa\\.example\\.org|0\\.0\\.0\\.0", "127.0.0.1")
                .replaceAll(":(8080|8443)\\b", ":" + port)
                .replaceAll(" --port \\d+", "")
                .replaceAll("(?m)^toroa serve", "serve --port " + port)
                .replaceAll("(?m)^toroa watch .*", "$0 --count 1");
        assertThat(commands)
                .as(page)
                .isNotBlank()
                .doesNotContainPattern("(://|--server |--host |SERVER=)(?!127\\.0\\.0\\.1|https://)");
        return commands;
    }

    private String run(String... parts) throws Exception {
        ProcessBuilder shell = toroa.command()
                .command(
                        "bash",
                        "-c",
                        OPENING + "cp -R \"$0/examples\" .\n" + String.join("\n", parts),
                        Project.ROOT.toString());
        shell.environment().merge("PATH", toroa.home().resolve("bin").toString(), (path, bin) -> bin + ":" + path);
        shell.environment().put("TOROA_SERVER", "127.0.0.1:" + port);
        shell.environment().remove("TOROA_TOKEN");
        Process process = shell.start();
        try {
            assertThat(process.waitFor(5, TimeUnit.MINUTES)).as("it ends").isTrue();
        } finally {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
        }
        Packaged.Ended ended = toroa.finish(process);
        assertThat(ended.status()).as(ended.err()).isZero();
        return ended.out();
    }

    private void assertReports(String... folders) {
        for (String folder : folders) {
            assertThat(toroa.work().resolve(folder).resolve("report.html"))
                    .content(StandardCharsets.UTF_8)
                    .contains("</html>");
        }
    }

    @Test
    void theReadmeAndAssessingAFleet() throws Exception {
        assertThat(run(commands("README.md"), commands("docs/what-if.md"), "stop", commands("docs/assess.md")))
                .contains("Gibson's albatross", "Revision 1", "change_in_deaths");
        assertReports("examples/ccsbt-2025/results", "my-fleet/results", "results", "our-fleet/results");
    }

    @Test
    @Slow
    void eachMethod() throws Exception {
        run(
                commands("docs/viability.md"),
                commands("docs/management.md"),
                commands("docs/recapture.md"),
                commands("docs/population.md"));
        assertReports(
                "examples/balearic-shearwater/results",
                "examples/flesh-footed-shearwater/results",
                "examples/balearic-shearwater-ringing/results",
                "examples/black-browed-albatross/results");
    }

    /** The operator has a certificate, settings and a map; and the agency its token and two trips. */
    @Test
    void operatingAServerAndJoiningIt() throws Exception {
        Project fleet = Project.gridded();
        new Project(Map.of(
                        "toroa.yaml",
                        fleet.files().get("toroa.yaml") + "agencies: {JPN: [A]}",
                        "density.csv",
                        fleet.files().get("density.csv")))
                .writeTo(toroa.work());
        fleet.without("toroa.yaml")
                .without("density.csv")
                .with("effort-observed-7.csv", "fishery_group,year,month,lat,lon,effort\nA,2020,1,-42.5,177.5,3\n")
                .with("captures-7.csv", "fishery_group,code,n_captures,n_captures_alive,n_captures_dead\nA,DIW,9,1,8\n")
                .writeTo(toroa.work().resolve("my-records"));
        String certificate = """
                openssl req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -days 2 -subj /CN=test \\
                  -addext subjectAltName=IP:127.0.0.1 -out cert.pem -keyout key.pem
                "$JAVA_HOME/bin/keytool" -importcert -noprompt -file cert.pem -keystore trusted -storepass changeit
                TOROA_JAVA_OPTIONS+=" -Djavax.net.ssl.trustStore=trusted -Djavax.net.ssl.trustStorePassword=changeit"
                """;
        assertThat(run(certificate, commands("docs/server.md"), "cp jpn.token my.token", commands("docs/agencies.md")))
                .contains("missing:", "withdrawn", "revision 2 -> 3");
        assertReports("results");
    }
}
