package org.toroa.models.recapture;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A study's encounter histories, in an order that does not depend on its files'.
 *
 * @param firstYear the first occasion's year; 1 where occasions are only numbered
 * @param intervals years from each occasion to the next
 * @param events as the files spell them, with 0, not seen, first
 * @param missedYears those in which nobody looked for marked birds alive
 */
public record Histories(
        int firstYear,
        List<Double> intervals,
        List<String> events,
        List<String> deadEvents,
        List<Integer> missedYears,
        List<History> birds) {
    public static final String NOT_SEEN = "0";
    public static final String NOT_LOOKED = ".";

    /** A longer history's probability could be too small for a double. */
    public static final int MOST_OCCASIONS = 250;

    public static final int MOST_EVENTS = 40;

    public int occasions() {
        return intervals.size() + 1;
    }

    public int year(int occasion) {
        return firstYear + occasion;
    }

    public int lastYear() {
        return year(intervals.size());
    }

    public boolean isMissed(int occasion) {
        return missedYears.contains(year(occasion));
    }

    public boolean isDead(int event) {
        return event > 0 && deadEvents.contains(events.get(event));
    }

    public List<String> liveEvents() {
        return events.stream()
                .skip(1)
                .filter(event -> !deadEvents.contains(event))
                .toList();
    }

    public long birdCount() {
        return birds.stream().mapToLong(History::count).sum();
    }

    /** The times that a bird was let go with an occasion still to come: MARK's effective sample size. */
    public long releases() {
        long releases = 0;
        for (History bird : birds) {
            int end = bird.removed() ? bird.last() : intervals.size();
            for (int occasion = 0; occasion < end; occasion++) {
                releases += bird.event(occasion) > 0 && !isDead(bird.event(occasion)) ? bird.count() : 0;
            }
        }
        return releases;
    }

    /** These years alone, for the birds marked in them, with some events taken for others. */
    public Histories part(Range years, Map<String, String> recode) {
        int from = Math.max(0, years.from() - firstYear);
        int to = Math.min(years.to(), lastYear()) - firstYear;
        List<String> kept = Stream.concat(
                        Stream.of(NOT_SEEN), events.stream().map(event -> recode.getOrDefault(event, event)))
                .filter(event -> !event.equals(NOT_LOOKED))
                .distinct()
                .toList();
        List<History> within = new ArrayList<>();
        for (History bird : birds) {
            StringBuilder codes = new StringBuilder();
            for (int occasion = 0; occasion <= to; occasion++) {
                String event = bird.event(occasion) < 0 ? NOT_LOOKED : events.get(bird.event(occasion));
                codes.append(History.code(kept.indexOf(recode.getOrDefault(event, event))));
            }
            History recoded = bird.withCodes(codes.toString());
            if (recoded.first() >= from && recoded.first() <= to) {
                boolean removed = bird.removed() && bird.last() <= to;
                within.add(new History(
                        codes.substring(from), bird.count(), removed, bird.age(), bird.traits(), bird.place()));
            }
        }
        List<String> dead = deadEvents.stream().filter(kept::contains).toList();
        return new Histories(year(from), intervals.subList(from, to), kept, dead, missedYears, within);
    }
}
