package org.toroa.models.fishing;

/** Birds caught. Those neither alive nor dead are of unknown status. */
public record Tally(long caught, long alive, long dead) {
    public static final Tally NONE = new Tally(0, 0, 0);

    public Tally plus(Tally other) {
        return new Tally(caught + other.caught, alive + other.alive, dead + other.dead);
    }

    public long ofKnownStatus() {
        return alive + dead;
    }
}
