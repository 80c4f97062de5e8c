package org.toroa.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.toroa.platform.wire.FindingsWire;
import org.toroa.proto.projection.v1.Result;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "run",
        header = "Assess a project folder.",
        description =
                "Reads the folder's tables, fits the model, prints the headline figures, and writes the result tables"
                        + " and report.html.",
        footer = "%nExample:%n  toroa run examples/ccsbt-2025 --set sampler.draws=4000")
final class RunCommand implements Callable<Integer> {
    @Parameters(paramLabel = "FOLDER", description = "Holds toroa.yaml and the tables. toroa init makes one.")
    private Path folder = Path.of("");

    @Option(names = "--out", paramLabel = "DIR", description = "Where results go. Default: FOLDER/results.")
    private @Nullable Path out;

    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            description = "Override a setting of toroa.yaml, as in sampler.seed=2. May be repeated.")
    private List<String> overrides = new ArrayList<>();

    @Option(
            names = "--through-services",
            description = "Run it as a server would, through a temporary Kafka broker and the four services."
                    + " It is slower, and gives the same tables.")
    private boolean throughServices;

    @Option(names = "--verbose", description = "Show each step's time, or the services' log, on standard error.")
    private boolean verbose;

    @Override
    public Integer call() throws IOException, InterruptedException {
        ProjectFolder project = ProjectFolder.open(folder);
        ResultFolder results = ResultFolder.at(out == null ? folder.resolve("results") : out);
        TemporaryFolder.clearAbandoned();
        if (!throughServices) {
            return show(new DirectRun(verbose).assess(project, overrides, results), results);
        }
        Terminal.progress("Starting Kafka and the services", 0);
        return TemporarySystem.run(verbose, client -> show(assess(client, project, results), results));
    }

    private Result assess(Client client, ProjectFolder project, ResultFolder results) throws IOException {
        Terminal.progress("Reading the tables", 0.3);
        long revision = client.submit(project, overrides);
        Result result = client.await(project.name(), revision, Outcomes::showProgress);
        Terminal.progress("Writing the results", 0.95);
        Outcomes.sayRemoved(
                results.write(result, (name, file) -> client.download(project.name(), revision, name, file)));
        return result;
    }

    private static int show(Result result, ResultFolder results) throws IOException {
        Terminal.print(Headline.of(result));
        Terminal.show(FindingsWire.read(result.getWarnings()));
        Terminal.say("Results are in " + results.path() + ". Open report.html there.");
        return Outcomes.verdict(result);
    }
}
