package org.toroa.platform.log;

/** The version of what is stored in the log. */
public final class Format {
    public static final int VERSION = 1;

    private Format() {}

    /** Skipping a newer event would silently give other figures. */
    static void check(int version) {
        if (version > VERSION) {
            throw new UnsafeLogException("The log holds an event of format " + version + ", and this Toroa reads up to "
                    + VERSION + ". Upgrade Toroa.");
        }
    }
}
