package org.toroa.platform.stage;

import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Interrupts the thread that made it, unless that thread ends it in time. */
final class Deadline {
    private static final ScheduledThreadPoolExecutor CLOCK = new ScheduledThreadPoolExecutor(1, work -> {
        Thread thread = new Thread(work, "deadlines");
        thread.setDaemon(true);
        return thread;
    });

    static {
        CLOCK.setRemoveOnCancelPolicy(true);
    }

    private final Thread worker = Thread.currentThread();
    private final @Nullable Future<?> alarm;
    private boolean ended;
    private boolean passed;

    /** With 0 seconds, there is none. */
    Deadline(long seconds) {
        alarm = seconds == 0 ? null : CLOCK.schedule(this::pass, seconds, TimeUnit.SECONDS);
    }

    private synchronized void pass() {
        if (!ended) {
            passed = true;
            worker.interrupt();
        }
    }

    /** Returns whether it had passed, and if so takes back the interruption. */
    synchronized boolean end() {
        if (alarm != null) {
            alarm.cancel(false);
        }
        if (passed && !ended) {
            Thread.interrupted();
        }
        ended = true;
        return passed;
    }
}
