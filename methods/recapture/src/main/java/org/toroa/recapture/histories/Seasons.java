package org.toroa.recapture.histories;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.toroa.models.finding.Findings;
import org.toroa.models.finding.Place;
import org.toroa.models.finding.RowList;
import org.toroa.models.finding.Words;
import org.toroa.models.study.Node;
import org.toroa.recapture.histories.Timeline.Sheet;

/** Gives each sighting its occasion. A recovery that is dated after its season's fieldwork belongs to the next. */
final class Seasons {
    private static final int LONGEST_MONTH = 31;

    /**
     * @param month counted from 0 at the season's start, or -1 if only the season is given
     * @param day 0 if it is not given
     */
    private record Sighting(int season, int month, int day, Entry entry) {
        boolean isDated() {
            return month >= 0;
        }

        boolean isAnyOf(Collection<String> events) {
            return events.contains(entry.events().get(0));
        }

        /** This and {@link #latest} order the dates within a season. */
        int earliest() {
            return month * LONGEST_MONTH + Math.max(1, day);
        }

        int latest() {
            return month * LONGEST_MONTH + (day == 0 ? LONGEST_MONTH : day);
        }
    }

    private final Node settings;
    private final Findings findings;
    private final List<Sighting> sightings = new ArrayList<>();
    private final Set<Sighting> moved = new HashSet<>();
    private boolean numbered;

    Seasons(Node settings, Findings findings) {
        this.settings = settings;
        this.findings = findings;
    }

    void add(EntryReader reader) {
        int starts = settings.at("season_starts").ifGiven().map(Node::whole).orElse(1);
        int offset = settings.at("first_year").ifGiven().map(Node::whole).orElse(1) - 1;
        Set<Integer> months = new HashSet<>();
        for (Map.Entry<String, Entry> sighting : reader.sightings()) {
            String[] parts = sighting.getKey().split("-", -1);
            int year = Integer.parseInt(parts[0]);
            int month = parts.length > 1 ? Integer.parseInt(parts[1]) : starts;
            months.add(month);
            numbered |= year < 1000;
            sightings.add(new Sighting(
                    (year < 1000 ? year + offset : year) - (month < starts ? 1 : 0),
                    parts.length > 1 ? Math.floorMod(month - starts, 12) : -1,
                    parts.length > 2 ? Integer.parseInt(parts[2]) : 0,
                    sighting.getValue()));
        }
        if (!settings.at("season_starts").isGiven() && months.contains(12) && months.contains(1)) {
            findings.error(
                    reader.place(),
                    "There are sightings in both December and January, so a season may span two years.",
                    "Give the month in which it begins, as in season_starts: 7.");
        }
    }

    boolean hasDates() {
        return sightings.stream().anyMatch(Sighting::isDated);
    }

    /** Whether any has an occasion's number in place of a year. */
    boolean hasNumbers() {
        return numbered;
    }

    /** One for each file and year. */
    List<Sheet> sheets(Collection<String> deaths) {
        List<Sighting> late = late(deaths);
        moved.addAll(late);
        late.stream()
                .map(sighting -> sighting.entry.place())
                .collect(Collectors.groupingBy(Place::file, TreeMap::new, Collectors.toList()))
                .forEach((file, rows) -> findings.warn(
                        RowList.of(rows),
                        Words.count(rows.size(), "row")
                                + " moved to the next occasion: the bird was found dead after its season's last live sighting.",
                        "If it died before that fieldwork, give the season's year in place of the date."));
        Map<String, Map<Integer, List<Entry>>> byFile = new LinkedHashMap<>();
        for (Sighting sighting : sightings) {
            int year = sighting.season + (moved.contains(sighting) ? 1 : 0);
            byFile.computeIfAbsent(sighting.entry.place().file(), any -> new TreeMap<>())
                    .computeIfAbsent(year, any -> new ArrayList<>())
                    .add(sighting.entry);
        }
        return byFile.values().stream()
                .flatMap(byYear -> byYear.entrySet().stream())
                .map(year -> new Sheet(
                        List.of(year.getKey()),
                        year.getValue(),
                        year.getValue().get(0).place()))
                .toList();
    }

    boolean movedAnyTo(int year) {
        return moved.stream().anyMatch(sighting -> sighting.season + 1 == year);
    }

    /** A date is not moved on a guess that its event is a death. */
    void refuseUnmoved(Collection<String> deaths) {
        late(deaths).stream()
                .filter(sighting -> !moved.contains(sighting))
                .findFirst()
                .ifPresent(sighting -> findings.error(
                        sighting.entry.place(),
                        Words.quote(sighting.entry.events().get(0))
                                + " seems to be a death, and if so belongs to the next occasion.",
                        "List it in dead_events, or every event of a live bird in live_events."));
    }

    /** A season with no dated live sighting is taken to end as late as any other. */
    private List<Sighting> late(Collection<String> deaths) {
        Map<Integer, Integer> ends = sightings.stream()
                .filter(sighting -> sighting.isDated()
                        && !sighting.isAnyOf(deaths)
                        && !sighting.entry.sightings().isEmpty())
                .collect(Collectors.toMap(Sighting::season, Sighting::latest, Math::max));
        int latest = ends.isEmpty() ? Integer.MAX_VALUE : Collections.max(ends.values());
        return sightings.stream()
                .filter(sighting -> sighting.isDated()
                        && sighting.isAnyOf(deaths)
                        && sighting.earliest() > ends.getOrDefault(sighting.season, latest))
                .toList();
    }
}
