package org.toroa.ingest.settings;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.toroa.models.study.Key;
import org.toroa.models.study.Kinds;
import org.toroa.models.study.Shape;
import org.toroa.models.study.ShapeCheck;

/** docs/settings.md, made from the declared keys. */
public final class SettingsReference {
    private static final String OPENING = """
            # Settings

            Every key of toroa.yaml. An unknown key is an error. `--set KEY=VALUE` overrides any of them, as in
            `--set projection.years=50`. A section in braces takes the place of the whole section, except in SEFRA's model, sampler, outputs,
            effort and variants, where it changes only the keys that it names.

            Below, a word in capitals stands for a name of your own, and a lone value serves as a list of one.

            `toroa settings` prints this page, and `toroa settings --schema` prints [a JSON Schema](toroa.schema.json). An editor with
            a YAML language server uses it if the file starts with `# yaml-language-server: $schema=PATH`.
            """;

    private final StringBuilder page = new StringBuilder(OPENING);
    /** Where each section's keys were listed, so that they are listed once. */
    private final Map<Shape, String> listedUnder = new HashMap<>();

    private final Map<Key, String> listedFor = new HashMap<>();

    private SettingsReference() {}

    public static String markdown() {
        SettingsReference reference = new SettingsReference();
        Kinds.all()
                .forEach(rules ->
                        reference.add(rules.kind(), CommonKeys.all(rules).keys()));
        return reference.page.toString();
    }

    private void add(String kind, List<Key> keys) {
        page.append("\n## ").append(kind).append("\n\n");
        Map<String, List<String>> shared = new LinkedHashMap<>();
        keys.stream()
                .filter(listedFor::containsKey)
                .forEach(key -> shared.computeIfAbsent(listedFor.get(key), any -> new ArrayList<>())
                        .add("`" + key.name() + "`"));
        shared.forEach((other, names) ->
                page.append("As for [%s](#%s): %s.\n\n".formatted(other, other, String.join(", ", names))));
        page.append("| Key | Holds | Default | Meaning |\n|---|---|---|---|\n");
        keys.stream().filter(key -> listedFor.putIfAbsent(key, kind) == null).forEach(key -> add(kind, "", key));
    }

    private void add(String kind, String above, Key key) {
        String path = above + key.name();
        boolean isPlainSection = key.shape() instanceof Shape.Fields;
        if (!key.doc().isEmpty()) {
            page.append("| `%s` | %s | %s | %s |\n"
                    .formatted(
                            path,
                            holds(key.shape()),
                            key.isRequired() ? "required" : key.byDefault().orElse(""),
                            key.doc().replace("|", "\\|")));
        }
        if (!key.doc().isEmpty() || (isPlainSection && above.isEmpty())) {
            addWithin(kind, path, key.shape());
        }
    }

    private void addWithin(String kind, String path, Shape shape) {
        if (shape instanceof Shape.Fields fields) {
            String earlier = listedUnder.putIfAbsent(shape, "`" + path + "` of " + kind);
            if (earlier == null) {
                fields.keys().forEach(key -> add(kind, path + ".", key));
            } else {
                page.append("| `%s.…` | | | As under %s. |\n".formatted(path, earlier));
            }
        } else if (shape instanceof Shape.Named named) {
            addWithin(
                    kind, path + "." + named.noun().toUpperCase(Locale.ROOT).replaceFirst("[ '].*", ""), named.each());
        } else if (shape instanceof Shape.Items list) {
            addWithin(kind, path, list.each());
        } else if (shape instanceof Shape.Either either) {
            either.shapes().forEach(one -> addWithin(kind, path, one));
        }
    }

    private static String holds(Shape shape) {
        if (shape instanceof Shape.Named named) {
            return "by " + named.noun() + ": " + holds(named.each());
        }
        if (shape instanceof Shape.Items list) {
            return "a list, each " + holds(list.each());
        }
        if (shape instanceof Shape.Either either) {
            return either.shapes().stream().map(SettingsReference::holds).collect(Collectors.joining(", or "));
        }
        return shape instanceof Shape.Fields
                ? "a section"
                : shape instanceof Shape.Text ? "text" : ShapeCheck.described(shape);
    }
}
