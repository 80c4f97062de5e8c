package org.toroa.cli;

import java.io.IOException;
import org.toroa.models.finding.Words;
import org.toroa.proto.projection.v1.SetConsentRequest;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "consent",
        header = "Say whether releases may show your cells of unknown vessels.",
        description = "A cell whose records give no vessels or number of vessels is withheld from a release, unless its"
                + " owner consents. This holds for later releases only.",
        footer = "%nExample:%n  toroa consent ccsbt-2025 --unknown-vessels show")
final class ConsentCommand extends ProjectCommand {
    @Option(names = "--unknown-vessels", required = true, paramLabel = "show|withhold", description = "Your word.")
    private String choice = "";

    @Override
    int run(String name) throws IOException {
        if (!choice.equals("show") && !choice.equals("withhold")) {
            throw misuse(Words.quote(choice) + " is not a choice.", "Give --unknown-vessels show or withhold.");
        }
        String agency = client().consent(SetConsentRequest.newBuilder()
                        .setProject(name)
                        .setShowUnknownVesselCounts(choice.equals("show"))
                        .build())
                .getAgency();
        Terminal.print("Later releases of " + Words.quote(name) + " will " + choice + " the cells of "
                + (agency.isEmpty() ? "the fishery groups that no agency holds" : agency)
                + " whose number of vessels is unknown.");
        return ExitStatus.DONE;
    }
}
