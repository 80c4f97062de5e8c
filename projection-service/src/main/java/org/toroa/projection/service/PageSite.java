package org.toroa.projection.service;

import io.vertx.core.json.JsonObject;
import jakarta.inject.Singleton;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.toroa.platform.api.Site;
import org.toroa.platform.identity.Tokens;
import org.toroa.projection.report.PageFiles;

/** The web page. It holds no project's data: it asks the API, with its user's token. */
@Singleton
public class PageSite implements Site {
    private final Map<String, byte[]> files = new ConcurrentHashMap<>();

    PageSite(Tokens tokens) {
        JsonObject server = JsonObject.of("needs_token", tokens.areRequired());
        files.put("server.json", server.toBuffer().getBytes());
    }

    @Override
    public Optional<byte[]> file(String name) {
        return Optional.ofNullable(
                files.computeIfAbsent(name, key -> PageFiles.read(key).orElse(null)));
    }
}
