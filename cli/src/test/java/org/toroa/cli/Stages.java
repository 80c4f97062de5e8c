package org.toroa.cli;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.TreeMap;
import org.toroa.fit.sefra.SefraFit;
import org.toroa.fit.study.StudyFit;
import org.toroa.ingest.project.Intake;
import org.toroa.ingest.text.Source;
import org.toroa.models.cube.Cube;
import org.toroa.models.finding.BadInputException;
import org.toroa.models.finding.Findings;
import org.toroa.models.project.Records;
import org.toroa.models.project.Settings;
import org.toroa.models.study.Study;
import org.toroa.overlap.assessment.Assembly;
import org.toroa.overlap.study.StudyAssembly;
import org.toroa.platform.wire.RecordsWire;
import org.toroa.platform.wire.StudyWire;
import org.toroa.projection.risk.Projection;
import org.toroa.projection.study.StudyResult;
import org.toroa.projection.study.StudyResults;

/** A project taken through the four stages' science in this JVM, with no broker. */
final class Stages {
    record Studied(StudyResult result, Findings findings) {
        Csv table(String name) {
            return Csv.of(result.tables().get(name).toBytes());
        }

        /** Of viability.csv. */
        Csv row(String scenario, String quantity) {
            return table("viability.csv").where("scenario", scenario).where("quantity", quantity);
        }

        String warnings() {
            return findings.warnings().toString();
        }
    }

    record Fitted(Projection projection, Cube cube) {}

    private Stages() {}

    /** Through the log's form and back. */
    static List<Records> read(Project project, String... overrides) throws IOException {
        List<Source> sources = project.files().entrySet().stream()
                .map(file -> new Source(
                        file.getKey(),
                        () -> new ByteArrayInputStream(file.getValue().getBytes(StandardCharsets.UTF_8))))
                .toList();
        Intake intake = Intake.of("test", sources, List.of(overrides), List.of());
        intake.findings().stopOnErrors();
        return RecordsWire.read(RecordsWire.write(intake.records()));
    }

    static Studied study(Project project, String... overrides) throws IOException, InterruptedException {
        List<Records> files = read(project, overrides);
        Study study = StudyWire.read(
                StudyWire.write(StudyAssembly.of(Settings.among(files).orElseThrow(), files, new TreeMap<>())));
        StudyFit.run(study, 2, done -> {});
        Study fitted = StudyWire.read(StudyWire.write(study));
        return new Studied(StudyResults.of(fitted, 2), fitted.findings());
    }

    static Fitted sefra(List<Records> files) throws InterruptedException {
        Assembly assembly = Assembly.of(files, new TreeMap<>());
        return new Fitted(
                Projection.of(
                        assembly.assessment(),
                        SefraFit.of(assembly.assessment(), 2, done -> {}).posterior()),
                assembly.cube());
    }

    /** Every error that it is refused with. */
    static String refusal(Project project, String... overrides) {
        try {
            study(project, overrides);
        } catch (BadInputException e) {
            return e.findings().errors().toString();
        } catch (IOException | InterruptedException e) {
            throw new AssertionError(e);
        }
        throw new AssertionError("It was not refused");
    }
}
