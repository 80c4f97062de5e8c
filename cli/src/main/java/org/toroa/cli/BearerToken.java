package org.toroa.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.grpc.Metadata;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Base64;
import java.util.Optional;
import org.toroa.models.finding.BadInputException;

/** The caller's token. No message holds its text. */
final class BearerToken {
    private static final int LONGEST_BYTES = 16 << 10;

    private final String text;

    private BearerToken(String text) {
        this.text = text;
    }

    /** @param source the option, variable or file that gave the text */
    static BearerToken of(String text, String source) {
        String bare = text.replace("\uFEFF", "").strip().replaceFirst("^Bearer +", "");
        if (bare.length() > LONGEST_BYTES || !bare.matches("[\\w.~+/=-]+")) {
            throw BadInputException.about(
                    source,
                    bare.isEmpty() ? "This is empty." : "This is not a token.",
                    "Give the one line that toroa token printed, or that your administrator sent.");
        }
        return new BearerToken(bare);
    }

    static BearerToken read(Path file) {
        try (InputStream content = Files.newInputStream(file)) {
            return of(new String(content.readNBytes(2 * LONGEST_BYTES), StandardCharsets.UTF_8), file.toString());
        } catch (IOException e) {
            throw BadInputException.about(
                    "--token-file", "This file cannot be read.", "Name the file that holds your token.");
        }
    }

    Metadata header() {
        Metadata header = new Metadata();
        header.put(Metadata.Key.of("authorization", Metadata.ASCII_STRING_MARSHALLER), "Bearer " + text);
        return header;
    }

    /** As the token itself claims. It serves only to explain a refusal. */
    Optional<Instant> expiry() {
        String[] parts = text.split("\\.", -1);
        if (parts.length != 3) {
            return Optional.empty();
        }
        try {
            JsonNode expiry = new ObjectMapper()
                    .readTree(Base64.getUrlDecoder().decode(parts[1]))
                    .path("exp");
            return expiry.canConvertToInt() ? Optional.of(Instant.ofEpochSecond(expiry.asInt())) : Optional.empty();
        } catch (IOException | IllegalArgumentException notAJwt) {
            return Optional.empty();
        }
    }
}
