package org.toroa.projection.output;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import org.apiguardian.api.API;
import org.toroa.models.project.Settings;
import org.toroa.models.study.Node;
import org.toroa.models.table.Decimals;
import org.toroa.projection.report.Edition;
import org.toroa.projection.report.SettingsTree;

/** run.json: what produced a result, and how far it can be trusted. */
@API(status = API.Status.INTERNAL)
public final class RunRecord {
    private RunRecord() {}

    public static byte[] of(Edition edition) {
        Settings settings = edition.settings();
        Map<String, Object> record = SettingsTree.map(
                "project", edition.project(),
                "revision", edition.revision(),
                "version", edition.version(),
                "seed", settings.sampler().seed(),
                "settings", SettingsTree.whole(settings),
                "input_hashes", edition.inputSha256(),
                "warnings", edition.warnings(),
                "converged", edition.results().convergenceProblems().isEmpty());
        record.putAll(edition.results().facts());
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (JsonGenerator json = new JsonFactory().createGenerator(bytes).useDefaultPrettyPrinter()) {
            write(record, json);
            json.writeRaw('\n');
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** JSON has no NaN. */
    private static void write(Object value, JsonGenerator json) throws IOException {
        if (value instanceof Node node) {
            write(plain(node), json);
        } else if (value instanceof Map<?, ?> section) {
            json.writeStartObject();
            for (Map.Entry<?, ?> entry : section.entrySet()) {
                json.writeFieldName(entry.getKey().toString());
                write(entry.getValue(), json);
            }
            json.writeEndObject();
        } else if (value instanceof List<?> items) {
            json.writeStartArray();
            for (Object item : items) {
                write(item, json);
            }
            json.writeEndArray();
        } else if (value instanceof Double number) {
            json.writeRawValue(Double.isFinite(number) ? Decimals.exact(number) : "null");
        } else if (value instanceof Number || value instanceof Boolean) {
            json.writeRawValue(value.toString());
        } else {
            json.writeString(value.toString());
        }
    }

    private static Object plain(Node node) {
        String text = node.value();
        return switch (node.form()) {
            case SECTION -> node.entries();
            case LIST -> node.items();
            case VALUE, ABSENT ->
                text.matches("true|false")
                        ? Boolean.valueOf(text)
                        : Node.parse(text).isPresent() && !text.matches("0\\d+") ? Double.valueOf(text) : text;
        };
    }
}
