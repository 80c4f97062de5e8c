package org.toroa.platform.identity;

import java.util.Locale;

/** The names of this machine that no other machine can reach. */
public final class Loopback {
    private Loopback() {}

    /** By spelling alone: a name that resolves to loopback today may be anyone's. */
    public static boolean isName(String host) {
        return host.toLowerCase(Locale.ROOT).matches("localhost|127(\\.\\d{1,3}){3}|\\[?(::1|0:0:0:0:0:0:0:1)]?");
    }
}
