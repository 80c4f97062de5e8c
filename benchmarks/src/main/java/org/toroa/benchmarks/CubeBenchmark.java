package org.toroa.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.toroa.ingest.project.Intake;
import org.toroa.ingest.text.Source;
import org.toroa.models.biology.Taxon;
import org.toroa.models.fishing.Coverage;
import org.toroa.overlap.assessment.Assembly;

/** Toroa's side of the overlap benchmark. Takes a project and a file for its sums, and prints the seconds taken. */
public final class CubeBenchmark {
    private record Key(Coverage coverage, String fisheryGroup, String species, int year, int month) {}

    private CubeBenchmark() {}

    public static void main(String[] args) throws IOException {
        Intake intake = load(Path.of(args[0]));

        // As the peer does, so that neither pays for the garbage of loading.
        System.gc();
        long start = System.nanoTime();
        Assembly assembly = Assembly.of(intake.records(), new TreeMap<>());
        Map<Key, Double> sums = new HashMap<>();
        for (Taxon taxon : assembly.assessment().taxa()) {
            for (Coverage coverage : Coverage.values()) {
                assembly.cube()
                        .forEachMonth(
                                coverage,
                                taxon.code(),
                                (stratum, overlap) -> sums.merge(
                                        new Key(
                                                coverage,
                                                stratum.fisheryGroup(),
                                                taxon.code(),
                                                stratum.year(),
                                                stratum.month()),
                                        overlap,
                                        Double::sum));
            }
        }
        System.out.println((System.nanoTime() - start) / 1e9);

        try (Lines out = Lines.csv(Path.of(args[1]), "coverage,fishery_group,species,year,month,overlap")) {
            for (Map.Entry<Key, Double> sum : sums.entrySet()) {
                Key key = sum.getKey();
                out.row(key.coverage(), key.fisheryGroup(), key.species(), key.year(), key.month(), sum.getValue());
            }
        }
    }

    private static Intake load(Path project) throws IOException {
        try (Stream<Path> files = Files.list(project)) {
            List<Source> sources = files.map(
                            file -> Source.of(project.relativize(file).toString(), file))
                    .toList();
            Intake intake = Intake.of("simulated", sources, List.of(), List.of());
            intake.findings().stopOnErrors();
            return intake;
        }
    }
}
