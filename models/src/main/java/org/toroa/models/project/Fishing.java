package org.toroa.models.project;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.toroa.models.finding.Findings;
import org.toroa.models.finding.Place;
import org.toroa.models.finding.Words;
import org.toroa.models.fishing.Captures;
import org.toroa.models.fishing.Coverage;
import org.toroa.models.fishing.Effort;
import org.toroa.models.fishing.FishingRow;
import org.toroa.models.fishing.Overlap;

/** The effort, overlap and captures of several files. */
public record Fishing(List<Effort> effort, List<Overlap> overlap, List<Captures> captures) {
    public static Fishing of(List<Records> files) {
        return new Fishing(
                Records.rows(files, Records::effort),
                Records.rows(files, Records::overlap),
                Records.rows(files, Records::captures));
    }

    public Stream<FishingRow> rows() {
        return Stream.<List<? extends FishingRow>>of(effort, overlap, captures).flatMap(List::stream);
    }

    /** Of effort, and of overlap that came instead. */
    public Stream<FishingRow> rows(Coverage coverage) {
        return Stream.concat(
                effort.stream().filter(row -> row.coverage() == coverage),
                overlap.stream().filter(row -> row.coverage() == coverage));
    }

    /**
     * With effort cut down to the earliest row of each file, fishery group, year and unit. That answers every question
     * of who fished when, and names the same rows, without a further pass over millions of strata.
     */
    public Fishing outline() {
        List<Effort> few = new ArrayList<>();
        for (Effort row : effort) {
            Effort last = few.isEmpty() ? null : few.get(few.size() - 1);
            if (last == null || !isAlike(last, row)) {
                few.add(row);
            } else if (row.place().row() < last.place().row()) {
                few.set(few.size() - 1, row);
            }
        }
        return new Fishing(few, overlap, captures);
    }

    private static boolean isAlike(Effort one, Effort other) {
        return one.stratum().year() == other.stratum().year()
                && one.coverage() == other.coverage()
                && one.unit() == other.unit()
                && one.stratum().fisheryGroup().equals(other.stratum().fisheryGroup())
                && one.place().file().equals(other.place().file());
    }

    public Fishing where(Predicate<FishingRow> wanted) {
        return new Fishing(
                effort.stream().filter(wanted).toList(),
                overlap.stream().filter(wanted).toList(),
                captures.stream().filter(wanted).toList());
    }

    public SortedMap<String, Place> groupsWith(Coverage coverage) {
        return groups(rows(coverage));
    }

    /** A row of zero counts. */
    public SortedMap<String, Place> groupsWithCaptures() {
        return groups(captures.stream());
    }

    /** Each fishery group, with its earliest row in the first file that names it. */
    public static SortedMap<String, Place> groups(Stream<? extends FishingRow> rows) {
        Map<String, Place> groups = new HashMap<>();
        rows.forEach(row -> groups.merge(row.stratum().fisheryGroup(), row.place(), Place::earlier));
        return new TreeMap<>(groups);
    }

    /** Missing is not zero: reports each fishery group that was observed, but has no row of captures. */
    public void requireCaptures(Findings findings) {
        Collection<String> reported = groupsWithCaptures().keySet();
        groupsWith(Coverage.OBSERVED).forEach((group, place) -> {
            if (!reported.contains(group)) {
                findings.missing(
                        place,
                        Words.quote(group) + " has observed fishing, but "
                                + (reported.isEmpty() ? "there is no captures table." : "no row of captures."),
                        Words.didYouMean(group, reported)
                                + "Add its captures to captures.csv. If it caught no birds, give one row with code"
                                + " BLZ and n_captures 0.");
            }
        });
    }
}
