package org.toroa.projection.service;

import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import org.toroa.models.method.Steps;
import org.toroa.models.method.Work;
import org.toroa.platform.Version;
import org.toroa.platform.api.Quotas;
import org.toroa.platform.identity.Sight;
import org.toroa.platform.log.EventLog;
import org.toroa.platform.stage.Job;
import org.toroa.platform.stage.Made;
import org.toroa.platform.stage.Product;
import org.toroa.platform.stage.Stage;
import org.toroa.platform.stage.StageRunner;
import org.toroa.platform.stage.StoredSteps;
import org.toroa.platform.wire.HeadlineWire;
import org.toroa.projection.output.ResultFiles;
import org.toroa.projection.report.Edition;
import org.toroa.proto.projection.v1.Result;

/** From fits to results. */
@Singleton
public class ProjectionStage {
    static final Product<Result> HEADLINE = new Product<>(Stage.PROJECTION, "headline", Result.parser());

    void start(@Observes StartupEvent event, EventLog log, Quotas quotas) {
        StageRunner.start(log, Stage.PROJECTION, quotas.stageSeconds(), ProjectionStage::run);
    }

    private static void run(Job job) throws InterruptedException {
        Work work = StoredSteps.open(job.shelf());
        Edition whole = Edition.of(job.project(), job.revision(), Version.TOROA, work, Steps.project(work));
        Made made = Made.of(Stage.PROJECTION, ResultFiles.all(whole));
        Sight anyMember = Sight.ofAnyMember(job.outcome().getAccess());
        ResultFiles.ofReader(whole.forMembers(anyMember.narrow(whole.findings()), anyMember::seesFile))
                .forEach(file -> made.lasting()
                        .put(
                                Stage.PROJECTION.product(
                                        Disclosure.MEMBERS + file.output().name()),
                                file.content().get()));
        made.lasting()
                .put(
                        Stage.PROJECTION.product(HEADLINE.name()),
                        HeadlineWire.write(job.revision(), work, whole.results())
                                .toByteArray());
        job.store(made);
    }
}
