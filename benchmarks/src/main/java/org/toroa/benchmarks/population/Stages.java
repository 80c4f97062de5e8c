package org.toroa.benchmarks.population;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.toroa.fit.study.StudyFit;
import org.toroa.ingest.project.Intake;
import org.toroa.ingest.text.Source;
import org.toroa.models.population.Analysis;
import org.toroa.models.population.ColonyData;
import org.toroa.models.population.PopulationModel;
import org.toroa.models.project.Records;
import org.toroa.models.project.Settings;
import org.toroa.models.study.Study;
import org.toroa.overlap.study.StudyAssembly;
import org.toroa.projection.study.StudyResult;
import org.toroa.projection.study.StudyResults;

/** Runs a project's files through the four stages' own classes, with no broker. */
final class Stages {
    private Stages() {}

    /** Throws BadInputException at any fault. */
    static List<Records> ingest(Map<String, String> files, String... overrides) throws IOException {
        List<Source> sources = new ArrayList<>();
        files.forEach((name, text) ->
                sources.add(new Source(name, () -> new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)))));
        Intake intake = Intake.of("colony", sources, List.of(overrides), List.of());
        intake.findings().stopOnErrors();
        return intake.records();
    }

    static Study overlap(List<Records> records) {
        return StudyAssembly.of(Settings.among(records).orElseThrow(), records, new TreeMap<>());
    }

    static PopulationModel model(Study study) {
        return new PopulationModel(
                study.kept(ColonyData.class).orElseThrow(),
                study.kept(Analysis.class).orElseThrow().base());
    }

    static StudyResult fitAndProject(Study study, int threads) throws InterruptedException {
        StudyFit.run(study, threads, share -> {});
        return StudyResults.of(study, threads);
    }
}
