package org.toroa.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.toroa.proto.projection.v1.DiffResponse;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.TypeConversionException;

@Command(
        name = "diff",
        header = "Say what changed between two results.",
        description =
                "Prints the changes in each taxon's medians, in settings and in warnings, and the submissions that"
                        + " came between.",
        footer = "%nExample:%n  toroa diff ccsbt-2025 12 15")
final class DiffCommand extends ServerCommand {
    @Mixin
    private ProjectName project = new ProjectName();

    @Parameters(index = "1..*", paramLabel = "[FROM [TO]]", hideParamSyntax = true, description = "As --from and --to.")
    private List<String> revisions = new ArrayList<>();

    @Option(
            names = "--from",
            paramLabel = "N",
            converter = WholeNumber.FromOne.class,
            description = "Default: the result before TO.")
    private long from;

    @Option(
            names = "--to",
            paramLabel = "N",
            converter = WholeNumber.FromOne.class,
            description = "Default: the newest that has a result.")
    private long to;

    @Override
    int run() throws IOException {
        String name = project.leading();
        List<String> given = project.rest(revisions);
        if (given.size() > 2 || (from != 0 && !given.isEmpty()) || (to != 0 && given.size() == 2)) {
            throw misuse("Too many revisions are given.", "Give FROM and TO once each.");
        }
        long start = given.isEmpty() ? from : revision(given.get(0));
        long end = given.size() < 2 ? to : revision(given.get(1));
        Queries queries = client().queries();
        DiffResponse diff = queries.diff(name, start, end);
        long earlier = Math.min(diff.getFromRevision(), diff.getToRevision());
        long later = Math.max(diff.getFromRevision(), diff.getToRevision());
        Terminal.print(
                Changes.of(name, diff, earlier == later ? List.of() : queries.submissions(name, earlier, later)));
        if (diff.getConverged()) {
            return ExitStatus.DONE;
        }
        Terminal.error("One of these fits, or both, did not converge. Do not use these figures.");
        return ExitStatus.NOT_CONVERGED;
    }

    private static long revision(String text) {
        try {
            return WholeNumber.from(1, text);
        } catch (TypeConversionException e) {
            throw misuse(String.valueOf(e.getMessage()), "Give the project's name, then revisions.");
        }
    }
}
