package org.toroa.projection.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.stream.Collectors;
import org.toroa.models.project.Settings;
import org.toroa.models.project.TypedSettings;
import org.toroa.models.study.Node;
import org.toroa.models.table.Decimals;
import org.toroa.projection.document.Chapter;
import org.toroa.projection.document.Listing;
import org.toroa.projection.document.Paragraph;

/** The last chapter of every report: what it takes to reproduce it. */
final class Provenance {
    private Provenance() {}

    /** {@code method} is a sentence or two, or empty. */
    static Chapter of(
            String version, long revision, String method, Settings settings, SortedMap<String, String> inputSha256) {
        Listing inputs = Listing.named(
                "inputs",
                "The input files. A member's report lists only those that all members share.",
                List.of("Input", "SHA-256"));
        inputSha256.forEach(inputs::row);
        return Chapter.of(
                "How this was made",
                new Paragraph(("Toroa " + version + ", revision " + revision + ", seed "
                                + settings.sampler().seed() + ". " + method)
                        .strip()),
                new Paragraph(
                        "To reproduce it, put these inputs in a folder, and give that to toroa run, of the same version and with these settings."
                                + " run.json has them too. From a server, toroa results with --revision " + revision
                                + " fetches the same tables."),
                settings(settings),
                inputs);
    }

    private static Listing settings(Settings settings) {
        Map<String, Object> tree = new LinkedHashMap<>(Map.of("kind", settings.kindName()));
        if (TypedSettings.hasModel(settings.rules())) {
            tree.putAll(SettingsTree.variable(settings));
        }
        if (settings.rules().takesFishing()) {
            tree.putAll(SettingsTree.map(
                    "first_year",
                    settings.period().firstYear(),
                    "last_year",
                    settings.period().lastYear(),
                    "grid_degrees",
                    settings.grid().degrees()));
        }

        Listing table = Listing.named(
                "settings",
                "The settings. Defaults are filled in, and so is any that --set changed.",
                List.of("Setting", "Value"));
        SettingsTree.joined(tree, settings.own()).forEach((key, value) -> table.row(key, flow(value)));
        settings.variants()
                .forEach(variant ->
                        table.row("variants." + variant.name(), SettingsTree.changes(settings, variant.settings())));
        settings.reading().forEach(rule -> table.row(String.join(".", rule.path()), rule.value()));
        return table;
    }

    /** On one line, much as YAML would have it. */
    static String flow(Object value) {
        if (value instanceof Node node) {
            return node.flow();
        }
        if (value instanceof Map<?, ?> section) {
            return section.entrySet().stream()
                    .map(entry -> entry.getKey() + ": " + flow(entry.getValue()))
                    .collect(Collectors.joining(", ", "{", "}"));
        }
        if (value instanceof List<?> items) {
            return items.stream().map(Provenance::flow).collect(Collectors.joining(", ", "[", "]"));
        }
        return value instanceof Double number ? Decimals.exact(number) : value.toString();
    }
}
