package org.toroa.recapture.histories;

import java.util.List;
import java.util.Map;
import org.toroa.models.finding.Place;
import org.toroa.models.recapture.Histories;

/**
 * A history as its file spells it.
 *
 * @param ring empty if the file has none
 * @param age empty if the file has none
 */
record Entry(
        List<String> events,
        long count,
        boolean removed,
        String ring,
        String age,
        Map<String, String> traits,
        Place place) {
    static boolean isSighting(String event) {
        return !event.equals(Histories.NOT_SEEN) && !event.equals(Histories.NOT_LOOKED);
    }

    Entry withEvents(List<String> others) {
        return new Entry(others, count, removed, ring, age, traits, place);
    }

    List<String> sightings() {
        return events.stream().filter(Entry::isSighting).toList();
    }
}
