package org.toroa.benchmarks.population;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.toroa.ingest.batch.WholeProject;
import org.toroa.ingest.text.Source;
import org.toroa.models.method.Work;
import org.toroa.models.population.PopulationModel;
import org.toroa.models.project.Records;
import org.toroa.platform.stage.InTurn;
import org.toroa.population.colony.PopulationAssembly;

/** Reads and joins a simulated colony's files, with no broker. */
final class Stages {
    private Stages() {}

    /** Throws BadInputException at any fault. */
    static List<Records> ingest(Map<String, String> files, String... overrides) throws IOException {
        List<Source> sources = new ArrayList<>();
        files.forEach((name, text) ->
                sources.add(new Source(name, () -> new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)))));
        return WholeProject.read("colony", sources, List.of(overrides)).files();
    }

    static Work overlap(List<Records> records) {
        InTurn steps = new InTurn();
        steps.prepare(records, new TreeMap<>());
        return steps.work();
    }

    static PopulationModel model(Work work) {
        return new PopulationModel(
                work.get(PopulationAssembly.COLONY),
                work.get(PopulationAssembly.ANALYSIS).base());
    }
}
