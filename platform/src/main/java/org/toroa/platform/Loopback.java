package org.toroa.platform;

import java.util.Locale;
import org.apiguardian.api.API;

/** The names of this machine that no other machine can reach. */
@API(status = API.Status.INTERNAL)
public final class Loopback {
    private Loopback() {}

    /** By spelling alone: a name that resolves to loopback today may be anyone's. */
    public static boolean isName(String host) {
        return host.toLowerCase(Locale.ROOT).matches("localhost|127(\\.\\d{1,3}){3}|\\[?(::1|0:0:0:0:0:0:0:1)]?");
    }
}
