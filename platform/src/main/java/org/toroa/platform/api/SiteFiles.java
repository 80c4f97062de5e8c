package org.toroa.platform.api;

import io.vertx.core.buffer.Buffer;
import io.vertx.ext.web.RoutingContext;
import java.util.Map;
import java.util.Optional;

/** Serves a {@link Site}. */
record SiteFiles(Site site) {
    static final String FOLDER = "/page/";

    /** The page runs only its own files, calls only its own server, and cannot be put in another's frame. */
    private static final String POLICY =
            "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self';"
                    + " base-uri 'none'; form-action 'none'; frame-ancestors 'none'; require-trusted-types-for 'script'; trusted-types report";

    private static final Map<String, String> TYPES = Map.of(
            "html", "text/html; charset=utf-8",
            "css", "text/css; charset=utf-8",
            "js", "text/javascript; charset=utf-8",
            "svg", "image/svg+xml",
            "json", Json.TYPE);

    void send(RoutingContext http) {
        String path = http.normalizedPath();
        String name = path.startsWith(FOLDER) ? path.substring(FOLDER.length()) : "index.html";
        Optional<byte[]> file = site.file(name);
        if (file.isEmpty()) {
            Json.refuse(
                    http.response(),
                    Refusals.statusOf(Refusals.notFound("The page has no such file. It starts at /.")));
            return;
        }
        http.response()
                .putHeader(
                        "Content-Type",
                        TYPES.getOrDefault(name.substring(name.lastIndexOf('.') + 1), "text/plain; charset=utf-8"))
                .putHeader("content-security-policy", POLICY)
                .putHeader("referrer-policy", "same-origin")
                .putHeader("cross-origin-opener-policy", "same-origin")
                .putHeader("cross-origin-resource-policy", "same-origin")
                .end(Buffer.buffer(file.get()));
    }
}
