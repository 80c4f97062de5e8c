package org.toroa.testing;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.toroa.ingest.project.Intake;
import org.toroa.ingest.text.Source;
import org.toroa.models.finding.BadInputException;
import org.toroa.models.finding.Findings;
import org.toroa.models.method.Results;
import org.toroa.models.method.Steps;
import org.toroa.models.method.Work;
import org.toroa.models.project.Records;
import org.toroa.platform.stage.InTurn;
import org.toroa.platform.stage.Made;
import org.toroa.platform.stage.Stage;
import org.toroa.platform.wire.RecordsWire;

/** A project taken through the steps in this JVM, as toroa run takes it, but for the report. The test's class path must have its method. */
public final class Stages {
    /** Its tables are by name. */
    public record Ran(Work work, Results result, Map<String, byte[]> files) {
        public Csv table(String name) {
            return Csv.of(Objects.requireNonNull(files.get(name), name));
        }

        /** Of viability.csv. */
        public Csv row(String scenario, String quantity) {
            return table("viability.csv").where("scenario", scenario).where("quantity", quantity);
        }

        public Findings findings() {
            return work.findings();
        }

        public String warnings() {
            return findings().warnings().toString();
        }
    }

    private Stages() {}

    /** Through the log's form and back. Throws BadInputException at any fault, as the others do. */
    public static List<Records> read(Project project, String... overrides) throws IOException {
        List<Source> sources = project.files().entrySet().stream()
                .map(file -> new Source(
                        file.getKey(),
                        () -> new ByteArrayInputStream(file.getValue().getBytes(StandardCharsets.UTF_8))))
                .toList();
        Intake intake = Intake.of("test", sources, List.of(overrides), List.of());
        intake.findings().stopOnErrors();
        return RecordsWire.read(RecordsWire.write(intake.records()));
    }

    public static InTurn prepared(List<Records> files) {
        InTurn steps = new InTurn();
        steps.prepare(files, new TreeMap<>());
        return steps;
    }

    public static Ran run(Project project, String... overrides) throws IOException, InterruptedException {
        return finish(prepared(read(project, overrides)));
    }

    public static Ran finish(InTurn prepared) throws InterruptedException {
        prepared.fit(done -> {});
        Work work = prepared.work();
        Results results = Steps.project(work);
        prepared.store(Made.of(Stage.PROJECTION, work.outputs().all()));
        return new Ran(work, results, prepared.files());
    }

    /** Every error that it is refused with. */
    public static String refusal(Project project, String... overrides) {
        try {
            run(project, overrides);
        } catch (BadInputException e) {
            return e.findings().errors().toString();
        } catch (IOException | InterruptedException e) {
            throw new AssertionError(e);
        }
        throw new AssertionError("It was not refused");
    }
}
