package org.toroa.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;
import org.toroa.platform.identity.SigningKeys;

/** One toroa serve with authentication, which all tests that ask for it share. Its projects are simulated. */
final class Consortium implements AutoCloseable {
    static final String SETTINGS = """
            kind: sefra
            name: simulated
            first_year: 2020
            last_year: 2021
            sampler: {draws: 500}
            agencies: {NORTH: [A], SOUTH: [B]}
            """;
    static final String MAP = """
            species,lat,lon,value
            DIW,-42.5,177.5,30
            DIW,-42.5,-177.5,10
            DIW,-47.5,177.5,60
            DIW,-52.5,162.5,25
            DIW,-57.5,152.5,15
            """;

    static final class Shared implements ParameterResolver {
        @Override
        public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
            return parameter.getParameter().getType() == Consortium.class;
        }

        @Override
        public Object resolveParameter(ParameterContext parameter, ExtensionContext context) {
            return context.getRoot().getStore(ExtensionContext.Namespace.GLOBAL).computeIfAbsent(Consortium.class);
        }
    }

    final Path directory;
    final SigningKeys keys;
    final Served server;

    Consortium() throws IOException {
        directory = Files.createTempDirectory("toroa-consortium");
        keys = SigningKeys.openOrCreate(directory.resolve("keys"));
        server = Served.start(
                directory.resolve("consortium"),
                List.of("--keys", keys.publicKeysFile().toString()),
                Map.of(
                        "TOROA_QUOTA_SUBMISSION_BYTES",
                        "30000000",
                        "TOROA_QUOTA_STORED_BYTES",
                        "200000",
                        "TOROA_QUOTA_STREAMS_AT_ONCE",
                        "20"));
    }

    Member member(String agency, String... roles) {
        return new Member(server, keys.sign("simulated " + roles[0], agency, List.of(roles), Duration.ofHours(1)));
    }

    Member administrator() {
        return member("", "administrator");
    }

    Member north() {
        return member("NORTH", "submitter");
    }

    Member south() {
        return member("SOUTH", "submitter");
    }

    /** With its settings and map, and no fishing yet. */
    String newProject() {
        String project = "simulated-" + UUID.randomUUID();
        administrator().submit(project, Parts.file("toroa.yaml", SETTINGS), Parts.file("density.csv", MAP));
        return project;
    }

    @Override
    public void close() throws IOException {
        server.close();
        Folders.delete(directory);
    }
}
