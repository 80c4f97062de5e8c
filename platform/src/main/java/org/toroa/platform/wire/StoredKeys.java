package org.toroa.platform.wire;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.toroa.models.finding.BadInputException;
import org.toroa.models.finding.Findings;
import org.toroa.models.finding.Place;
import org.toroa.models.project.Settings;
import org.toroa.models.project.TypedSettings;
import org.toroa.models.study.Key;
import org.toroa.models.study.KindRules;
import org.toroa.models.study.Node;
import org.toroa.models.study.Shape;
import org.toroa.models.study.ShapeCheck;

/**
 * A key is stored only where it differs from its default, so that a new key makes no new revision of an unchanged toroa.yaml. Each
 * default is therefore part of the format. The first release did store its defaults, and format-1-defaults.txt lists those keys.
 */
final class StoredKeys {
    private static final Set<String> ALWAYS_STORED = load();

    private StoredKeys() {}

    static Node of(Settings settings) {
        return stored(settings.own(), TypedSettings.others(settings.rules()), settings.kindName());
    }

    /** With the defaults that were not stored. */
    static Node filled(Node stored, KindRules rules) {
        Findings faults = new Findings();
        Node own = ShapeCheck.of(stored, TypedSettings.others(rules), faults);
        if (faults.hasErrors()) {
            throw BadInputException.of(
                    Place.file(Settings.FILE),
                    "A later Toroa stored these settings. To this one, "
                            + faults.errors().get(0).cause(),
                    "Upgrade every service.");
        }
        return own;
    }

    private static Node stored(Node node, Shape shape, String path) {
        if (shape instanceof Shape.Either either) {
            return stored(node, ShapeCheck.chosen(either, node), path);
        }
        if (shape instanceof Shape.Items list && node.form() == Node.Form.LIST) {
            return Node.list(
                    node.key(),
                    node.place(),
                    node.items().stream()
                            .map(item -> stored(item, list.each(), path))
                            .toList());
        }
        if (node.form() != Node.Form.SECTION) {
            return node;
        }
        Map<String, Node> fields = node.entries();
        if (shape instanceof Shape.Named named) {
            fields.replaceAll((name, entry) -> stored(entry, named.each(), path + ".*"));
        } else if (shape instanceof Shape.Fields section) {
            fields.keySet().retainAll(section.keys().stream().map(Key::name).toList());
            for (Key key : section.keys()) {
                String own = path + "." + key.name();
                fields.computeIfPresent(
                        key.name(),
                        (name, entry) -> isDefault(entry, key) && !ALWAYS_STORED.contains(own)
                                ? null
                                : stored(entry, key.shape(), own));
            }
        }
        return Node.section(node.key(), node.place(), fields);
    }

    private static boolean isDefault(Node entry, Key key) {
        return key.byDefault()
                .map(text -> ShapeCheck.of(Node.value("", entry.place(), text), key.shape(), new Findings())
                        .flow())
                .filter(entry.flow()::equals)
                .isPresent();
    }

    private static Set<String> load() {
        try (InputStream list = Objects.requireNonNull(StoredKeys.class.getResourceAsStream("format-1-defaults.txt"))) {
            return Set.copyOf(new String(list.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .toList());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
