package org.toroa.platform.log;

import org.jspecify.annotations.Nullable;
import org.toroa.proto.common.v1.CommonProto.Effect;
import org.toroa.proto.log.v1.Batch;

/** Which of two batches of the same name stands. With versions, the answer does not depend on which came first. */
public final class Versions {
    private Versions() {}

    /** Whether the two cannot be put in order, so that the sender must say which is right. */
    public static boolean conflict(@Nullable Batch stored, Batch sent) {
        if (stored == null || sent.getWithdrawn() || stored.getVersion() == 0 || sameContent(stored, sent)) {
            return false;
        }
        return sent.getVersion() == 0
                || (sent.getVersion() == stored.getVersion()
                        && !stored.getWithdrawn()
                        && !stored.getSourceSha256().equals(sent.getSourceSha256()));
    }

    /** Returns the batch that stands. A withdrawal takes its own version with it, or with none, the stored one. */
    static Batch winner(@Nullable Batch stored, Batch sent) {
        if (stored == null) {
            return sent;
        }
        if (isSuperseded(stored, sent)) {
            return stored;
        }
        return (sameContent(stored, sent) ? stored : sent)
                .toBuilder()
                        .setVersion(Math.max(stored.getVersion(), sent.getVersion()))
                        .build();
    }

    static Effect effect(@Nullable Batch stored, Batch sent) {
        if (stored != null && isSuperseded(stored, sent)) {
            return Effect.EFFECT_SUPERSEDED;
        }
        if (stored == null || stored.getWithdrawn()) {
            return sent.getWithdrawn() ? Effect.EFFECT_UNCHANGED : Effect.EFFECT_ADDED;
        }
        if (sent.getWithdrawn()) {
            return Effect.EFFECT_WITHDRAWN;
        }
        return sameContent(stored, sent) ? Effect.EFFECT_UNCHANGED : Effect.EFFECT_REPLACED;
    }

    public static boolean changes(Effect effect) {
        return effect != Effect.EFFECT_UNCHANGED && effect != Effect.EFFECT_SUPERSEDED;
    }

    private static boolean isSuperseded(Batch stored, Batch sent) {
        return sent.getVersion() > 0
                && (sent.getVersion() < stored.getVersion()
                        || (sent.getVersion() == stored.getVersion() && stored.getWithdrawn() && !sent.getWithdrawn()));
    }

    private static boolean sameContent(Batch one, Batch other) {
        return one.getSourceSha256().equals(other.getSourceSha256())
                && one.getRecords().getSha256().equals(other.getRecords().getSha256());
    }
}
