package org.toroa.recapture.fit;

import org.toroa.models.recapture.History;

/**
 * All that a probability can depend on, besides its cell.
 *
 * @param occasion from 0; for a transition, the one that it starts from
 * @param cohort the occasion of marking
 * @param bird the number of a history, for its traits
 * @param seenLast whether the bird was seen at the start of the interval
 */
record Context(int occasion, int age, int cohort, int bird, boolean seenLast) {
    /** Of the step from this occasion to the next. */
    static Context leaving(History history, int bird, int marked, int occasion) {
        return new Context(
                occasion, history.age() + occasion - marked, marked, bird, history.event(occasion) > History.NOT_SEEN);
    }

    /** Of the event at the end of this step. */
    Context arriving() {
        return new Context(occasion + 1, age + 1, cohort, bird, seenLast);
    }

    // These two are written out because they are most of the time that a small model takes to build.
    @Override
    public int hashCode() {
        return (((bird * 257 + cohort) * 263 + age) * 269 + occasion) * 2 + (seenLast ? 1 : 0);
    }

    @Override
    public boolean equals(Object object) {
        return object instanceof Context other
                && occasion == other.occasion
                && age == other.age
                && cohort == other.cohort
                && bird == other.bird
                && seenLast == other.seenLast;
    }
}
