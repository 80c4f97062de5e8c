package org.toroa.cli;

import java.io.IOException;
import org.toroa.models.finding.Words;
import org.toroa.models.table.Decimals;
import org.toroa.proto.projection.v1.PinRequest;
import org.toroa.proto.projection.v1.PinResponse;
import org.toroa.proto.projection.v1.Withheld;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "release",
        header = "Show a revision's maps to every member.",
        description = "For an administrator. Cells of fewer than three vessels are withheld, as are those of an unknown"
                + " number unless their owner consents. A release cannot be undone, and two can be subtracted.",
        footer = "%nExample:%n  toroa release ccsbt-2025 --revision 12 --dry-run")
final class ReleaseCommand extends RevisionCommand {
    @Option(names = "--dry-run", description = "Only say what would be withheld.")
    private boolean dryRun;

    @Override
    int run(String name) throws IOException {
        // Settled first, so that a retry cannot release a second, newer revision.
        long chosen = revision == 0 ? client().queries().result(name, 0).getRevision() : revision;
        PinResponse release = client().pin(PinRequest.newBuilder()
                .setProject(name)
                .setRevision(chosen)
                .setRelease(true)
                .setDryRun(dryRun)
                .build());
        TextTable table = new TextTable("quantity", "species", "share withheld");
        for (Withheld withheld : release.getWithheldList()) {
            table.add(withheld.getQuantity(), withheld.getSpecies(), percent(withheld.getShare()));
        }
        Terminal.print(table.lines());
        Terminal.print("");
        Terminal.print(
                release.getReleasedBefore()
                        ? "Revision " + chosen
                                + " was released before, and its maps stay as they were then. A later consent bears on later revisions only."
                        : dryRun
                                ? "This was a dry run. To release just this, give --revision " + chosen
                                        + " and no --dry-run."
                                : "Revision " + chosen + " of " + Words.quote(name) + " is released.");
        return ExitStatus.DONE;
    }

    /** Only none is 0%, and only all is 100%. */
    private static String percent(double share) {
        String rounded = Decimals.significant(100 * share, 3);
        return (share < 1 && rounded.equals("100") ? "over 99.9" : rounded) + "%";
    }
}
