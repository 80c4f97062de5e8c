package org.toroa.platform.identity;

/** @deprecated Toroa itself uses org.toroa.platform. */
@Deprecated
public final class Loopback {
    private Loopback() {}

    public static boolean isName(String host) {
        return org.toroa.platform.Loopback.isName(host);
    }
}
