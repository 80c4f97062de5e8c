package org.toroa.cli;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.toroa.models.finding.BadInputException;
import org.toroa.models.finding.Words;
import org.toroa.platform.Loopback;

/** Where a server is, and whether to speak TLS to it. */
record ServerAddress(String host, int port, boolean tls) {
    private static final Pattern FORM = Pattern.compile(
            "(?:(?<scheme>https?)://)?(?:(?<name>[a-z0-9][a-z0-9.-]*)|\\[(?<six>[0-9a-f:.]+)])(?::(?<port>\\d{1,5}))?/?");
    private static final int HIGHEST_PORT = 65_535;

    /** @param source the option or variable that gave the text */
    static ServerAddress parse(String text, String source, boolean hasAuthority) {
        Matcher parts = FORM.matcher(text.strip().toLowerCase(Locale.ROOT));
        int port = parts.matches() ? port(parts) : 0;
        if (port < 1 || port > HIGHEST_PORT) {
            throw BadInputException.about(
                    source,
                    Words.quote(text) + " is not a server's address.",
                    "Write HOST:PORT, as in toroa.example.org:443.");
        }
        String host = parts.group("name") == null ? parts.group("six") : parts.group("name");
        String scheme = parts.group("scheme");
        if (hasAuthority && "http".equals(scheme)) {
            throw BadInputException.about(
                    source, "http:// means no TLS, but --ca is for TLS.", "Write https://, or drop --ca.");
        }
        // By the name alone, so that no answer from DNS can turn TLS off.
        return new ServerAddress(
                host, port, scheme == null ? hasAuthority || !Loopback.isName(host) : scheme.equals("https"));
    }

    private static int port(Matcher parts) {
        if (parts.group("port") != null) {
            return Integer.parseInt(parts.group("port"));
        }
        String scheme = parts.group("scheme");
        return scheme == null ? 0 : scheme.equals("https") ? 443 : 80;
    }

    @Override
    public String toString() {
        return (host.contains(":") ? "[" + host + "]" : host) + ":" + port;
    }
}
