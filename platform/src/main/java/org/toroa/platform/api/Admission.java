package org.toroa.platform.api;

import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.toroa.platform.identity.Caller;

/** Holds each agency to its share of calls, so that one cannot starve the others. */
final class Admission {
    private static final Duration TURN_PATIENCE = Duration.ofSeconds(10);
    private static final long MINUTE_NANOS = Duration.ofMinutes(1).toNanos();

    private final Quotas quotas;
    private final Map<String, Share> shares = new ConcurrentHashMap<>();

    private final class Share {
        private final Semaphore calls = new Semaphore(orUnlimited(quotas.streamsAtOnce()));
        private final Semaphore uploads = new Semaphore(orUnlimited(quotas.uploadsAtOnce()), true);

        /** When its uploads so far would have ended, had they come evenly at the allowed rate. */
        private long evenAtNanos = System.nanoTime();

        synchronized void countUpload() {
            if (quotas.submissionsPerMinute() > 0) {
                long now = System.nanoTime();
                long next = now + Math.max(0, evenAtNanos - now) + MINUTE_NANOS / quotas.submissionsPerMinute();
                if (next - now > MINUTE_NANOS) {
                    throw Refusals.tooBusy(
                            "This server takes " + quotas.submissionsPerMinute()
                                    + " submissions a minute from one agency."
                                    + " Wait, or send several batches in one submission.",
                            Duration.ofNanos(next - now - MINUTE_NANOS));
                }
                evenAtNanos = next;
            }
        }
    }

    Admission(Quotas quotas) {
        this.quotas = quotas;
    }

    private static int orUnlimited(int limit) {
        return limit == 0 ? Integer.MAX_VALUE : limit;
    }

    /** Returns what to do when the call has ended. */
    Runnable admit(Caller caller, boolean upload) throws InterruptedException {
        Share share = shares.computeIfAbsent(caller.party(), party -> new Share());
        if (!upload) {
            if (!share.calls.tryAcquire()) {
                throw tooMany(quotas.streamsAtOnce() + " watchers and other calls");
            }
            return share.calls::release;
        }
        share.countUpload();
        if (share.uploads.getQueueLength() >= orUnlimited(quotas.streamsAtOnce())
                || !share.uploads.tryAcquire(TURN_PATIENCE.toSeconds(), TimeUnit.SECONDS)) {
            throw tooMany(quotas.uploadsAtOnce() + " uploads");
        }
        return share.uploads::release;
    }

    private static RuntimeException tooMany(String limit) {
        return Refusals.tooBusy(
                "This server takes " + limit + " at once from one agency. Wait for one to end.", Duration.ofSeconds(1));
    }
}
