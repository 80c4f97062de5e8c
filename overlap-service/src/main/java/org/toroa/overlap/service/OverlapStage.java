package org.toroa.overlap.service;

import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.toroa.models.project.Records;
import org.toroa.overlap.assessment.Assembly;
import org.toroa.platform.log.EventLog;
import org.toroa.platform.log.Topic;
import org.toroa.platform.stage.Job;
import org.toroa.platform.stage.Product;
import org.toroa.platform.stage.Stage;
import org.toroa.platform.stage.StageRunner;
import org.toroa.platform.wire.AssessmentWire;
import org.toroa.platform.wire.CubeWire;
import org.toroa.platform.wire.RecordsWire;
import org.toroa.proto.log.v1.Batch;

/** From submissions to cubes. */
@Singleton
public class OverlapStage {
    void start(@Observes StartupEvent event, EventLog log) {
        StageRunner.start(log, Stage.OVERLAP, OverlapStage::run);
    }

    private static void run(Job job) {
        List<Records> files = new ArrayList<>();
        SortedMap<String, String> hashes = new TreeMap<>();
        for (Batch batch : job.batches()) {
            files.addAll(RecordsWire.read(job.blobs(), batch));
            if (!batch.getSourceSha256().isEmpty()) {
                hashes.put(batch.getName(), batch.getSourceSha256());
            }
        }
        Assembly assembly = Assembly.of(files, hashes);
        job.write(Product.ASSESSMENT, AssessmentWire.write(assembly.assessment()));
        assembly.tables().forEach((name, table) -> job.writeFile(name, Topic.RESULT_CHUNKS, table));
        job.write(Product.CUBE, CubeWire.write(assembly.cube()));
    }
}
