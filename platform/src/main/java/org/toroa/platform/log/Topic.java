package org.toroa.platform.log;

import java.util.HashMap;
import java.util.Map;
import org.toroa.models.table.Spelling;

/** Toroa's topics. Events are keyed by project, so one project's events are in order. */
public enum Topic {
    SUBMISSIONS(Keeping.FOR_EVER),
    CUBES(Keeping.FOR_EVER),
    FITS(Keeping.FOR_EVER),
    RESULTS(Keeping.FOR_EVER),
    /** Pins, releases, consents, exports and imports. */
    DECISIONS(Keeping.FOR_EVER),
    /** Canonical records. */
    INPUT_CHUNKS(Keeping.FOR_EVER),
    /** Summary tables, run.json and reports. */
    RESULT_CHUNKS(Keeping.FOR_EVER),
    /** Cubes, draws and the state of snapshots, until they are released. */
    WORKING_CHUNKS(Keeping.LAST_OF_EACH_KEY),
    SNAPSHOTS(Keeping.LAST_OF_EACH_KEY),
    /** Parts of a stage's work, such as sensitivity runs, and their outcomes. Each has a key of its own. */
    RUNS(Keeping.AN_HOUR),
    PROGRESS(Keeping.AN_HOUR);

    private static final String HOUR_MS = "3600000";

    private final Keeping keeping;

    Topic(Keeping keeping) {
        this.keeping = keeping;
    }

    public String kafkaName() {
        return "toroa." + Spelling.of(this).replace('_', '-');
    }

    /** The settings without which Kafka would delete what Toroa needs. */
    Map<String, String> required() {
        return switch (keeping) {
            case FOR_EVER -> Map.of("cleanup.policy", "delete", "retention.ms", "-1", "retention.bytes", "-1");
            case LAST_OF_EACH_KEY -> Map.of("cleanup.policy", "compact");
            case AN_HOUR -> Map.of();
        };
    }

    static short replicas(int brokers) {
        return (short) Math.min(brokers, 3);
    }

    Map<String, String> settings(int brokers) {
        Map<String, String> settings = new HashMap<>(required());
        settings.put("min.insync.replicas", brokers >= 3 ? "2" : "1");
        if (brokers < 3 && keeping != Keeping.AN_HOUR) {
            // With no second copy to fall back on, an acknowledged write must be on the disk.
            settings.put("flush.messages", "1");
        }
        switch (keeping) {
            case FOR_EVER -> {}
            case LAST_OF_EACH_KEY -> {
                // The lag lets a slow reader finish. Kafka compacts only closed segments.
                settings.put("min.compaction.lag.ms", HOUR_MS);
                settings.put("segment.ms", HOUR_MS);
            }
            case AN_HOUR -> {
                settings.put("retention.ms", HOUR_MS);
                settings.put("segment.ms", HOUR_MS);
            }
        }
        return settings;
    }

    private enum Keeping {
        FOR_EVER,
        LAST_OF_EACH_KEY,
        AN_HOUR
    }
}
