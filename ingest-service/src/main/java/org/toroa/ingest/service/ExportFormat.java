package org.toroa.ingest.service;

import com.google.protobuf.Message;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.toroa.proto.log.v1.Blob;
import org.toroa.proto.log.v1.Decision;
import org.toroa.proto.log.v1.Outcome;
import org.toroa.proto.log.v1.Submission;

/**
 * An export is a zip file: a manifest, three lists of the log's own events, each after its length, and every blob that
 * they name, under its SHA-256. A blob with no hash is one that had expired.
 */
final class ExportFormat {
    static final int VERSION = 1;
    static final String MANIFEST = "manifest.json";
    static final String SUBMISSIONS = "submissions.pb";
    static final String RESULTS = "results.pb";
    static final String DECISIONS = "decisions.pb";
    static final String BLOBS = "blobs/";

    /** How much is read from Kafka, or written to it, at once. */
    static final long BYTES_AT_ONCE = 32 << 20;

    /** A project's events. */
    record Contents(List<Submission> submissions, List<Outcome> results, List<Decision> decisions) {
        /** The only place that knows where events name blobs. An import must leave none pointing into the old log. */
        Contents withBlobs(UnaryOperator<Blob> moved) {
            return new Contents(
                    submissions.stream().map(event -> moved(event, moved)).toList(),
                    results.stream()
                            .map(event -> event.toBuilder()
                                    .putAllProducts(moved(event.getProductsMap(), moved))
                                    .build())
                            .toList(),
                    decisions.stream()
                            .map(event -> event.toBuilder()
                                    .putAllProducts(moved(event.getProductsMap(), moved))
                                    .build())
                            .toList());
        }

        Map<String, List<? extends Message>> byEntry() {
            return new TreeMap<>(Map.of(SUBMISSIONS, submissions, RESULTS, results, DECISIONS, decisions));
        }
    }

    private ExportFormat() {}

    private static Submission moved(Submission event, UnaryOperator<Blob> moved) {
        Submission.Builder copy = event.toBuilder();
        copy.getBatchesBuilderList().stream()
                .filter(batch -> batch.hasRecords() || !batch.getWithdrawn())
                .forEach(batch -> batch.setRecords(moved.apply(batch.getRecords())));
        return copy.build();
    }

    private static Map<String, Blob> moved(Map<String, Blob> products, UnaryOperator<Blob> moved) {
        Map<String, Blob> copy = new TreeMap<>(products);
        copy.replaceAll((name, blob) -> moved.apply(blob));
        return copy;
    }

    /** Splits blobs into groups that are handled at once. */
    static List<List<Blob>> groups(Collection<Blob> blobs) {
        List<List<Blob>> groups = new ArrayList<>();
        long bytes = BYTES_AT_ONCE;
        for (Blob blob : blobs) {
            if (bytes >= BYTES_AT_ONCE) {
                groups.add(new ArrayList<>());
                bytes = 0;
            }
            groups.get(groups.size() - 1).add(blob);
            bytes += blob.getSize();
        }
        return groups;
    }
}
