package org.toroa.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.toroa.models.finding.BadInputException;
import org.toroa.models.finding.Place;
import picocli.CommandLine.Option;

/** How a command reaches its server, and as whom. An option comes before its variable. */
final class ServerOptions {
    private static final String LOCAL_SERVER = "127.0.0.1:8080";
    private static final Duration USUAL_PATIENCE = Duration.ofMinutes(2);
    /** A server that never answered is more often mistyped than restarting. */
    private static final Duration PATIENCE_TO_CONNECT = Duration.ofSeconds(1);

    @Option(
            names = "--server",
            paramLabel = "HOST:PORT",
            description = "Default: TOROA_SERVER, or " + LOCAL_SERVER + ". Any host but loopback is reached by TLS;"
                    + " a scheme, https or http, decides otherwise.")
    private @Nullable String server;

    @Option(names = "--token-file", paramLabel = "FILE", description = "Holds your token. Default: TOROA_TOKEN.")
    private @Nullable Path tokenFile;

    @Option(
            names = "--token",
            paramLabel = "TOKEN",
            description = "The token itself. Other users of this machine can see it.")
    private @Nullable String token;

    @Option(
            names = "--ca",
            paramLabel = "FILE",
            description = "Trust the certificates in this PEM file, in place of Java's own.")
    private @Nullable Path authority;

    @Option(
            names = "--retry-for",
            paramLabel = "SECONDS",
            converter = WholeNumber.FromZero.class,
            description = "How long to keep trying a server that is down or busy. Default: 120, or 1 if it has never"
                    + " answered.")
    private @Nullable Long retrySeconds;

    ServerAddress address() {
        String text = server == null ? variable("TOROA_SERVER").orElse(LOCAL_SERVER) : server;
        return ServerAddress.parse(text, server == null ? "TOROA_SERVER" : "--server", authority != null);
    }

    Optional<BearerToken> token() {
        if (token != null && tokenFile != null) {
            throw BadInputException.of(Place.PROJECT, "Both --token and --token-file are given.", "Give one.");
        }
        if (tokenFile != null) {
            return Optional.of(BearerToken.read(tokenFile));
        }
        return token == null
                ? variable("TOROA_TOKEN").map(text -> BearerToken.of(text, "TOROA_TOKEN"))
                : Optional.of(BearerToken.of(token, "--token"));
    }

    Optional<Path> authority() {
        return Optional.ofNullable(authority);
    }

    Duration patience() {
        return retrySeconds == null ? USUAL_PATIENCE : Duration.ofSeconds(retrySeconds);
    }

    Duration patienceToConnect() {
        return retrySeconds == null ? PATIENCE_TO_CONNECT : patience();
    }

    private static Optional<String> variable(String name) {
        return Optional.ofNullable(System.getenv(name)).filter(value -> !value.isBlank());
    }
}
