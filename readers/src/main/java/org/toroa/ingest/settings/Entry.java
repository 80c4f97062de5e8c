package org.toroa.ingest.settings;

import java.util.List;
import java.util.Map;
import org.toroa.models.finding.Place;
import org.toroa.models.study.Node;

/** A reading rule's keys, outermost first, and its value as it was written. A list's items are joined by commas. */
record Entry(Place place, List<String> path, String value) {
    /** The value of a key that was given a list or a further level, where it can have neither. */
    static final String NOT_ONE_VALUE = "[...]";

    String key() {
        return String.join(".", path);
    }

    Node node() {
        return value.equals(NOT_ONE_VALUE) ? Node.section(key(), place, Map.of()) : Node.value(key(), place, value);
    }

    boolean isUnder(String section) {
        return path.get(0).equals(section);
    }
}
