package org.toroa.projection.viability;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.toroa.models.finding.BadInputException;
import org.toroa.models.finding.Findings;
import org.toroa.models.lifecycle.StageModel;
import org.toroa.models.table.Decimals;

/** The stochastic projection. Scenarios share their start and their random numbers, and threads change no figure. */
public final class Projector {
    private Projector() {}

    /** Projects scenarios of one life cycle, and gives their trajectories in the same order. */
    public static List<Trajectories> project(List<StageModel> scenarios, Plan plan, int threads, Findings findings)
            throws InterruptedException {
        return project(scenarios, plan, Map.of(), threads, findings);
    }

    /** {@code supplied} has, for some fixed rates, a value for each trajectory in its place. */
    public static List<Trajectories> project(
            List<StageModel> scenarios, Plan plan, Map<String, double[]> supplied, int threads, Findings findings)
            throws InterruptedException {
        for (StageModel model : scenarios) {
            plan.check(model, findings);
            findings.stopOnErrors();
        }
        double[] start = start(scenarios.get(0), plan, findings);
        ExecutorService pool = Executors.newFixedThreadPool(threads);
        try {
            List<Trajectories> results = new ArrayList<>();
            for (StageModel model : scenarios) {
                results.add(project(model, plan, start, supplied, pool, findings));
            }
            return results;
        } finally {
            pool.shutdownNow();
        }
    }

    private static Trajectories project(
            StageModel model,
            Plan plan,
            double[] start,
            Map<String, double[]> supplied,
            ExecutorService pool,
            Findings findings)
            throws InterruptedException {
        double[][] sizes = new double[plan.years() + 1][plan.trajectories()];
        int[] extinctIn = new int[plan.trajectories()];
        Arrays.fill(extinctIn, Trajectories.NEVER);
        List<Future<?>> batches = new ArrayList<>();
        for (int i = 0; i < plan.trajectories(); i += Batch.TRAJECTORIES) {
            int first = i;
            batches.add(pool.submit(() -> new Batch(model, plan, start, supplied, first).run(sizes, extinctIn)));
        }
        for (Future<?> batch : batches) {
            try {
                batch.get();
            } catch (ExecutionException failed) {
                if (failed.getCause() instanceof BadInputException refusal) {
                    findings.addAll(refusal.findings());
                    findings.stopOnErrors();
                }
                throw new IllegalStateException(failed);
            }
        }
        return new Trajectories(model.scenario().name(), sizes, extinctIn);
    }

    private static double[] start(StageModel model, Plan plan, Findings findings) {
        double[] birds = plan.start() instanceof Plan.Stable stable
                ? stableStart(model, plan, stable.size(), findings)
                : ((Plan.ByStage) plan.start())
                        .birds().stream().mapToDouble(Double::doubleValue).toArray();
        if (plan.demographicChance()) {
            // Rounding the running total keeps the whole, which rounding each stage would not.
            double total = 0;
            for (int stage = 0; stage < birds.length; stage++) {
                double before = Math.rint(total);
                total += birds[stage];
                birds[stage] = Math.rint(total) - before;
            }
        }
        if (!(counted(birds, plan) > 0)) {
            findings.error(
                    plan.place(),
                    "The population starts with no bird in the stages that are counted.",
                    "Start with some, or count other stages.");
        } else if (counted(birds, plan) < plan.census().threshold() * (1 - 1e-9)) {
            findings.error(
                    plan.place(),
                    "The population starts at " + Decimals.significant(counted(birds, plan), 4)
                            + ", which is under the threshold of extinction.",
                    "Check start and extinct_below, and write them with no thousands separator.");
        }
        findings.stopOnErrors();
        return birds;
    }

    private static double[] stableStart(StageModel model, Plan plan, double size, Findings findings) {
        Spectrum spectrum = new Spectrum(model.atMeans(size, findings).matrix(part -> true));
        if (!spectrum.isSimple()) {
            findings.error(
                    plan.place(),
                    "The life cycle has no stable stages to start from.",
                    "Give the starting number of birds in each stage.");
            findings.stopOnErrors();
        }
        double[] shares = spectrum.stableStages();
        double counted = counted(shares, plan);
        return Arrays.stream(shares)
                .map(share -> counted > 0 ? share * size / counted : 0)
                .toArray();
    }

    private static double counted(double[] birds, Plan plan) {
        return IntStream.range(0, birds.length)
                .mapToDouble(stage -> birds[stage] * plan.census().weight(stage))
                .sum();
    }
}
