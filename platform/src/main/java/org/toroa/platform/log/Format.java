package org.toroa.platform.log;

import com.google.protobuf.InvalidProtocolBufferException;

/** The version of what is stored in the log. */
public final class Format {
    public static final int VERSION = 1;

    private Format() {}

    /** Throws the checked exception for an event that no Toroa wrote. */
    static void checkEvent(int version, String project, String key) throws InvalidProtocolBufferException {
        if (version < 1 || !project.equals(key)) {
            throw new InvalidProtocolBufferException("it has no format, or names another project than its key");
        }
        check(version);
    }

    /** Skipping a newer event would silently give other figures. */
    static void check(int version) {
        if (version > VERSION) {
            throw new UnsafeLogException("The log holds an event of format " + version + ", and this Toroa reads up to "
                    + VERSION + ". Upgrade Toroa.");
        }
    }
}
