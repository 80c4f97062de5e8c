package org.toroa.cli;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.NetworkInterface;
import java.net.ServerSocket;
import java.net.UnknownHostException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.toroa.models.finding.BadInputException;
import picocli.CommandLine.Option;

/** The options of toroa serve that say where it listens, and whom it lets in. */
final class Listener {
    private static final int HIGHEST_PORT = 65_535;

    @Option(names = "--port", paramLabel = "N", description = "For gRPC and HTTP. 0 picks a free one. Default: 8080.")
    private int port = 8080;

    @Option(
            names = "--host",
            paramLabel = "ADDR",
            description = "The address to listen on. Any but loopback needs --keys or --oidc-issuer."
                    + " Default: 127.0.0.1.")
    private String host = "127.0.0.1";

    @Option(
            names = "--keys",
            paramLabel = "DIR|FILE",
            description = "Accept tokens of toroa token: its folder of keys, or just the public-keys.json in it.")
    private @Nullable Path keys;

    @Option(names = "--oidc-issuer", paramLabel = "URL", description = "Accept tokens of this OpenID Connect provider.")
    private @Nullable String issuer;

    @Option(names = "--audience", paramLabel = "A", description = "What a token's aud must hold. Default: toroa.")
    private @Nullable String audience;

    @Option(names = "--tls-cert", paramLabel = "PEM", description = "The certificate chain. The port is then TLS only.")
    private @Nullable Path certificate;

    @Option(names = "--tls-key", paramLabel = "PEM", description = "The certificate's private key.")
    private @Nullable Path certificateKey;

    /** Checks the options, and returns them as the services' settings. Nothing has started yet. */
    Map<String, String> settings() throws IOException {
        if (port < 0 || port > HIGHEST_PORT) {
            throw BadInputException.about(
                    "--port " + port, "There is no such port.", "Give one from 0 to " + HIGHEST_PORT + ".");
        }
        InetAddress address = address();
        if (!address.isLoopbackAddress() && !authenticates()) {
            throw BadInputException.about(
                    "--host " + host,
                    "Other machines could reach this address, and with no authentication every caller is the"
                            + " administrator.",
                    "Add --keys (toroa token makes them) or --oidc-issuer.");
        }
        Map<String, String> settings = new HashMap<>();
        settings.put("quarkus.http.host", address.getHostAddress());
        settings.put(portSetting(), Integer.toString(port));
        if (keys != null) {
            settings.put("toroa.auth.keys", publicKeys(keys).toString());
        }
        if (issuer != null) {
            settings.put("toroa.auth.oidc-issuer", given("--oidc-issuer", issuer));
        }
        if (audience != null) {
            settings.put("toroa.auth.audience", given("--audience", audience));
            if (!authenticates()) {
                throw BadInputException.about("--audience", "No tokens are asked for.", "Add --keys or --oidc-issuer.");
            }
        }
        if (certificate != null && certificateKey != null) {
            ServerCertificate pair = new ServerCertificate(certificate, certificateKey);
            pair.check();
            settings.putAll(pair.settings());
        } else if (certificate != null || certificateKey != null) {
            throw BadInputException.about(
                    "", "TLS needs both a certificate and its key.", "Give --tls-cert and --tls-key.");
        }
        return settings;
    }

    void checkPortIsFree() throws IOException {
        InetSocketAddress address = new InetSocketAddress(address(), port);
        try (ServerSocket trial = new ServerSocket()) {
            trial.bind(address);
        } catch (IOException e) {
            throw new CommandFailedException("Toroa cannot listen on port " + port + " of " + host + ": "
                    + e.getMessage() + ". Stop the program that has the port, or choose another with --port.");
        }
    }

    Optional<String> warning() throws IOException {
        return address().isLoopbackAddress() || certificate != null
                ? Optional.empty()
                : Optional.of("Tokens and records will cross the network unencrypted. Add --tls-cert and --tls-key,"
                        + " unless a proxy in front of " + host + " provides TLS.");
    }

    String portSetting() {
        return certificate == null ? "quarkus.http.port" : "quarkus.http.ssl-port";
    }

    String url(int takenPort) {
        String name = host.contains(":") && !host.startsWith("[") ? "[" + host + "]" : host;
        return (certificate == null ? "http://" : "https://") + name + ":" + takenPort;
    }

    boolean authenticates() {
        return keys != null
                || issuer != null
                || LocalSystem.configured("toroa.auth.keys").isPresent()
                || LocalSystem.configured("toroa.auth.oidc-issuer").isPresent();
    }

    private InetAddress address() throws IOException {
        try {
            InetAddress address = InetAddress.getAllByName(given("--host", host))[0];
            if (address.isLoopbackAddress()
                    || address.isAnyLocalAddress()
                    || NetworkInterface.getByInetAddress(address) != null) {
                return address;
            }
            throw new UnknownHostException();
        } catch (UnknownHostException e) {
            throw BadInputException.about(
                    "--host " + host,
                    "This is not an address of this machine.",
                    "Give one that is, or 0.0.0.0 for all of them.");
        }
    }

    private static Path publicKeys(Path named) {
        Path file = named.toFile().isDirectory() ? named.resolve("public-keys.json") : named;
        if (!file.toFile().isFile()) {
            throw BadInputException.about(
                    file, "There is no such file of keys.", "Make them with toroa token --keys DIR.");
        }
        return file.toAbsolutePath();
    }

    /** A script's unset variable must not turn authentication off. */
    private static String given(String option, String value) {
        if (value.isBlank()) {
            throw BadInputException.about(option, "Its value is empty.", "Give one, or leave the option out.");
        }
        return value;
    }
}
