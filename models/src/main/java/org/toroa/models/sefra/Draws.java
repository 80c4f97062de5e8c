package org.toroa.models.sefra;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/**
 * A posterior as it passes between steps.
 *
 * @param names empty for draws that the first release stored
 * @param values by parameter, then chain and iteration. With no names, all are in one array
 */
@API(status = API.Status.INTERNAL)
@SuppressWarnings("ArrayRecordComponent") // Millions of values, which are never compared.
public record Draws(List<String> names, double[][] values) {
    public static Draws of(Posterior posterior) {
        List<String> names = posterior.parameters().names();
        return new Draws(
                names, IntStream.range(0, names.size()).mapToObj(posterior::of).toArray(double[][]::new));
    }

    /** Each parameter is found by its name, so none can be taken for another. */
    public Posterior posterior(Parameters parameters) {
        if (names.isEmpty()) {
            return inFirstOrder(parameters).posterior(parameters);
        }
        List<String> wanted = parameters.names();
        if (wanted.equals(names)) {
            return new Posterior(parameters, values);
        }
        Map<String, double[]> byName = new HashMap<>();
        IntStream.range(0, names.size()).forEach(p -> byName.put(names.get(p), values[p]));
        if (byName.size() != names.size()
                || wanted.size() != names.size()
                || !byName.keySet().containsAll(wanted)) {
            throw new IllegalStateException("the stored draws are not of this model's parameters");
        }
        return new Posterior(parameters, wanted.stream().map(byName::get).toArray(double[][]::new));
    }

    /** The first release's order. Never change it: its logs have no other record of which draws are whose. */
    private Draws inFirstOrder(Parameters parameters) {
        List<String> order = Stream.of(
                        "q[",
                        "psi[",
                        "pi[",
                        "n_breeding_pairs[",
                        "p_breeding[",
                        "species_effect_sd",
                        "clustering",
                        "year_cv")
                .flatMap(start -> parameters.names().stream().filter(name -> name.startsWith(start)))
                .toList();
        int each = values[0].length / order.size();
        return new Draws(
                order,
                IntStream.range(0, order.size())
                        .mapToObj(p -> Arrays.copyOfRange(values[0], p * each, (p + 1) * each))
                        .toArray(double[][]::new));
    }
}
