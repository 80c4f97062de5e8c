package org.toroa.projection.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.toroa.models.sefra.Posterior;
import org.toroa.projection.document.Facets;
import org.toroa.projection.document.Facets.Facet;
import org.toroa.projection.document.Facets.Scales;
import org.toroa.projection.document.Figure.Axis;
import org.toroa.projection.document.Figure.Mark;
import org.toroa.projection.document.Figure.Point;
import org.toroa.projection.document.Figure.Series;

/** Each chain's path, as the Euclidean norm of each vector of parameters. */
final class Traces {
    private static final int MOST_DRAWS = 125;

    private Traces() {}

    static Facets of(Posterior posterior, int chains) {
        Map<String, List<double[]>> vectors = new LinkedHashMap<>();
        List<String> names = posterior.parameters().names();
        for (int p = 0; p < names.size(); p++) {
            int bracket = names.get(p).indexOf('[');
            vectors.computeIfAbsent(
                            bracket < 0 ? names.get(p) : names.get(p).substring(0, bracket), key -> new ArrayList<>())
                    .add(posterior.of(p));
        }
        int perChain = posterior.size() / chains;
        int step = (perChain + MOST_DRAWS - 1) / MOST_DRAWS;
        List<Facet> facets = new ArrayList<>();
        vectors.forEach((name, vector) -> facets.add(new Facet(
                name,
                IntStream.range(0, chains)
                        .mapToObj(chain -> trace(vector, chain, perChain, step))
                        .toList())));
        return new Facets(
                "traces",
                "The sampler's chains. Each line is the Euclidean norm of a vector of parameters"
                        + (step > 1 ? ", at one draw in " + step : "")
                        + ". Chains that have converged lie over one another, with no trend.",
                Axis.linear("Draw"),
                Axis.linear("Norm"),
                Scales.OWN,
                facets);
    }

    private static Series trace(List<double[]> vector, int chain, int perChain, int step) {
        List<Point> points = new ArrayList<>();
        for (int i = step - 1; i < perChain; i += step) {
            double squares = 0;
            for (double[] draws : vector) {
                squares += draws[chain * perChain + i] * draws[chain * perChain + i];
            }
            points.add(Point.at(i + 1, Math.sqrt(squares)));
        }
        return new Series("Chain " + (chain + 1), Mark.LINE, points);
    }
}
