package org.toroa.recapture.fit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.toroa.models.recapture.Histories;
import org.toroa.models.recapture.Structure;

/** The product of a series of steps, as a matrix of nodes for each context. */
final class Part {
    final List<Map<String, RowChoices>> steps = new ArrayList<>();

    private final List<String> starts;
    private final List<String> ends;
    private final boolean detects;
    private final Circuit circuit;
    private final Needs needs;
    private final Map<Context, int[][]> matrices = new HashMap<>();

    /** {@code first} is the role of the first step's rows. */
    Part(
            List<String> starts,
            List<Structure.Step> written,
            List<String> ends,
            RowChoices.Role first,
            boolean detects,
            ModelBuilder builder) {
        this.starts = starts;
        this.ends = ends;
        this.detects = detects;
        circuit = builder.circuit;
        needs = builder.needs(Structure.cells(written));
        for (Structure.Step step : written) {
            Map<String, RowChoices> rows = new LinkedHashMap<>();
            RowChoices.Role role = steps.isEmpty() ? first : RowChoices.Role.OTHER;
            step.rows().forEach((from, row) -> rows.put(from, new RowChoices(row, role, builder)));
            steps.add(rows);
        }
    }

    Stream<RowChoices> rows() {
        return steps.stream().flatMap(step -> step.values().stream());
    }

    /** By start and then end. Contexts that come to the same have the very same array. */
    int[][] in(Context context) {
        Context reduced = needs.reduce(context);
        int[][] matrix = matrices.get(reduced);
        if (matrix == null) {
            if ((long) matrices.size() * starts.size() > ModelBuilder.MOST_ROWS) {
                throw ModelBuilder.tooLarge();
            }
            matrix = starts.stream().map(start -> row(start, reduced)).toArray(int[][]::new);
            matrices.put(reduced, matrix);
        }
        return matrix;
    }

    private int[] row(String start, Context context) {
        Map<String, Integer> reached =
                Map.of(detects && !steps.get(0).containsKey(start) ? Histories.NOT_SEEN : start, Circuit.ONE);
        for (Map<String, RowChoices> step : steps) {
            reached = take(step, reached, context);
        }
        int[] row = new int[ends.size()];
        for (int end = 0; end < row.length; end++) {
            row[end] = reached.getOrDefault(ends.get(end), Circuit.ZERO);
        }
        return row;
    }

    private Map<String, Integer> take(Map<String, RowChoices> step, Map<String, Integer> reached, Context context) {
        Map<String, List<int[]>> ways = new LinkedHashMap<>();
        reached.forEach((from, node) -> {
            RowChoices row = step.get(from);
            if (row == null) {
                ways.computeIfAbsent(from, name -> new ArrayList<>()).add(new int[] {node, Circuit.ONE});
                return;
            }
            Choice choice = row.in(context);
            for (int i = 0; i < choice.nodes.length; i++) {
                ways.computeIfAbsent(choice.options.get(i).cell().to(), name -> new ArrayList<>())
                        .add(new int[] {node, choice.nodes[i]});
            }
        });
        Map<String, Integer> next = new LinkedHashMap<>();
        ways.forEach((to, products) -> {
            products.forEach(product -> circuit.add(product[0], product[1]));
            next.put(to, circuit.sum());
        });
        return next;
    }
}
