package org.toroa.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.toroa.platform.wire.FindingsWire;
import org.toroa.proto.projection.v1.ProjectStatus;
import org.toroa.proto.projection.v1.Result;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "results",
        header = "Download a result's tables and report.",
        description = "Writes the same files as toroa run, but for those that show other agencies' fishing.",
        footer = "%nExample:%n  toroa results ccsbt-2025 --out results")
final class ResultsCommand extends RevisionCommand {
    @Option(names = "--out", required = true, paramLabel = "DIR", description = "Where the files go.")
    private Path out = Path.of("");

    @Override
    int run(String name) throws IOException {
        ResultFolder folder = ResultFolder.at(out);
        folder.checkHoldsNoInput();
        Client client = client();
        Result result = client.queries().result(name, revision);
        ProjectStatus status = client.queries().status(name);
        List<String> removed = client.retries()
                .call(() -> folder.write(
                        result, (file, content) -> client.download(name, result.getRevision(), file, content)));

        Terminal.print(Headline.of(result));
        Terminal.show(FindingsWire.read(result.getWarnings()));
        Outcomes.list("Withheld, since they show other agencies' fishing: ", result.getFilesWithheldList());
        Outcomes.list("Expired, since only recent and pinned revisions keep them: ", result.getFilesExpiredList());
        Outcomes.sayRemoved(removed);
        if (status.getRevision() > result.getRevision()) {
            Terminal.say("warning: This is revision " + result.getRevision() + ". The newest is " + status.getRevision()
                    + ", whose state is: " + StatusCommand.state(status) + ".");
        }
        Terminal.say("Results of revision " + result.getRevision() + " are in " + out + "."
                + (result.getFilesList().contains("report.html") ? " Open report.html there." : ""));
        return Outcomes.verdict(result);
    }
}
