package org.toroa.fit.service;

import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.OptionalInt;
import java.util.function.DoubleConsumer;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.toroa.models.method.Work;
import org.toroa.models.sefra.Sampling;
import org.toroa.models.sefra.SefraMethod;
import org.toroa.numerics.diagnostics.Convergence;
import org.toroa.platform.api.Quotas;
import org.toroa.platform.log.EventLog;
import org.toroa.platform.stage.Job;
import org.toroa.platform.stage.Stage;
import org.toroa.platform.stage.StageRunner;
import org.toroa.platform.stage.StoredSteps;
import org.toroa.platform.stage.VariantRuns;

/** From cubes to fits. */
@Singleton
public class FitStage {
    private final int threads;

    FitStage(@ConfigProperty(name = "toroa.fit.threads") OptionalInt threads) {
        this.threads = threads.orElse(Runtime.getRuntime().availableProcessors());
    }

    void start(@Observes StartupEvent event, EventLog log, Quotas quotas) {
        VariantRuns variants = new VariantRuns(log, quotas.stageSeconds(), job -> fit(job, done -> {}));
        variants.start();
        StageRunner.start(
                log, Stage.FIT, quotas.stageSeconds(), job -> variants.alongside(job, own -> fit(own, own::progress)));
    }

    private void fit(Job job, DoubleConsumer progress) throws InterruptedException {
        Work work = StoredSteps.open(job.shelf(), threads, progress);
        job.store(StoredSteps.fit(work));
        work.find(SefraMethod.SAMPLING).ifPresent(sampling -> record(sampling, job.meters()));
    }

    private static void record(Sampling sampling, MeterRegistry meters) {
        Convergence convergence = sampling.convergence();
        meters.counter("toroa.fit.runs", "converged", Boolean.toString(convergence.converged()))
                .increment();
        meters.counter("toroa.fit.gradients").increment((double) sampling.gradients());
        meters.counter("toroa.fit.divergences").increment(convergence.divergences());
        if (Double.isFinite(convergence.maxRhat() + convergence.minBulkEss())) {
            meters.summary("toroa.fit.rhat").record(convergence.maxRhat());
            meters.summary("toroa.fit.bulk.ess").record(convergence.minBulkEss());
        }
    }
}
