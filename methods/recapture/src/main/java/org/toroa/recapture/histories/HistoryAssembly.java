package org.toroa.recapture.histories;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.toroa.models.finding.Findings;
import org.toroa.models.finding.RowList;
import org.toroa.models.finding.Words;
import org.toroa.models.method.Work;
import org.toroa.models.recapture.AnalysisReader;
import org.toroa.models.recapture.Histories;
import org.toroa.models.recapture.History;
import org.toroa.models.recapture.Range;
import org.toroa.models.recapture.RecaptureKeys;
import org.toroa.models.recapture.RecaptureParts;
import org.toroa.models.recapture.RecaptureRules;
import org.toroa.models.recapture.Structure;
import org.toroa.models.study.DataTable;
import org.toroa.models.study.Node;
import org.toroa.recapture.histories.Timeline.Sheet;

/** Joins a project's files into one set of {@link Histories}, and keeps it in the work. */
public final class HistoryAssembly {

    private final Node settings;
    private final Findings findings;
    private final List<Sheet> histories = new ArrayList<>();
    private final List<Sheet> sightings = new ArrayList<>();
    private final Seasons seasons;
    private boolean paired;
    private boolean needsFirstYear;

    private HistoryAssembly(Node settings, Findings findings) {
        this.settings = settings;
        this.findings = findings;
        seasons = new Seasons(settings, findings);
    }

    public static void run(Work work) {
        List<DataTable> tables = work.tablesNamedBy(work.settings().at(RecaptureKeys.HISTORIES));
        work.findings().stopOnErrors();
        Histories histories = new HistoryAssembly(work.settings(), work.findings()).join(tables);
        AnalysisReader.read(work.settings(), histories, work.findings())
                .forEach(analysis -> HistoryCheck.suits(analysis, work.findings()));
        work.keep(RecaptureParts.HISTORIES, histories);
    }

    private Histories join(List<DataTable> tables) {
        List<Structure> own = AnalysisReader.check(settings, findings);
        List<Range> missed = new ArrayList<>(RecaptureRules.missedYears(settings, findings));
        Set<String> deaths = new HashSet<>(settings.at("dead_events").texts());
        own.forEach(structure -> deaths.addAll(structure.finalEvents()));
        read(tables, deaths);
        FileSlips.warnOfCopies(tables, findings);
        FileSlips.refuseLoneYears(histories, sightings, missed, findings);
        findings.stopOnErrors();
        Timeline timeline = new Timeline(histories, sightings, findings);
        List<Entry> entries = withoutUnseen(timeline.entries);
        EventCodes codes = new EventCodes(entries, settings, paired, own, findings);
        seasons.refuseUnmoved(codes.dead);
        boolean endsInRecoveries = seasons.movedAnyTo(timeline.lastYear)
                && entries.stream()
                        .noneMatch(entry ->
                                codes.live.contains(entry.events().get(timeline.lastYear - timeline.firstYear)));
        if (paired || endsInRecoveries) {
            missed.add(new Range(timeline.lastYear, timeline.lastYear));
        }
        List<String> events = Stream.of(List.of(Histories.NOT_SEEN), codes.live, codes.dead)
                .flatMap(List::stream)
                .toList();
        List<History> birds = entries.stream()
                .filter(entry -> events.containsAll(entry.sightings()))
                .map(entry -> history(entry, events))
                .toList();
        List<Double> intervals = intervals(timeline.lastYear - timeline.firstYear);
        List<Integer> missedYears = IntStream.rangeClosed(timeline.firstYear, timeline.lastYear)
                .filter(year -> missed.stream().anyMatch(range -> range.contains(year)))
                .boxed()
                .toList();
        for (Node years : settings.at("missed_years").items()) {
            if (Range.parse(years.text())
                    .filter(range -> missedYears.stream().noneMatch(range::contains))
                    .isPresent()) {
                years.refuse(
                        "Give years from " + timeline.firstYear + " to " + timeline.lastYear
                                + ", or say when the study began with first_year.",
                        findings);
            }
        }
        Histories unmerged = new Histories(timeline.firstYear, intervals, events, codes.dead, missedYears, birds);
        new IdleSettings(settings, findings).ofHistories(unmerged, needsFirstYear || seasons.hasNumbers());
        HistoryCheck.of(unmerged, tables.get(0).place(), findings);
        findings.stopOnErrors();
        return new Histories(timeline.firstYear, intervals, events, codes.dead, missedYears, merged(birds));
    }

    private void read(List<DataTable> tables, Set<String> deaths) {
        List<EntryReader> readers = tables.stream()
                .map(table -> new EntryReader(table, settings, findings))
                .toList();
        Map<EntryReader, List<Entry>> read = new LinkedHashMap<>();
        for (EntryReader reader : readers) {
            if (reader.isOfSightings()) {
                seasons.add(reader);
            } else {
                read.put(reader, reader.histories());
            }
        }
        sightings.addAll(seasons.sheets(deaths));
        new IdleSettings(settings, findings).ofFiles(tables, readers, seasons.hasDates());
        read.values().removeIf(List::isEmpty);
        boolean undated = sightings.isEmpty()
                && read.keySet().stream().allMatch(reader -> reader.years().isEmpty());
        paired = settings.at("live_dead")
                .ifGiven()
                .map(Node::flag)
                .orElseGet(() -> undated
                        && LiveDeadPairs.seemToBe(
                                read.values().stream().flatMap(List::stream).toList()));
        if (paired && !settings.at("live_dead").isGiven()) {
            findings.warn(
                    settings.place(),
                    "The histories are taken as live-dead pairs.",
                    "To be sure, give live_dead: true, or false.");
        } else if (paired && !undated) {
            settings.at("live_dead")
                    .refuse(
                            "Pairs come as one text for each history. With years, give the event of a death in dead_events.",
                            findings);
            findings.stopOnErrors();
        }
        read.forEach(this::addHistories);
        if (histories.isEmpty() && sightings.isEmpty() && !findings.hasErrors()) {
            findings.error(
                    tables.get(0).place(), "Every count is 0.", "Give the number of birds that have each history.");
        }
    }

    private void addHistories(EntryReader reader, List<Entry> read) {
        List<Entry> entries = paired
                ? read.stream()
                        .map(entry -> LiveDeadPairs.convert(entry, findings))
                        .toList()
                : read;
        int length = entries.get(0).events().size();
        int first = settings.at("first_year").ifGiven().map(Node::whole).orElse(1);
        boolean dated = !reader.years().isEmpty() && !settings.at("intervals").isGiven();
        needsFirstYear |= !dated;
        List<Integer> years = dated
                ? reader.years()
                : IntStream.range(first, first + length).boxed().toList();
        if (!dated && !histories.isEmpty() && histories.get(0).years().size() != length) {
            findings.error(
                    entries.get(0).place(),
                    "These histories have " + Words.count(length, "occasion") + ", and those of "
                            + histories.get(0).place().file() + " have "
                            + histories.get(0).years().size() + ".",
                    "Give every history the same length, or name each column by its year.");
        }
        if (settings.at("first_year").isGiven() && years.get(0) < first) {
            settings.at("first_year")
                    .refuse(
                            reader.place().file() + " has years of its own, from " + years.get(0)
                                    + ". To use fewer, give an analysis its years.",
                            findings);
        }
        histories.add(new Sheet(years, entries, reader.place()));
    }

    private List<Entry> withoutUnseen(List<Entry> entries) {
        Map<Boolean, List<Entry>> bySeen = entries.stream()
                .collect(Collectors.partitioningBy(entry -> !entry.sightings().isEmpty()));
        bySeen.getOrDefault(false, List.of()).stream()
                .collect(Collectors.groupingBy(
                        entry -> entry.place().file(),
                        TreeMap::new,
                        Collectors.mapping(Entry::place, Collectors.toList())))
                .forEach((file, places) -> findings.warn(
                        RowList.of(places),
                        Words.count(places.size(), "row") + " set aside: the bird is never seen.",
                        ""));
        List<Entry> seen = bySeen.getOrDefault(true, List.of());
        if (seen.isEmpty()) {
            findings.error(
                    entries.get(0).place(),
                    "No history has a sighting.",
                    "Give 1 for each occasion on which a bird was seen.");
            findings.stopOnErrors();
        }
        return seen;
    }

    private List<Double> intervals(int count) {
        Node given = settings.at("intervals");
        if (given.isGiven()
                && (given.items().size() != count
                        || sightings.stream().anyMatch(sheet -> sheet.years().get(0) >= 1000))) {
            given.refuse(
                    "Give " + count
                            + ", one from each occasion to the next, and number the occasions of any sightings.",
                    findings);
            findings.stopOnErrors();
        }
        return given.isGiven() ? given.numbers() : Collections.nCopies(count, 1.0);
    }

    private History history(Entry entry, List<String> events) {
        StringBuilder codes = new StringBuilder();
        boolean marked = false;
        for (String event : entry.events()) {
            marked |= Entry.isSighting(event);
            codes.append(History.code(marked ? events.indexOf(event) : History.NOT_SEEN));
        }
        return new History(codes.toString(), entry.count(), entry.removed(), age(entry), entry.traits(), entry.place());
    }

    private int age(Entry entry) {
        Node ages = settings.at("age_at_marking");
        if (!entry.age().isEmpty() || !ages.isGiven()) {
            return entry.age().isEmpty() ? 0 : Integer.parseInt(entry.age());
        }
        String group = entry.traits().getOrDefault(History.GROUP, "");
        Node age = ages.entries().get(group);
        if (age == null) {
            findings.error(
                    entry.place(),
                    "age_at_marking has no age for this bird's group, " + Words.quote(group) + ".",
                    "Give one for every group.");
        }
        return age == null ? 0 : age.whole();
    }

    /** Alike histories become one, in an order that is theirs alone. */
    private static List<History> merged(List<History> birds) {
        SortedMap<String, History> merged = new TreeMap<>();
        for (History bird : birds) {
            merged.merge(bird.codes() + bird.removed() + bird.age() + bird.traits(), bird, History::plus);
        }
        return List.copyOf(merged.values());
    }
}
