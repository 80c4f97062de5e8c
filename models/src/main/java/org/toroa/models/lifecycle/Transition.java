package org.toroa.models.lifecycle;

import org.toroa.models.finding.Place;
import org.toroa.models.finding.Words;

/** What one bird in a stage adds to a stage a year later. {@code expression} is written in terms of vital rates. */
public record Transition(String from, String to, Part part, String expression, Place place) {
    /** The part of the matrix A = U + F that a transition belongs to. */
    public enum Part {
        SURVIVAL,
        FECUNDITY,
        /** An entry of a matrix that was given without its fecundities. */
        UNKNOWN
    }

    String described() {
        String what = switch (part) {
            case SURVIVAL -> "The survival";
            case FECUNDITY -> "The fecundity";
            case UNKNOWN -> "The entry";
        };
        return what + " from " + Words.quote(from) + " to " + Words.quote(to);
    }
}
