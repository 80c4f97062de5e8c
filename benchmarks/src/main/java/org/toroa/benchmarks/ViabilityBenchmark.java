package org.toroa.benchmarks;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import org.toroa.ingest.settings.SettingsReader;
import org.toroa.ingest.text.Source;
import org.toroa.models.finding.Findings;
import org.toroa.models.finding.Place;
import org.toroa.models.lifecycle.LifeCycles;
import org.toroa.models.lifecycle.StageModel;
import org.toroa.models.method.Work;
import org.toroa.models.project.Records;
import org.toroa.models.project.Settings;
import org.toroa.numerics.summary.Summary;
import org.toroa.projection.viability.Plan;
import org.toroa.projection.viability.Projector;
import org.toroa.proto.projection.v1.WhatIfRequest;
import org.toroa.testing.Stages;

/** Toroa's side of the viability benchmark. It prints names and figures, a pair a line. */
public final class ViabilityBenchmark {
    private static final int WARM_UP = 5;
    private static final int TIMED = 15;
    private static final int TRIPS = 1000;

    private ViabilityBenchmark() {}

    /** Takes the toroa command, an empty folder and the Balearic example's toroa.yaml. */
    public static void main(String[] args) throws Exception {
        projection(Path.of(args[2]));
        whatIfs(Path.of(args[0]), Path.of(args[1]));
    }

    private static void projection(Path yaml) throws Exception {
        Records file = SettingsReader.read(Source.of(Settings.FILE, yaml), List.of(), "");
        Work work = Stages.prepared(List.of(file)).work();
        List<StageModel> baseline = LifeCycles.models(work.settings(), work).subList(0, 1);
        Plan plan = new Plan(100, 10_000, new Plan.Stable(11_890), Plan.Census.LAST_BIRD, false, 1, Place.PROJECT);
        for (int threads : List.of(2, 1)) {
            time("projection_on_" + threads, () -> Projector.project(baseline, plan, threads, new Findings()));
        }
        Summary logSize = Summary.of(Arrays.stream(Projector.project(baseline, plan, 2, new Findings())
                        .get(0)
                        .sizes(100))
                .map(Math::log)
                .toArray());
        System.out.println("mean_log_size " + logSize.mean() + "\nsd_log_size " + logSize.sd());
    }

    private static void whatIfs(Path launcher, Path work) throws Exception {
        StreamProject project = new StreamProject();
        try (Server server = new Server(launcher, work)) {
            long revision = server.submit(project.opening(work.resolve("simulated")));
            while (project.trips() < TRIPS) {
                revision = server.submit(project.nextTrip(false));
            }
            server.await(revision);
            WhatIfRequest.Builder request =
                    WhatIfRequest.newBuilder().setProject(StreamProject.NAME).putScaleCatchability("SIM1", 0.5);
            WhatIfRequest.Closure.Builder closure =
                    request.getCloseBuilder().setEffort("displace").addAllMonths(List.of(1, 2, 3));
            for (int[] corner : new int[][] {{-50, 0}, {-50, 180}, {-30, 180}, {-30, 0}}) {
                closure.addPolygonBuilder().setLat(corner[0]).setLon(corner[1]);
            }
            time("what_if", () -> server.whatIf(request.build()));
            request.getRankBuilder().setSpecies("DIW").setThreshold(0);
            time("what_if_ranked", () -> server.whatIf(request.build()));
            System.out.println("strata " + project.strata());
        }
    }

    /** The first call's seconds, and the median of later ones. */
    private static void time(String name, Callable<?> work) throws Exception {
        double[] seconds = new double[WARM_UP + TIMED];
        for (int i = 0; i < seconds.length; i++) {
            long start = System.nanoTime();
            work.call();
            seconds[i] = (System.nanoTime() - start) / 1e9;
        }
        System.out.println(name + "_first " + seconds[0]);
        System.out.println(name + " "
                + Summary.of(Arrays.copyOfRange(seconds, WARM_UP, seconds.length))
                        .median());
    }
}
