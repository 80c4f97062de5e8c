package org.toroa.projection.service;

import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.toroa.models.project.Settings;
import org.toroa.models.study.Study;
import org.toroa.platform.Version;
import org.toroa.platform.identity.Sight;
import org.toroa.platform.log.Topic;
import org.toroa.platform.stage.Job;
import org.toroa.platform.stage.Product;
import org.toroa.platform.stage.Stage;
import org.toroa.platform.wire.FindingsWire;
import org.toroa.platform.wire.StudyWire;
import org.toroa.projection.document.Listing;
import org.toroa.projection.output.FindingsTable;
import org.toroa.projection.output.StudyRecord;
import org.toroa.projection.report.StudyReport;
import org.toroa.projection.study.StudyResult;
import org.toroa.projection.study.StudyResults;
import org.toroa.projection.study.StudyRun;
import org.toroa.proto.projection.v1.HeadlineTable;
import org.toroa.proto.projection.v1.Result;

/** The projection stage of a study: its files, for the administrator and for members, and its headline. */
final class StudyStage {
    private StudyStage() {}

    static void run(Job job) throws InterruptedException {
        Study study = StudyWire.read(job.read(Product.FITTED_STUDY));
        StudyResult result = StudyResults.of(study, Runtime.getRuntime().availableProcessors());
        SortedMap<String, byte[]> products = new TreeMap<>();
        result.tables().forEach((name, table) -> products.put(Job.productOf(Stage.PROJECTION, name), table.toBytes()));
        job.restrict(job.outcome().getAccess().toBuilder()
                .addAllOpenResults(result.tables().keySet())
                .build());
        files(job, study, result, new Sight(true, "", job.outcome().getAccess()))
                .forEach((name, file) -> products.put(Job.productOf(Stage.PROJECTION, name), file));
        files(job, study, result, Sight.ofAnyMember(job.outcome().getAccess()))
                .forEach((name, file) -> products.put(Stage.PROJECTION.product(Disclosure.MEMBERS + name), file));
        products.put(
                Stage.PROJECTION.product(ProjectionStage.HEADLINE.name()),
                headline(job, study, result).toByteArray());
        job.writeAll(products, Topic.RESULT_CHUNKS);
    }

    private static Map<String, byte[]> files(Job job, Study study, StudyResult result, Sight sight) {
        SortedMap<String, String> hashes = new TreeMap<>(study.inputSha256());
        hashes.keySet().removeIf(file -> !sight.seesFile(file));
        StudyRun run = new StudyRun(
                job.project(),
                job.revision(),
                Version.TOROA,
                study.project(),
                sight.narrow(study.findings()),
                hashes,
                result);
        return Map.of(
                "findings.csv", FindingsTable.of(run.warnings()),
                "run.json", StudyRecord.of(run),
                "report.html", StudyReport.of(run));
    }

    private static Result headline(Job job, Study study, StudyResult result) {
        Settings settings = study.project();
        Result.Builder headline = Result.newBuilder()
                .setKind(settings.kind().toString())
                .setName(settings.name())
                .setRevision(job.revision())
                .addAllSummary(result.summary())
                .addAllConvergenceProblems(result.convergenceProblems())
                .setWarnings(FindingsWire.write(study.findings()));
        if (settings.kind().rules().takesFishing()) {
            headline.setFirstYear(settings.period().firstYear())
                    .setLastYear(settings.period().lastYear());
        }
        result.headlines().forEach(listing -> headline.addHeadlines(write(listing)));
        return headline.build();
    }

    static HeadlineTable write(Listing listing) {
        HeadlineTable.Builder table =
                HeadlineTable.newBuilder().setCaption(listing.caption()).addAllColumns(listing.columns());
        listing.rows().forEach(row -> table.addRowsBuilder().addAllCells(row));
        return table.build();
    }
}
