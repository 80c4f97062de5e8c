package org.toroa.models.recapture;

import java.util.Map;
import org.toroa.models.finding.Place;

/**
 * The birds that share one encounter history.
 *
 * @param codes one character an occasion: see {@link #code}
 * @param removed whether they were not released at their last encounter
 * @param age when they were marked
 * @param traits their group and individual covariates, by name
 * @param place of the first of them
 */
public record History(String codes, long count, boolean removed, int age, Map<String, String> traits, Place place) {
    public static final String GROUP = "group";
    public static final int NOT_SEEN = 0;

    /** Nobody looked for this bird, alive or dead. */
    public static final int NOT_LOOKED = -1;

    /** An event's number is its place in {@link Histories#events}. */
    public static char code(int event) {
        return (char) ('0' + event);
    }

    public int event(int occasion) {
        return codes.charAt(occasion) - '0';
    }

    /** The occasion of marking, from 0; or the number of occasions, if there is none. */
    public int first() {
        int occasion = 0;
        while (occasion < codes.length() && event(occasion) <= NOT_SEEN) {
            occasion++;
        }
        return occasion;
    }

    public int last() {
        int occasion = codes.length() - 1;
        while (occasion >= 0 && event(occasion) <= NOT_SEEN) {
            occasion--;
        }
        return occasion;
    }

    public History withCodes(String others) {
        return new History(others, count, removed, age, traits, place);
    }

    public History plus(History alike) {
        return new History(codes, count + alike.count, removed, age, traits, place);
    }
}
