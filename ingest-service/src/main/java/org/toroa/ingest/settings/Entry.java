package org.toroa.ingest.settings;

import org.toroa.models.finding.Place;

/** A key, with dots between its levels, and its value as it was written. */
record Entry(Place place, String key, String value) {
    /** The value of a key that was given a list or a further level. */
    static final String NOT_ONE_VALUE = "[...]";
}
