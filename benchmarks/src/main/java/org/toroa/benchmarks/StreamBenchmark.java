package org.toroa.benchmarks;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.toroa.proto.ingest.v1.SubmitRequest;

/** Toroa's side of the stream benchmark. It prints a row of CSV for a number of trips, and one for ten times as many. */
public final class StreamBenchmark {
    private static final int TIMED = 40;
    private static final int GROWTH = 10;

    private final Path launcher;
    private final Path work;
    private final StreamProject project = new StreamProject();
    private Server server;

    private StreamBenchmark(Path launcher, Path work) throws Exception {
        this.launcher = launcher;
        this.work = work;
        server = new Server(launcher, work);
        server.submit(project.opening(work.resolve("simulated")));
    }

    /** Takes the toroa command, an empty folder and the smaller number of trips. */
    public static void main(String[] args) throws Exception {
        int trips = Integer.parseInt(args[2]);
        StreamBenchmark benchmark = new StreamBenchmark(Path.of(args[0]), Path.of(args[1]));
        try {
            System.out.println("submissions,strata,loaded_a_second,median_seconds,p95_seconds,longest_seconds,"
                    + "not_converged,live_heap_mb,peak_resident_mb,ready_seconds,first_result_seconds");
            benchmark.measureAt(trips);
            benchmark.measureAt(GROWTH * trips);
        } finally {
            benchmark.server.close();
        }
    }

    private void measureAt(int trips) throws Exception {
        System.err.println("Submitting up to trip " + trips + ", and timing the last " + TIMED + ".");
        double rate = load(trips - TIMED - project.trips());
        double[] seconds = new double[TIMED];
        int notConverged = 0;
        for (int i = 0; i < TIMED; i++) {
            // An observed trip changes what is fitted, so nothing of the last fit can be used again.
            List<SubmitRequest> trip = project.nextTrip(true);
            long start = System.nanoTime();
            notConverged += Math.min(1, server.await(server.submit(trip)).getConvergenceProblemsCount());
            seconds[i] = since(start);
        }
        Arrays.sort(seconds);
        int strata = project.strata();
        double resident = server.peakResidentBytes() / 1e6;
        double heap = server.liveHeapBytes() / 1e6;

        server.close();
        List<SubmitRequest> trip = project.nextTrip(true);
        long start = System.nanoTime();
        server = new Server(launcher, work);
        double ready = since(start);
        server.await(server.submit(trip));
        double first = since(start);
        System.out.println(Stream.of(
                        trips,
                        strata,
                        rate,
                        percentile(seconds, 50),
                        percentile(seconds, 95),
                        percentile(seconds, 100),
                        notConverged,
                        heap,
                        resident,
                        ready,
                        first)
                .map(String::valueOf)
                .collect(Collectors.joining(",")));
    }

    /** One submission a trip, as many at once as there are fleets. Returns how many were acknowledged a second. */
    private double load(int count) throws Exception {
        List<Callable<Long>> submissions = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            List<SubmitRequest> trip = project.nextTrip(false);
            submissions.add(() -> server.submit(trip));
        }
        ExecutorService fleets = Executors.newFixedThreadPool(StreamProject.FLEETS);
        try {
            long start = System.nanoTime();
            long newest = 0;
            for (Future<Long> revision : fleets.invokeAll(submissions)) {
                newest = Math.max(newest, revision.get());
            }
            double rate = count / since(start);
            server.await(newest);
            return rate;
        } finally {
            fleets.shutdownNow();
        }
    }

    /** By nearest rank. */
    private static double percentile(double[] sorted, int percent) {
        return sorted[(percent * sorted.length + 99) / 100 - 1];
    }

    private static double since(long start) {
        return (System.nanoTime() - start) / 1e9;
    }
}
