package org.toroa.projection.service;

import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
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

/** From fits to results. */
@Singleton
public class ProjectionStage {
    static final Product<Result> HEADLINE = new Product<>(Stage.PROJECTION, "headline", Result.parser());

    void start(@Observes StartupEvent event, EventLog log, Quotas quotas) {
        StageRunner.start(log, Stage.PROJECTION, quotas.stageSeconds(), ProjectionStage::run);
    }

    private static void run(Job job) {
        Consequences all = Consequences.of(job.blobs(), job.outcome()).withVariants(job.blobs(), job.outcome());
        for (Output output : all.outputs()) {
            Topic topic = output.bulky() ? Topic.WORKING_CHUNKS : Topic.RESULT_CHUNKS;
            job.writeFile(output.name(), topic, output.content().get());
        }
        for (Output output : all.forMembers(job.outcome().getAccess()).outputs()) {
            if (Disclosure.hasMembersVersion(output.name())) {
                job.write(
                        Disclosure.MEMBERS + output.name(),
                        Topic.RESULT_CHUNKS,
                        output.content().get());
            }
        }
        job.write(
                HEADLINE.name(),
                Topic.RESULT_CHUNKS,
                headline(all.run(), all.projection()).toByteArray());
    }

    private static Result headline(Run run, Projection projection) {
        Assessment assessment = projection.assessment();
        Result.Builder result = Result.newBuilder()
                .setName(assessment.settings().name())
                .setRevision(run.revision())
                .setFirstYear(assessment.settings().period().firstYear())
                .setLastYear(assessment.settings().period().lastYear())
                .addAllConvergenceProblems(run.sampling().convergence().problems())
                .setMinBulkEss(run.sampling().convergence().minBulkEss())
                .setWarnings(FindingsWire.write(assessment.warnings()));
        for (TaxonRisk risk : projection.ranked()) {
            result.addSpeciesBuilder()
                    .setCode(risk.taxon().code())
                    .setCommonName(risk.taxon().species().commonName())
                    .setDeaths(estimate(risk.summary(Quantity.DEATHS)))
                    .setRelativeMortality(estimate(risk.summary(Quantity.RELATIVE_MORTALITY)));
        }
        return result.build();
    }

    private static Estimate estimate(Summary summary) {
        return Estimate.newBuilder()
                .setMedian(summary.median())
                .setLower(summary.lower())
                .setUpper(summary.upper())
                .build();
    }
}
