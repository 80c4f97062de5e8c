package org.toroa.models.recapture;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.toroa.models.finding.Findings;
import org.toroa.models.finding.Place;
import org.toroa.models.study.Node;
import org.toroa.models.study.ShapeCheck;

/** The usual models. structures.yaml writes each as a user could. */
public final class ShortNames {
    private static final Map<?, ?> DEFINITIONS = load();

    private ShortNames() {}

    public static List<String> all() {
        return DEFINITIONS.keySet().stream().map(Object::toString).toList();
    }

    /** Every part of it has the place at which the user named it. */
    static Node definition(String name, Place place) {
        Node tree = tree(name, Objects.requireNonNull(DEFINITIONS.get(name)), place);
        return ShapeCheck.of(tree, RecaptureKeys.STRUCTURE, new Findings());
    }

    private static Node tree(String key, Object yaml, Place place) {
        if (yaml instanceof Map<?, ?> section) {
            Map<String, Node> fields = new LinkedHashMap<>();
            section.forEach((name, value) -> fields.put(name.toString(), tree(key + "." + name, value, place)));
            return Node.section(key, place, fields);
        }
        return yaml instanceof List<?> list
                ? Node.list(
                        key,
                        place,
                        list.stream().map(item -> tree(key, item, place)).toList())
                : Node.value(key, place, yaml.toString());
    }

    private static Map<?, ?> load() {
        try (InputStream yaml = Objects.requireNonNull(ShortNames.class.getResourceAsStream("structures.yaml"))) {
            return (Map<?, ?>) new Load(LoadSettings.builder().build()).loadFromInputStream(yaml);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
