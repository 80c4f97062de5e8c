package org.toroa.platform.api;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.google.protobuf.Message;
import com.google.protobuf.util.JsonFormat;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import org.toroa.models.finding.Words;

/** Reads a request's JSON. Protobuf's own parser would drop a repeated key, and all that follows the first document. */
final class StrictJson {
    private static final int LONGEST_REASON = 300;
    private static final JsonFactory SYNTAX = JsonFactory.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .build();

    private StrictJson() {}

    static void merge(byte[] body, Message.Builder message) {
        try {
            String text = StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(body))
                    .toString()
                    .replaceFirst("^\uFEFF", "");
            try (JsonParser tokens = SYNTAX.createParser(text)) {
                boolean object = tokens.nextToken() == JsonToken.START_OBJECT;
                if (!object || tokens.skipChildren().nextToken() != null) {
                    throw Refusals.invalid("", "The body is not one JSON object.");
                }
            }
            JsonFormat.parser().merge(text, message);
        } catch (CharacterCodingException e) {
            throw Refusals.invalid("", "The body is not UTF-8.");
        } catch (JsonProcessingException e) {
            throw refusal(
                    e.getLocation() == null
                            ? ""
                            : " at line " + e.getLocation().getLineNr() + ", column "
                                    + e.getLocation().getColumnNr(),
                    e.getOriginalMessage());
        } catch (IOException e) {
            throw refusal("", String.valueOf(e.getMessage()));
        }
    }

    private static RuntimeException refusal(String where, String why) {
        String brief = why.length() > LONGEST_REASON ? why.substring(0, LONGEST_REASON) + "..." : why;
        return Refusals.invalid(
                "",
                "The body's JSON cannot be read" + where + ": " + Words.printable(brief)
                        + ". /q/openapi describes what it may hold.");
    }
}
