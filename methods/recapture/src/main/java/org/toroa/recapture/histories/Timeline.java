package org.toroa.recapture.histories;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.toroa.models.finding.Findings;
import org.toroa.models.finding.Place;
import org.toroa.models.finding.RowList;
import org.toroa.models.finding.Words;
import org.toroa.models.recapture.Histories;
import org.toroa.models.recapture.History;
import org.toroa.models.recapture.Range;

/** Puts the histories and sightings of every file on one run of years. */
final class Timeline {
    /** {@code years} are those of its entries' events. */
    record Sheet(List<Integer> years, List<Entry> entries, Place place) {}

    /** What people write for a ring that was absent or not read in full. Joined, these would be one long-lived bird. */
    private static final Pattern NO_RING = Pattern.compile(
            "(?i)[^\\p{L}\\p{N}]+|.*\\?.*|(un|not?)[ _-]?(ring(ed)?|band(ed)?|mark(ed)?|tag(ged)?|read(able)?|known)|unk|none|missing|lost|illegible");

    final int firstYear;
    final int lastYear;
    final List<Entry> entries = new ArrayList<>();
    private final Findings findings;

    /** Takes sightings as sheets of one year. */
    Timeline(List<Sheet> histories, List<Sheet> sightings, Findings findings) {
        this.findings = findings;
        List<Sheet> all = Stream.concat(histories.stream(), sightings.stream()).toList();
        Sheet earliest = Collections.min(all, Comparator.comparing(sheet -> Collections.min(sheet.years())));
        Sheet latest = Collections.max(all, Comparator.comparing(sheet -> Collections.max(sheet.years())));
        firstYear = Collections.min(earliest.years());
        lastYear = Collections.max(latest.years());
        if (lastYear == firstYear || lastYear - firstYear >= Histories.MOST_OCCASIONS) {
            findings.error(
                    latest.place(),
                    "The occasions run from " + firstYear + " (" + earliest.place() + ") to " + lastYear + ".",
                    "Give from 2 to " + Histories.MOST_OCCASIONS
                            + " occasions. Where only some files have years, give first_year.");
            findings.stopOnErrors();
        }
        if (sightings.isEmpty()) {
            histories.forEach(sheet -> sheet.entries().forEach(entry -> entries.add(spread(entry, sheet.years()))));
            warnOfRepeatedRings();
        } else {
            byRing(all, histories);
        }
    }

    /** Nothing is known of a year that a file has no column for. */
    private Entry spread(Entry entry, List<Integer> years) {
        List<String> events = new ArrayList<>(Collections.nCopies(lastYear - firstYear + 1, Histories.NOT_LOOKED));
        for (int i = 0; i < years.size(); i++) {
            events.set(years.get(i) - firstYear, entry.events().get(i));
        }
        return entry.withEvents(events);
    }

    private void warnOfRepeatedRings() {
        Map<String, Place> seen = new HashMap<>();
        for (Entry entry : entries) {
            Place other = entry.ring().isEmpty() ? null : seen.putIfAbsent(entry.ring(), entry.place());
            if (other != null && !other.equals(entry.place())) {
                findings.warn(
                        entry.place(),
                        "The ring " + Words.quote(entry.ring()) + " is also in " + other
                                + ", and they are taken as two birds.",
                        "If it is one bird, keep one history.");
            }
        }
    }

    private void byRing(List<Sheet> all, List<Sheet> histories) {
        Map<String, List<Map.Entry<List<Integer>, Entry>>> birds = new LinkedHashMap<>();
        for (Sheet sheet : all) {
            if (sheet.entries().stream().anyMatch(entry -> entry.ring().isEmpty() || entry.count() != 1)) {
                findings.error(
                        sheet.place(),
                        "These histories cannot be joined to the sightings of the other files.",
                        "Give one row for each bird, with its ring.");
            }
            sheet.entries().stream()
                    .filter(entry -> NO_RING.matcher(entry.ring()).matches())
                    .forEach(entry -> findings.error(
                            entry.place(),
                            Words.quote(entry.ring()) + " is not the ring of one bird.",
                            "Give the ring, or leave out the rows of birds that were not identified."));
            sheet.entries()
                    .forEach(entry -> birds.computeIfAbsent(plain(entry.ring()), ring -> new ArrayList<>())
                            .add(Map.entry(sheet.years(), entry)));
        }
        findings.stopOnErrors();
        List<String> unseen = new ArrayList<>(Collections.nCopies(lastYear - firstYear + 1, Histories.NOT_SEEN));
        for (Sheet sheet : histories) {
            IntStream.range(sheet.years().get(0), Collections.max(sheet.years()))
                    .filter(year ->
                            all.stream().noneMatch(other -> other.years().contains(year)))
                    .forEach(year -> unseen.set(year - firstYear, Histories.NOT_LOOKED));
        }
        birds.values().forEach(records -> entries.add(join(records, unseen)));
    }

    private Entry join(List<Map.Entry<List<Integer>, Entry>> records, List<String> unseen) {
        records.sort(Comparator.comparing(record -> record.getKey().get(0)));
        Entry first = records.get(0).getValue();
        List<String> events = new ArrayList<>(unseen);
        Map<Integer, Place> places = new TreeMap<>();
        Map<String, String> traits = new TreeMap<>();
        Set<String> changing = new HashSet<>();
        int removedIn = Range.OPEN;
        for (Map.Entry<List<Integer>, Entry> record : records) {
            Entry entry = record.getValue();
            for (int i = 0; i < entry.events().size(); i++) {
                int year = record.getKey().get(i);
                String had = events.get(year - firstYear);
                String event = entry.events().get(i);
                if (Entry.isSighting(event) && year > removedIn) {
                    findings.error(
                            entry.place(),
                            "This bird is seen in " + year + ", after it was removed.",
                            "Correct the year, or the ring.");
                }
                if (!Entry.isSighting(had)) {
                    events.set(year - firstYear, event);
                    places.put(year, entry.place());
                } else if (Entry.isSighting(event) && !event.equals(had)) {
                    findings.error(
                            entry.place(),
                            "In " + year + " this bird is " + Words.quote(event) + ", but " + Words.quote(had) + " in "
                                    + places.get(year) + ".",
                            "Give one event a year. A death belongs to the first season that the bird did not live to see.");
                }
            }
            removedIn = entry.removed() ? Math.min(removedIn, firstYear + lastSighting(events)) : removedIn;
            entry.traits().forEach((name, value) -> {
                if (!traits.computeIfAbsent(name, any -> value).equals(value)
                        && changing.add(name)
                        && name.equals(History.GROUP)) {
                    findings.error(
                            entry.place(),
                            "This bird's group is " + Words.quote(value) + ", but was "
                                    + Words.quote(traits.getOrDefault(name, "")) + ".",
                            "Give a bird one group for life.");
                }
            });
        }
        // What changes from one sighting to the next is no trait of the bird.
        traits.keySet().removeAll(changing);
        String age = records.stream()
                .map(record -> record.getValue().age())
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse("");
        List<Place> rows =
                records.stream().map(record -> record.getValue().place()).toList();
        String file = rows.get(rows.size() - 1).file();
        return new Entry(
                events,
                1,
                removedIn < Range.OPEN,
                first.ring(),
                age,
                traits,
                RowList.of(rows.stream().filter(row -> row.file().equals(file)).toList()));
    }

    /** One season's file may have been through a spreadsheet, which drops leading zeros, and another's not. */
    private static String plain(String ring) {
        return ring.toUpperCase(Locale.ROOT).replace(" ", "").replaceFirst("^0+(?=\\d+$)", "");
    }

    private static int lastSighting(List<String> events) {
        return IntStream.range(0, events.size())
                .filter(i -> Entry.isSighting(events.get(i)))
                .max()
                .orElse(0);
    }
}
