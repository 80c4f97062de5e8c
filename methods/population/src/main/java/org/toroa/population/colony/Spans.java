package org.toroa.population.colony;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import org.toroa.models.finding.Words;
import org.toroa.models.project.Period;

/** Years or months, for a message. */
final class Spans {
    private Spans() {}

    /** "1950 to 1953, 1960 and 1962". */
    static String of(Collection<Integer> numbers) {
        List<String> spans = new ArrayList<>();
        SortedSet<Integer> sorted = new TreeSet<>(numbers);
        for (int first : sorted) {
            if (!sorted.contains(first - 1)) {
                int last = first;
                while (sorted.contains(last + 1)) {
                    last++;
                }
                spans.add(new Period(first, last).toString());
            }
        }
        return Words.all(spans);
    }
}
