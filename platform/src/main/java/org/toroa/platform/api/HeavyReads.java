package org.toroa.platform.api;

import java.util.concurrent.Semaphore;
import java.util.function.Supplier;

/** Queries that unpack a whole cube or table take turns, so that many at once cannot use up a stage's memory. */
public final class HeavyReads {
    private static final Semaphore TURNS = new Semaphore(2, true);

    private HeavyReads() {}

    public static <T> T inTurn(Supplier<T> read) {
        TURNS.acquireUninterruptibly();
        try {
            return read.get();
        } finally {
            TURNS.release();
        }
    }
}
