package org.toroa.projection.service;

import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.List;
import org.toroa.models.cube.Cube;
import org.toroa.models.sefra.Assessment;
import org.toroa.models.sefra.Parameters;
import org.toroa.models.sefra.Posterior;
import org.toroa.models.sefra.Sampling;
import org.toroa.numerics.summary.Summary;
import org.toroa.platform.Version;
import org.toroa.platform.log.EventLog;
import org.toroa.platform.log.Topic;
import org.toroa.platform.stage.Job;
import org.toroa.platform.stage.Product;
import org.toroa.platform.stage.Stage;
import org.toroa.platform.stage.StageRunner;
import org.toroa.platform.wire.AssessmentWire;
import org.toroa.platform.wire.CubeWire;
import org.toroa.platform.wire.FindingsWire;
import org.toroa.platform.wire.FitWire;
import org.toroa.projection.output.Outputs;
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

    void start(@Observes StartupEvent event, EventLog log) {
        StageRunner.start(log, Stage.PROJECTION, ProjectionStage::run);
    }

    private static void run(Job job) {
        Assessment assessment = AssessmentWire.read(job.read(Product.ASSESSMENT));
        Cube cube = CubeWire.read(job.read(Product.CUBE));
        Posterior posterior = FitWire.read(job.read(Product.DRAWS), new Parameters(assessment));
        Sampling sampling = FitWire.read(
                job.read(Product.SAMPLING), assessment.settings().sampler().chains());
        Projection projection = Projection.of(assessment, posterior);
        projection.checkPlausible(assessment.warnings());
        Run run = new Run(job.project(), job.revision(), Version.TOROA, sampling);
        List<Output> outputs = Outputs.of(run, projection, cube);
        for (Output output : outputs) {
            Topic topic = output.bulky() ? Topic.WORKING_CHUNKS : Topic.RESULT_CHUNKS;
            job.writeFile(output.name(), topic, output.content().get());
        }
        job.write(
                HEADLINE.name(), Topic.RESULT_CHUNKS, headline(run, projection).toByteArray());
    }

    private static Result headline(Run run, Projection projection) {
        Assessment assessment = projection.assessment();
        Result.Builder result = Result.newBuilder()
                .setName(assessment.settings().name())
                .setRevision(run.revision())
                .setFirstYear(assessment.settings().period().firstYear())
                .setLastYear(assessment.settings().period().lastYear())
                .addAllConvergenceProblems(run.sampling().convergence().problems())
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
