package org.toroa.fit.service;

import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.OptionalInt;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.toroa.fit.sefra.SefraFit;
import org.toroa.platform.log.EventLog;
import org.toroa.platform.stage.Job;
import org.toroa.platform.stage.Product;
import org.toroa.platform.stage.Stage;
import org.toroa.platform.stage.StageRunner;
import org.toroa.platform.wire.AssessmentWire;
import org.toroa.platform.wire.FitWire;

/** From cubes to fits. */
@Singleton
public class FitStage {
    private final int threads;

    FitStage(@ConfigProperty(name = "toroa.fit.threads") OptionalInt threads) {
        this.threads = threads.orElse(Runtime.getRuntime().availableProcessors());
    }

    void start(@Observes StartupEvent event, EventLog log) {
        StageRunner.start(log, Stage.FIT, this::run);
    }

    private void run(Job job) throws InterruptedException {
        SefraFit fit = SefraFit.of(AssessmentWire.read(job.read(Product.ASSESSMENT)), threads, job::progress);
        job.write(Product.DRAWS, FitWire.write(fit.posterior()));
        job.write(Product.SAMPLING, FitWire.write(fit.sampling()));
        job.meters().counter("toroa.fit.gradients").increment((double)
                fit.sampling().gradients());
        job.meters()
                .counter("toroa.fit.divergences")
                .increment(fit.sampling().convergence().divergences());
    }
}
