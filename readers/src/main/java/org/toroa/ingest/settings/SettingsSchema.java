package org.toroa.ingest.settings;

import com.google.gson.GsonBuilder;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.toroa.models.project.ProjectKeys;
import org.toroa.models.study.Key;
import org.toroa.models.study.KindRules;
import org.toroa.models.study.Kinds;
import org.toroa.models.study.Node;
import org.toroa.models.study.Shape;

/** A JSON Schema of toroa.yaml, for an editor. It holds each key's shape, and not the checks that join several. */
public final class SettingsSchema {
    private SettingsSchema() {}

    public static String json() {
        List<Object> kinds = new ArrayList<>();
        for (KindRules rules : Kinds.all()) {
            kinds.add(map(
                    "if",
                    map("properties", map("kind", map("const", rules.kind()))),
                    "then",
                    of(CommonKeys.all(rules))));
        }
        return new GsonBuilder()
                        .disableHtmlEscaping()
                        .create()
                        .toJson(map(
                                "$schema",
                                "http://json-schema.org/draft-07/schema#",
                                "title",
                                "toroa.yaml",
                                "type",
                                "object",
                                "required",
                                List.of("kind"),
                                "properties",
                                map("kind", of(ProjectKeys.kind().shape())),
                                "allOf",
                                kinds))
                + "\n";
    }

    private static Map<String, Object> of(Shape shape) {
        if (shape instanceof Shape.Whole whole) {
            return map("type", "integer", "minimum", whole.least(), "maximum", whole.most());
        }
        if (shape instanceof Shape.Decimal range) {
            Map<String, Object> number = map(
                    "type",
                    "number",
                    "minimum",
                    BigDecimal.valueOf(range.least()),
                    "maximum",
                    BigDecimal.valueOf(range.most()));
            number.values()
                    .removeIf(limit ->
                            limit instanceof BigDecimal size && Math.abs(size.doubleValue()) == Double.MAX_VALUE);
            return number;
        }
        if (shape instanceof Shape.Choice choice) {
            return map(
                    "enum", choice.choices().stream().map(SettingsSchema::typed).toList());
        }
        if (shape instanceof Shape.Fields fields) {
            return of(fields);
        }
        if (shape instanceof Shape.Named named) {
            return map("type", List.of("object", "null"), "additionalProperties", of(named.each()));
        }
        if (shape instanceof Shape.Items list) {
            return map(
                    "anyOf", List.of(map("type", List.of("array", "null"), "items", of(list.each())), of(list.each())));
        }
        if (shape instanceof Shape.Either either) {
            return map("anyOf", either.shapes().stream().map(SettingsSchema::of).toList());
        }
        return shape instanceof Shape.Text ? map("type", List.of("string", "number", "boolean")) : map();
    }

    private static Map<String, Object> of(Shape.Fields fields) {
        Map<String, Object> properties = new LinkedHashMap<>();
        for (Key key : fields.keys()) {
            Map<String, Object> property = of(key.shape());
            if (!key.doc().isEmpty()) {
                property.put("description", key.doc().replaceAll("\\[([^]]*)]\\([^)]*\\)", "$1"));
            }
            key.byDefault().filter(value -> !value.isEmpty()).ifPresent(value -> property.put("default", typed(value)));
            properties.put(key.name(), property);
        }
        return map(
                "type",
                List.of("object", "null"),
                "properties",
                properties,
                "required",
                fields.keys().stream().filter(Key::isRequired).map(Key::name).toList(),
                "additionalProperties",
                false);
    }

    /** As YAML reads it. */
    private static Object typed(String text) {
        return text.matches("true|false")
                ? Boolean.valueOf(text)
                : Node.parse(text).isPresent() ? new BigDecimal(text) : text;
    }

    /** Takes keys and values in turn. */
    private static Map<String, Object> map(Object... entries) {
        Map<String, Object> map = new LinkedHashMap<>();
        for (int i = 0; i < entries.length; i += 2) {
            map.put(entries[i].toString(), entries[i + 1]);
        }
        return map;
    }
}
