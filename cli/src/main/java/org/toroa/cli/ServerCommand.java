package org.toroa.cli;

import java.io.IOException;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.toroa.models.finding.BadInputException;
import org.toroa.models.finding.Place;
import picocli.CommandLine.Mixin;

/** A command that is a client of a running server. */
abstract class ServerCommand implements Callable<Integer> {
    @Mixin
    private ServerOptions server = new ServerOptions();

    private @Nullable Connection connection;

    /** Returns the exit status. */
    abstract int run() throws IOException;

    /** Connects when first called, so a command finds the faults of its own arguments first. */
    final Client client() throws IOException {
        if (connection == null) {
            connection = Connection.open(server);
        }
        return connection.client(server.patience());
    }

    /** Says why, and returns the exit status. */
    final int refused(RefusedException refusal) {
        int status = refusal.show();
        Optional.ofNullable(connection).flatMap(open -> open.advice(refusal)).ifPresent(Terminal::say);
        return status;
    }

    static BadInputException misuse(String cause, String mend) {
        return BadInputException.of(Place.PROJECT, cause, mend);
    }

    @Override
    public final Integer call() throws IOException {
        try {
            return run();
        } catch (RefusedException refusal) {
            return refused(refusal);
        } finally {
            if (connection != null) {
                connection.close();
            }
        }
    }
}
