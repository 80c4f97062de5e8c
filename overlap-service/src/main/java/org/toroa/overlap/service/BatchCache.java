package org.toroa.overlap.service;

import java.lang.ref.SoftReference;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.toroa.models.project.Records;
import org.toroa.platform.log.BatchKey;
import org.toroa.platform.log.Blobs;
import org.toroa.platform.wire.RecordsWire;
import org.toroa.proto.log.v1.Batch;
import org.toroa.proto.sefra.v1.RecordsProto.FileRecords;

/** Each project's latest records, so that a new revision reads only its new batches. Java drops them if memory is short. */
final class BatchCache {
    private record Key(BatchKey batch, String sha256) {
        static Key of(Batch batch) {
            return new Key(BatchKey.of(batch), batch.getRecords().getSha256());
        }
    }

    private final Map<String, SoftReference<Map<Key, List<Records>>>> projects = new ConcurrentHashMap<>();

    /** In the order of the batches. The caller must not change them. */
    List<Records> records(String project, List<Batch> batches, Blobs blobs) {
        SoftReference<Map<Key, List<Records>>> last = projects.get(project);
        Map<Key, List<Records>> known = Objects.requireNonNullElse(last == null ? null : last.get(), Map.of());
        List<Batch> fresh = batches.stream()
                .filter(batch -> !known.containsKey(Key.of(batch)))
                .toList();
        List<FileRecords> fetched = RecordsWire.fetch(blobs, fresh);
        Map<Key, List<Records>> now = new HashMap<>();
        for (int i = 0; i < fresh.size(); i++) {
            now.put(Key.of(fresh.get(i)), RecordsWire.read(fetched.get(i), BatchKey.of(fresh.get(i))));
        }
        batches.forEach(batch -> now.computeIfAbsent(Key.of(batch), known::get));
        projects.put(project, new SoftReference<>(now));
        return batches.stream()
                .flatMap(batch -> Objects.requireNonNull(now.get(Key.of(batch))).stream())
                .toList();
    }
}
