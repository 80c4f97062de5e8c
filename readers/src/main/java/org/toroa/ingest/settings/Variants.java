package org.toroa.ingest.settings;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.toroa.models.finding.Findings;
import org.toroa.models.finding.Place;
import org.toroa.models.finding.Words;
import org.toroa.models.project.ProjectKeys;
import org.toroa.models.project.Settings;
import org.toroa.models.study.KindRules;
import org.toroa.models.study.Node;
import org.toroa.models.study.Shape;

/** Reads the {@code variants} section of toroa.yaml: named sets of changes to the project's own settings. */
final class Variants {
    static final String SECTION = "variants";

    private static final String EXAMPLE = "Write each as: family-pi: {model: {pi_by: family}}";

    private Variants() {}

    /** {@code settings} takes a variant's changes, and the findings for their faults. */
    static List<Settings.Variant> read(
            Node section, KindRules rules, BiFunction<Node, Findings, Settings> settings, Findings findings) {
        if (section.form() != Node.Form.SECTION
                || section.entries().values().stream().anyMatch(one -> one.form() != Node.Form.SECTION)) {
            findings.error(
                    section.place(), "variants gives each variant's name, and the settings that it changes.", EXAMPLE);
            return List.of();
        }
        if (section.entries().size() > Settings.Variant.MOST) {
            findings.error(
                    Place.file(Settings.FILE),
                    "There are " + section.entries().size() + " variants.",
                    "Give at most " + Settings.Variant.MOST + ".");
            return List.of();
        }
        List<Settings.Variant> variants = new ArrayList<>();
        section.entries().forEach((name, given) -> {
            if (!name.matches("[A-Za-z0-9][A-Za-z0-9 _-]{0,39}") || name.equalsIgnoreCase(Settings.Variant.BASE)) {
                findings.error(
                        given.place(),
                        Words.quote(name) + " cannot be a variant's name.",
                        "Give 1 to 40 letters, digits, spaces, hyphens and underscores, other than "
                                + Settings.Variant.BASE + ".");
                return;
            }
            Findings faults = new Findings();
            Node changes = atTop(given, given.key().length() + 1);
            refuseFixed(changes, CommonKeys.all(rules), new Shape.Fields(ProjectKeys.variable(rules)), faults);
            if (!faults.hasErrors()) {
                variants.add(new Settings.Variant(name, settings.apply(changes, faults)));
            }
            faults.errors()
                    .forEach(fault ->
                            findings.error(fault.place(), "In variant " + name + ", " + fault.cause(), fault.mend()));
        });
        return variants;
    }

    private static void refuseFixed(Node changes, Shape.Fields all, Shape.Fields variable, Findings faults) {
        changes.entries().forEach((name, change) -> {
            if (all.key(name).isPresent() && variable.key(name).isEmpty()) {
                faults.error(
                        change.place(),
                        Words.quote(change.key()) + " cannot differ between variants.",
                        "Vary only "
                                + Words.all(variable.keys().stream()
                                        .map(key -> changes.keyOf(key.name()))
                                        .toList()) + ".");
            } else if (KeyPaths.within(all, name) instanceof Shape.Fields section
                    && KeyPaths.within(variable, name) instanceof Shape.Fields part) {
                refuseFixed(change, section, part, faults);
            }
        });
    }

    /** With its keys as they would stand at the top of the file. */
    private static Node atTop(Node node, int prefix) {
        Map<String, Node> fields = node.entries();
        fields.replaceAll((name, entry) -> atTop(entry, prefix));
        return new Node(
                node.key().substring(Math.min(prefix, node.key().length())),
                node.place(),
                node.form(),
                node.value(),
                fields,
                node.items().stream().map(item -> atTop(item, prefix)).toList());
    }
}
