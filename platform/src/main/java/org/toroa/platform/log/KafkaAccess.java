package org.toroa.platform.log;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import org.toroa.platform.CannotStartException;
import org.toroa.platform.Loopback;

/** How the clients prove themselves to Kafka. Services talk only through it, so this also authenticates them. */
final class KafkaAccess {
    private KafkaAccess() {}

    static Map<String, String> of(LogOptions options) {
        Map<String, String> settings = new HashMap<>();
        options.clientFile().ifPresent(file -> settings.putAll(read(file)));
        settings.putAll(options.client());
        boolean plain = settings.getOrDefault("security.protocol", "PLAINTEXT")
                .strip()
                .toUpperCase(Locale.ROOT)
                .equals("PLAINTEXT");
        boolean local = Arrays.stream(options.bootstrapServers().split(",", -1))
                .allMatch(server -> Loopback.isName(server.strip().replaceAll("^\\w+://|:\\d+$", "")));
        if (plain && !local && !options.allowPlaintext()) {
            throw new CannotStartException("Kafka at " + options.bootstrapServers()
                    + " would be reached with neither TLS nor SASL, and it holds every agency's records."
                    + " Give its security.protocol and credentials in toroa.kafka.client-file,"
                    + " or set toroa.kafka.allow-plaintext=true.");
        }
        return settings;
    }

    private static Map<String, String> read(Path file) {
        Properties properties = new Properties();
        try (Reader text = Files.newBufferedReader(file)) {
            properties.load(text);
        } catch (IOException | IllegalArgumentException e) {
            throw new CannotStartException("toroa.kafka.client-file, " + file + ", cannot be read: " + e + ".");
        }
        Map<String, String> settings = new HashMap<>();
        properties.stringPropertyNames().forEach(key -> settings.put(key, properties.getProperty(key)));
        return settings;
    }
}
