package org.toroa.ingest.settings;

import java.util.ArrayList;
import java.util.List;
import org.toroa.models.project.ProjectKeys;
import org.toroa.models.study.Key;
import org.toroa.models.study.KindRules;
import org.toroa.models.study.ProjectKind;
import org.toroa.models.study.Shape;

/** Joins a kind's keys to those that say how files are read, and to its variants. */
public final class CommonKeys {
    private CommonKeys() {}

    /** All but the kind's own. */
    public static List<Key> of(ProjectKind kind) {
        List<Key> keys = new ArrayList<>(all(kind.rules()).keys());
        keys.removeAll(kind.rules().shape().keys());
        return keys;
    }

    /** All that its toroa.yaml may have. */
    static Shape.Fields all(KindRules rules) {
        List<Key> keys = new ArrayList<>(ProjectKeys.of(rules));
        List<Key> variable = ProjectKeys.variable(rules);
        if (!variable.isEmpty()) {
            keys.add(Key.of(
                    Variants.SECTION,
                    new Shape.Named(
                            "variant",
                            new Shape.Fields(
                                    variable.stream().map(CommonKeys::asChange).toList())),
                    "[Sensitivity runs](input.md#sensitivity-runs): the settings in which each differs."));
        }
        keys.add(FileRules.KEY);
        if (rules.takesFishing()) {
            keys.addAll(List.of(GroupRules.KEY, AgencyRules.KEY));
        }
        return new Shape.Fields(keys);
    }

    /** What a variant leaves out is as the project has it. */
    private static Key asChange(Key key) {
        Key change = Key.of(key.name(), key.shape(), "");
        return key.shape() instanceof Shape.Fields section
                ? change.holding(
                        section.keys().stream().map(CommonKeys::asChange).toList())
                : change;
    }
}
