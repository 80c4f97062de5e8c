package org.toroa.recapture.histories;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.toroa.models.finding.Findings;
import org.toroa.models.finding.Words;
import org.toroa.models.recapture.Histories;
import org.toroa.models.recapture.HistoryColumns;
import org.toroa.models.recapture.Structure;
import org.toroa.models.study.Node;

/** Settles which events there are, and which of them are deaths. A slip must not become a state of its own. */
final class EventCodes {
    private static final Set<String> MAY_MEAN_NOTHING =
            Set.of(HistoryColumns.BLANK, "na", "nan", "null", "false", "no");

    /** A slip of the hand is in no more histories than this. */
    private static final int FEW_ROWS = 2;

    /** An event is rare if it is in fewer than one of this many histories. */
    private static final int RARE_ONE_IN = 25;

    /** A death must be recorded this often, and this many times for each bird that is seen after it. */
    private static final int MANY_DEATHS = 10;

    private static final Comparator<String> ORDER = Comparator.comparing(
                    (String event) -> Node.parse(event).orElse(Double.MAX_VALUE))
            .thenComparing(Comparator.naturalOrder());

    final List<String> live;
    final List<String> dead;

    /** The histories that have each event. */
    private final Map<String, List<Entry>> found = new TreeMap<>(ORDER);

    private final int histories;

    /** {@code own} are the structures that the user wrote. */
    EventCodes(List<Entry> entries, Node settings, boolean paired, List<Structure> own, Findings findings) {
        histories = entries.size();
        entries.forEach(entry -> Set.copyOf(entry.sightings())
                .forEach(event ->
                        found.computeIfAbsent(event, any -> new ArrayList<>()).add(entry)));
        Set<String> written = new TreeSet<>(ORDER);
        Set<String> deaths = new LinkedHashSet<>(settings.at("dead_events").texts());
        for (Structure structure : own) {
            written.addAll(structure.sightings());
            structure.finalEvents().stream().filter(found::containsKey).forEach(deaths::add);
        }
        if (paired) {
            deaths.add(LiveDeadPairs.DEAD);
        }
        List<String> listed = settings.at("live_events").texts();
        if (deaths.isEmpty() && own.isEmpty() && listed.isEmpty()) {
            found.keySet().stream().filter(this::seemsDeath).forEach(deaths::add);
            deaths.forEach(event -> findings.warn(
                    settings.place(),
                    "No bird is seen again after the event " + Words.quote(event)
                            + ", so it is taken as a dead recovery.",
                    "To be sure, list it in dead_events or live_events."));
        }
        dead = List.copyOf(deaths);
        live = !listed.isEmpty()
                ? listed
                : found.keySet().stream()
                        .filter(event ->
                                !deaths.contains(event) && (written.contains(event) || !seemsSlip(event, deaths)))
                        .toList();
        found.forEach((event, having) -> {
            if (!live.contains(event) && !dead.contains(event)) {
                having.forEach(entry -> findings.error(entry.place(), unknown(event), mend(event)));
            }
        });
        if (listed.isEmpty()) {
            live.stream().filter(event -> !written.contains(event)).forEach(event -> doubt(event, findings));
        }
        if (live.size() + dead.size() > Histories.MOST_EVENTS || (live.isEmpty() && !findings.hasErrors())) {
            findings.error(
                    entries.get(0).place(),
                    "The histories have " + Words.count(live.size(), "live event")
                            + (live.isEmpty() ? "." : ": " + Words.all(live) + "."),
                    "Give from 1 to " + Histories.MOST_EVENTS
                            + ". Check that the right column is read, or join some with recode.");
        }
    }

    /** Of an event that nothing says is a live bird's, and that too few histories show to be a death. */
    private void doubt(String event, Findings findings) {
        List<Entry> having = found.getOrDefault(event, List.of());
        if (event.equalsIgnoreCase(LiveDeadPairs.DEAD)) {
            findings.error(
                    having.get(0).place(),
                    "The event " + Words.quote(event) + " is not among dead_events.",
                    "If it is a bird found dead, give dead_events: [" + event + "]. If not, recode it.");
        } else if (live.size() > 1 && seenLater(event) == 0) {
            findings.warn(
                    having.get(0).place(),
                    "No bird is seen again after the event " + Words.quote(event)
                            + ", but it is taken as a live bird's.",
                    "If it is a death, list it in dead_events. If not, list every event of a live bird in live_events.");
        }
    }

    private long seenLater(String event) {
        return found.getOrDefault(event, List.of()).stream()
                .filter(entry ->
                        entry.sightings().indexOf(event) < entry.sightings().size() - 1)
                .count();
    }

    private static String unknown(String event) {
        return event.equals(HistoryColumns.BLANK)
                ? "An event is missing from this history."
                : Words.quote(event) + " is an unknown event.";
    }

    private String mend(String event) {
        return MAY_MEAN_NOTHING.contains(event.toLowerCase(Locale.ROOT)) || !isWord(event)
                ? "Give 0 if the bird was not seen, or . if nobody looked; or say which it means, as in recode: {"
                        + Words.quote(event) + ": 0}."
                : "Correct it: the others are "
                        + Words.all(Stream.of(List.of("0"), live, dead)
                                .flatMap(List::stream)
                                .toList()) + ". If it is right, list every event in live_events or dead_events.";
    }

    private static boolean isWord(String event) {
        return event.matches("[\\p{L}\\p{N}][\\p{L}\\p{N}_-]{0,40}");
    }

    private static boolean isNumber(String event) {
        return event.matches("\\d{1,3}");
    }

    private boolean seemsSlip(String event, Set<String> deaths) {
        if (!isWord(event) || MAY_MEAN_NOTHING.contains(event.toLowerCase(Locale.ROOT))) {
            return true;
        }
        int rows = found.getOrDefault(event, List.of()).size();
        List<String> commoner = found.entrySet().stream()
                .filter(other -> other.getValue().size() > rows && !deaths.contains(other.getKey()))
                .map(Map.Entry::getKey)
                .toList();
        boolean unlike = commoner.stream().anyMatch(other -> other.equalsIgnoreCase(event))
                || (!commoner.isEmpty() && commoner.stream().allMatch(other -> isNumber(other) != isNumber(event)));
        boolean skipsANumber = isNumber(event)
                && Integer.parseInt(event) > 1
                && !found.containsKey("" + (Integer.parseInt(event) - 1));
        boolean rare = RARE_ONE_IN * rows < histories;
        return unlike || (rows <= FEW_ROWS && !commoner.isEmpty() && (skipsANumber || rare));
    }

    /** A few sightings after it are then slips, to be refused. */
    static boolean isAlwaysLast(long times, long seenLater) {
        return times >= MANY_DEATHS && seenLater <= FEW_ROWS && MANY_DEATHS * seenLater <= times;
    }

    private boolean seemsDeath(String event) {
        List<Entry> having = found.getOrDefault(event, List.of());
        long withTime = having.stream()
                .filter(entry -> entry.events().indexOf(event) < entry.events().size() - 1)
                .count();
        return having.stream().noneMatch(entry -> entry.sightings().get(0).equals(event))
                && isAlwaysLast(withTime, seenLater(event));
    }
}
