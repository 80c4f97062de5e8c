package org.toroa.projection.service;

import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.concurrent.ConcurrentSkipListMap;
import org.toroa.models.sefra.Assessment;
import org.toroa.numerics.summary.Summary;
import org.toroa.platform.api.Quotas;
import org.toroa.platform.log.EventLog;
import org.toroa.platform.log.Topic;
import org.toroa.platform.stage.Job;
import org.toroa.platform.stage.Product;
import org.toroa.platform.stage.Stage;
import org.toroa.platform.stage.StageRunner;
import org.toroa.platform.wire.FindingsWire;
import org.toroa.projection.output.Outputs.Output;
import org.toroa.projection.report.Run;
import org.toroa.projection.risk.Projection;
import org.toroa.projection.risk.Quantity;
import org.toroa.projection.risk.TaxonRisk;
import org.toroa.proto.projection.v1.Estimate;
import org.toroa.proto.projection.v1.Result;
import org.toroa.proto.projection.v1.SpeciesRisk;

/** From fits to results. */
@Singleton
public class ProjectionStage {
    static final Product<Result> HEADLINE = new Product<>(Stage.PROJECTION, "headline", Result.parser());

    void start(@Observes StartupEvent event, EventLog log, Quotas quotas) {
        StageRunner.start(log, Stage.PROJECTION, quotas.stageSeconds(), ProjectionStage::run);
    }

    private static void run(Job job) throws InterruptedException {
        if (Product.FITTED_STUDY.isIn(job.outcome())) {
            StudyStage.run(job);
            return;
        }
        Consequences all = Consequences.of(job.blobs(), job.outcome()).whole(job.blobs(), job.outcome());
        Map<String, Output> outputs = new HashMap<>();
        all.outputs().forEach(output -> outputs.put(Job.productOf(Stage.PROJECTION, output.name()), output));
        for (Output output : all.forMembers(job.outcome().getAccess()).outputs()) {
            if (Disclosure.hasMembersVersion(output.name())) {
                outputs.put(Stage.PROJECTION.product(Disclosure.MEMBERS + output.name()), output);
            }
        }
        SortedMap<String, byte[]> bulky = new ConcurrentSkipListMap<>();
        SortedMap<String, byte[]> lasting = new ConcurrentSkipListMap<>();
        List.copyOf(outputs.entrySet()).parallelStream()
                .forEach(output -> (output.getValue().bulky() ? bulky : lasting)
                        .put(output.getKey(), output.getValue().content().get()));
        job.writeAll(bulky, Topic.WORKING_CHUNKS);
        job.writeAll(lasting, Topic.RESULT_CHUNKS);
        job.write(
                HEADLINE.name(),
                Topic.RESULT_CHUNKS,
                headline(all.run(), all.projection()).toByteArray());
    }

    private static Result headline(Run run, Projection projection) {
        Assessment assessment = projection.assessment();
        Result.Builder result = Result.newBuilder()
                .setKind(assessment.settings().kind().toString())
                .setName(assessment.settings().name())
                .setRevision(run.revision())
                .setFirstYear(assessment.settings().period().firstYear())
                .setLastYear(assessment.settings().period().lastYear())
                .addAllConvergenceProblems(run.sampling().convergence().problems())
                .setMinBulkEss(run.sampling().convergence().minBulkEss())
                .setWarnings(FindingsWire.write(assessment.warnings()));
        projection.ranked().forEach(risk -> result.addSpecies(risk(risk)));
        return result.addAllSummary(projection.whatIfs().summary()).build();
    }

    static SpeciesRisk risk(TaxonRisk risk) {
        return SpeciesRisk.newBuilder()
                .setCode(risk.taxon().code())
                .setCommonName(risk.taxon().species().commonName())
                .setDeaths(estimate(risk.summary(Quantity.DEATHS)))
                .setRelativeMortality(estimate(risk.summary(Quantity.RELATIVE_MORTALITY)))
                .build();
    }

    static Estimate estimate(Summary summary) {
        return Estimate.newBuilder()
                .setMedian(summary.median())
                .setLower(summary.lower())
                .setUpper(summary.upper())
                .build();
    }
}
