package org.toroa.cli;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.toroa.models.finding.BadInputException;
import org.toroa.models.finding.Words;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A project's name, as the first argument or as --project. */
final class ProjectName {
    @Parameters(index = "0", arity = "0..1", paramLabel = "NAME", description = "The project. toroa status lists them.")
    private @Nullable String first;

    @Option(names = "--project", paramLabel = "NAME", description = "In place of the first argument.")
    private @Nullable String option;

    /** For a command that takes no other argument. */
    Optional<String> ifGiven() {
        if (option != null && first != null && !option.equals(first)) {
            throw ServerCommand.misuse(
                    "Two projects are named: " + Words.quote(first) + " and " + Words.quote(option) + ".", "Name one.");
        }
        return Optional.ofNullable(option == null ? first : option);
    }

    String only() {
        return ifGiven().orElseThrow(ProjectName::missing);
    }

    /** For a command that takes further arguments: see {@link #rest}. */
    String leading() {
        return Optional.ofNullable(option == null ? first : option).orElseThrow(ProjectName::missing);
    }

    /** With --project, the first argument is already one of the rest. */
    List<String> rest(List<String> later) {
        return option == null || first == null
                ? later
                : Stream.concat(Stream.of(first), later.stream()).toList();
    }

    private static BadInputException missing() {
        return ServerCommand.misuse("No project is named.", "Give its name first. toroa status lists the projects.");
    }
}
