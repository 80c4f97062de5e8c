package org.toroa.overlap.service;

import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.toroa.models.project.Agencies;
import org.toroa.models.project.Fishing;
import org.toroa.models.project.Records;
import org.toroa.platform.api.Quotas;
import org.toroa.platform.log.BatchKey;
import org.toroa.platform.log.EventLog;
import org.toroa.platform.stage.Job;
import org.toroa.platform.stage.Stage;
import org.toroa.platform.stage.StageRunner;
import org.toroa.platform.stage.StoredSteps;
import org.toroa.proto.log.v1.Access;
import org.toroa.proto.log.v1.Batch;

/** From submissions to cubes. */
@Singleton
public class OverlapStage {
    private final BatchCache cache = new BatchCache();

    void start(@Observes StartupEvent event, EventLog log, Quotas quotas) {
        StageRunner.start(log, Stage.OVERLAP, quotas.stageSeconds(), this::run);
    }

    private void run(Job job) {
        List<Records> files = cache.records(job.project(), job.batches(), job.blobs());
        job.restrict(access(job.batches(), files));
        SortedMap<String, String> hashes = new TreeMap<>();
        for (Batch batch : job.batches()) {
            if (!batch.getSourceSha256().isEmpty()) {
                hashes.put(BatchKey.of(batch).toString(), batch.getSourceSha256());
            }
        }
        job.store(StoredSteps.prepare(files, hashes));
    }

    private static Access access(List<Batch> batches, List<Records> files) {
        Access.Builder access = Access.newBuilder();
        files.forEach(file -> file.settings()
                .ifPresent(settings -> access.putAllOwners(Agencies.of(settings).byGroup())));
        access.putAllHolders(access.getOwnersMap());
        for (Records file : files) {
            BatchKey.agencyOf(file.file())
                    .ifPresent(agency -> Fishing.of(List.of(file))
                            .outline()
                            .rows()
                            .forEach(row -> access.putHolders(row.stratum().fisheryGroup(), agency)));
        }
        batches.stream().filter(Batch::getShared).forEach(batch -> access.addSharedFiles(batch.getName()));
        return access.build();
    }
}
