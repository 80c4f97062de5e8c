package org.toroa.numerics.optimise;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.IntFunction;

/** Runs numbered tasks on several threads, and returns their results in order of number. */
final class SideBySide {
    private SideBySide() {}

    static <T> List<T> run(int tasks, int threads, IntFunction<T> task) throws InterruptedException {
        List<T> results = new ArrayList<>();
        if (Math.min(tasks, threads) <= 1) {
            for (int number = 0; number < tasks; number++) {
                results.add(task.apply(number));
            }
            return results;
        }
        ExecutorService pool = Executors.newFixedThreadPool(Math.min(threads, tasks));
        try {
            List<Future<T>> running = new ArrayList<>();
            for (int i = 0; i < tasks; i++) {
                int number = i;
                running.add(pool.submit(() -> task.apply(number)));
            }
            for (Future<T> result : running) {
                results.add(result.get());
            }
            return results;
        } catch (ExecutionException e) {
            throw new IllegalStateException("the objective failed: " + e.getCause(), e);
        } finally {
            pool.shutdownNow();
        }
    }
}
