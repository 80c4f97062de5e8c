package org.toroa.recapture.histories;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.toroa.models.finding.Findings;
import org.toroa.models.finding.Words;
import org.toroa.models.recapture.Histories;

/**
 * MARK's LDLD histories. Each pair has a live sighting at an occasion, and a recovery before the next. The recovery becomes an
 * event of that next occasion, so there is one occasion more than there are pairs, and nobody looks for live birds on it.
 */
final class LiveDeadPairs {
    static final String DEAD = "dead";

    private LiveDeadPairs() {}

    /** Whether every second place has only 0 or 1, and that 1 is either unlike any live event or the end of nearly every history. */
    static boolean seemToBe(List<Entry> entries) {
        long recoveries = 0;
        long seenLater = 0;
        Set<String> live = new HashSet<>();
        for (Entry entry : entries) {
            List<String> events = entry.events();
            for (int at = 0; at < events.size(); at++) {
                if (events.size() % 2 == 1
                        || (at % 2 == 1
                                && Entry.isSighting(events.get(at))
                                && (!events.get(at).equals("1")
                                        || events.subList(0, at).stream().noneMatch(Entry::isSighting)))) {
                    return false;
                }
                if (at % 2 == 0) {
                    live.add(events.get(at));
                } else if (events.get(at).equals("1") && at + 1 < events.size()) {
                    recoveries++;
                    seenLater += events.subList(at + 1, events.size()).stream().anyMatch(Entry::isSighting) ? 1 : 0;
                }
            }
        }
        return recoveries > 0
                && (live.stream().noneMatch(event -> event.matches("[1-9]"))
                        || EventCodes.isAlwaysLast(recoveries, seenLater));
    }

    static Entry convert(Entry entry, Findings findings) {
        List<String> pairs = entry.events();
        if (pairs.size() % 2 == 1) {
            findings.error(
                    entry.place(),
                    "The history has an odd number of places, so it is not live-dead pairs.",
                    "Give two for each occasion, or leave out live_dead.");
        }
        List<String> events = new ArrayList<>();
        boolean found = false;
        for (int at = 0; at + 1 < pairs.size(); at += 2) {
            if (found && Entry.isSighting(pairs.get(at))) {
                findings.error(
                        entry.place(),
                        "This bird is seen in pair " + (at / 2 + 1) + ", after it was found dead.",
                        "Correct the history.");
            }
            events.add(found ? DEAD : pairs.get(at));
            found = pairs.get(at + 1).equals("1");
            if (!found && !pairs.get(at + 1).equals(Histories.NOT_SEEN)) {
                findings.error(
                        entry.place(),
                        Words.quote(pairs.get(at + 1)) + " is an unknown event for the second place of a pair.",
                        "Give 1 if the bird was found dead, and otherwise 0.");
            }
        }
        events.add(found ? DEAD : Histories.NOT_SEEN);
        return entry.withEvents(events);
    }
}
