package org.toroa.ingest.settings;

import java.util.List;
import org.toroa.models.finding.Place;

/** A setting's keys, outermost first, and its value as it was written. A list's items are joined by commas. */
record Entry(Place place, List<String> path, String value) {
    /** The value of a key that was given a list or a further level, where it can have neither. */
    static final String NOT_ONE_VALUE = "[...]";

    String key() {
        return String.join(".", path);
    }

    boolean isUnder(String section) {
        return path.get(0).equals(section);
    }
}
