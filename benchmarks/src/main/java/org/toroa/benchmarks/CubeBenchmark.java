package org.toroa.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.toroa.models.biology.Taxon;
import org.toroa.models.cube.Cube;
import org.toroa.models.fishing.Coverage;
import org.toroa.models.project.Records;
import org.toroa.overlap.assessment.Assembly;

/** Toroa's side of the overlap benchmark. Takes a project and a file for its sums, and prints the seconds taken. */
public final class CubeBenchmark {
    private record Key(Coverage coverage, String fisheryGroup, String species, int year, int month) {}

    private CubeBenchmark() {}

    public static void main(String[] args) throws IOException {
        List<Records> files = Example.read(Path.of(args[0]));

        // As the peer does, so that neither pays for the garbage of loading.
        System.gc();
        long start = System.nanoTime();
        Assembly assembly = Assembly.of(files, new TreeMap<>());
        Map<Key, Double> sums = new HashMap<>();
        for (Taxon taxon : assembly.assessment().taxa()) {
            for (Coverage coverage : Coverage.values()) {
                Cube.Visitor add = (at, overlap) -> sums.merge(
                        new Key(coverage, at.fisheryGroup(), taxon.code(), at.year(), at.month()),
                        overlap,
                        Double::sum);
                assembly.cube().forEachMonth(coverage, taxon.code(), add);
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
}
