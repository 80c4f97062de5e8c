package org.toroa.overlap.service;

import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.toroa.models.finding.Findings;
import org.toroa.models.finding.Place;
import org.toroa.models.fishing.Captures;
import org.toroa.models.fishing.Tally;
import org.toroa.models.project.Agencies;
import org.toroa.models.project.Fishing;
import org.toroa.models.project.Records;
import org.toroa.models.project.Settings;
import org.toroa.models.sefra.Assessment;
import org.toroa.models.study.ProjectKind;
import org.toroa.overlap.assessment.Assembly;
import org.toroa.overlap.assessment.InputsTable;
import org.toroa.overlap.population.SuperFleets;
import org.toroa.overlap.study.StudyAssembly;
import org.toroa.platform.api.Quotas;
import org.toroa.platform.log.BatchKey;
import org.toroa.platform.log.EventLog;
import org.toroa.platform.log.Topic;
import org.toroa.platform.stage.Job;
import org.toroa.platform.stage.Product;
import org.toroa.platform.stage.Stage;
import org.toroa.platform.stage.StageRunner;
import org.toroa.platform.wire.AssessmentWire;
import org.toroa.platform.wire.CubeWire;
import org.toroa.platform.wire.RecordsWire;
import org.toroa.platform.wire.StudyWire;
import org.toroa.proto.log.v1.Access;
import org.toroa.proto.log.v1.Batch;
import org.toroa.proto.sefra.v1.RecordsProto;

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
        Optional<Settings> study = Settings.among(files).filter(settings -> settings.kind() != ProjectKind.SEFRA);
        if (study.isPresent()) {
            job.write(Product.STUDY, StudyWire.write(StudyAssembly.of(study.get(), files, hashes)));
            job.writeFile("inputs.csv", Topic.RESULT_CHUNKS, InputsTable.ofStudy(study.get(), files));
            if (study.get().kind() == ProjectKind.POPULATION) {
                job.writeFile(
                        "raised-effort.csv",
                        Topic.RESULT_CHUNKS,
                        SuperFleets.raising(study.get(), files, new Findings()).table());
            }
            return;
        }
        Assembly assembly = Assembly.of(files, hashes);
        job.write(Product.ASSESSMENT, AssessmentWire.write(assembly.assessment()));
        List<Settings.Variant> variants = assembly.assessment().settings().variants();
        for (int v = 0; v < variants.size(); v++) {
            Assessment variant = assembly.variants().get(variants.get(v).name());
            if (variant != null) {
                job.write(Product.ASSESSMENT.ofVariant(v), AssessmentWire.write(variant));
            }
        }
        assembly.tables().forEach((name, table) -> job.writeFile(name, Topic.RESULT_CHUNKS, table));
        job.write(Product.CUBE, CubeWire.write(assembly.cube()));
        job.write(Product.CAPTURES, captures(files, assembly.assessment().settings()));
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

    private static RecordsProto.Records captures(List<Records> files, Settings settings) {
        SortedMap<Captures, Tally> sums =
                new TreeMap<>(Comparator.comparing(Captures::stratum).thenComparing(Captures::code));
        Records.rows(files, Records::captures).stream()
                .filter(row -> !row.stratum().hasYear()
                        || settings.period().contains(row.stratum().year()))
                .forEach(row -> sums.merge(row, row.birds(), Tally::plus));
        Records all = Records.empty("", false, settings.grid(), Optional.empty());
        sums.forEach((row, birds) -> all.captures().add(new Captures(Place.PROJECT, row.stratum(), row.code(), birds)));
        return RecordsWire.write(List.of(all)).getParts(0);
    }
}
