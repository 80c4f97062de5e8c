package org.toroa.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.protobuf.Message;
import com.google.protobuf.util.JsonFormat;
import java.io.IOException;

/** Messages for scripts, in protobuf's JSON, with the fields' names as proto/ has them. */
final class Json {
    private Json() {}

    static ObjectNode of(Message message) throws IOException {
        String text = JsonFormat.printer()
                .preservingProtoFieldNames()
                .alwaysPrintFieldsWithNoPresence()
                .print(message);
        return new ObjectMapper().readValue(text, ObjectNode.class);
    }

    /** On one line, where the escapes that make text printable are JSON's own. False if no one reads any more. */
    static boolean print(JsonNode document) throws IOException {
        return Terminal.print(document.toString());
    }
}
