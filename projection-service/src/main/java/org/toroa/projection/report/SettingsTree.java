package org.toroa.projection.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.toroa.models.finding.Findings;
import org.toroa.models.project.Model;
import org.toroa.models.project.Mortality;
import org.toroa.models.project.Period;
import org.toroa.models.project.ProjectKeys;
import org.toroa.models.project.Settings;
import org.toroa.models.project.TypedSettings;
import org.toroa.models.study.KindRules;
import org.toroa.models.study.Node;
import org.toroa.models.study.Shape;
import org.toroa.models.study.ShapeCheck;
import org.toroa.models.table.Spelling;
import org.toroa.numerics.sampler.SamplerOptions;

/** Settings as toroa.yaml lays them out: maps, lists, text, numbers and booleans. */
public final class SettingsTree {
    private static final String NONE = "none";

    private SettingsTree() {}

    /** All of them, but that files, fishery_groups and agencies are listed as KEY=VALUE. A kind's own are still nodes. */
    public static Map<String, Object> whole(Settings settings) {
        Map<String, Object> tree = map("kind", settings.kindName(), "name", settings.name());
        if (TypedSettings.hasModel(settings.rules())) {
            tree.putAll(variable(settings));
            tree.put("grid_degrees", settings.grid().degrees());
            tree.put("outputs", Map.of("overlap_by_cell", settings.overlapByCell()));

        } else {
            tree.put("seed", settings.sampler().seed());
            if (settings.rules().takesFishing()) {
                tree.putAll(map(
                        "first_year",
                        settings.period().firstYear(),
                        "last_year",
                        settings.period().lastYear(),
                        "grid_degrees",
                        settings.grid().degrees(),
                        "effort",
                        map("carry_forward", settings.carryForward())));
            }
        }
        if (!ProjectKeys.variable(settings.rules()).isEmpty()) {
            Map<String, Object> variants = new LinkedHashMap<>();
            settings.variants().forEach(variant -> variants.put(variant.name(), variable(variant.settings())));
            tree.put("variants", variants);
        }
        tree.put(
                "reading",
                settings.reading().stream()
                        .map(rule -> String.join(".", rule.path()) + "=" + rule.value())
                        .toList());
        return joined(tree, settings.own());
    }

    /** Adds the keys that have no typed field, each in its own section. */
    static Map<String, Object> joined(Map<String, Object> typed, Node own) {
        Map<String, Object> tree = new LinkedHashMap<>(typed);
        own.entries().forEach((name, entry) -> {
            if (tree.get(name) instanceof Map<?, ?> section) {
                Map<String, Object> keys = new LinkedHashMap<>();
                section.forEach((key, value) -> keys.put(key.toString(), value));
                tree.put(name, joined(keys, entry));
            } else {
                tree.putIfAbsent(name, entry);
            }
        });
        return tree;
    }

    /** All that a variant may change. */
    public static Map<String, Object> variable(Settings settings) {
        KindRules rules = settings.rules();
        Map<String, Object> tree = typed(settings);
        Shape.Fields variable = new Shape.Fields(ProjectKeys.variable(rules));
        if (!variable.keys().isEmpty() && !TypedSettings.hasModel(rules)) {
            tree.keySet().removeIf(key -> key.equals("model") || key.equals("sampler") || !rules.takesFishing());
        }
        return joined(tree, TypedSettings.part(settings.own(), variable));
    }

    private static Map<String, Object> typed(Settings settings) {
        SamplerOptions sampler = settings.sampler();
        return map(
                "first_year", settings.period().firstYear(),
                "last_year", settings.period().lastYear(),
                "effort", map("carry_forward", settings.carryForward()),
                "model", model(settings.model(), settings.period()),
                "sampler",
                        map(
                                "chains",
                                sampler.chains(),
                                "draws",
                                sampler.draws(),
                                "warmup",
                                sampler.warmup(),
                                "seed",
                                sampler.seed(),
                                "target_acceptance",
                                sampler.targetAcceptance()));
    }

    private static Map<String, Object> model(Model model, Period period) {
        Map<String, List<String>> groups = new TreeMap<>();
        model.speciesGroupOf()
                .forEach((species, group) ->
                        groups.computeIfAbsent(group, key -> new ArrayList<>()).add(species));
        Map<String, Object> fleets = new TreeMap<>();
        model.fleets().forEach((group, fleet) -> {
            Map<String, Object> own = mortality(fleet.mortality());
            own.put("proxy", fleet.proxy().isEmpty() ? NONE : fleet.proxy());
            fleets.put(group, own);
        });
        Map<String, Object> tree = map(
                "resolution", Spelling.of(model.resolution()),
                "pi_by", Spelling.of(model.piBy()),
                "likelihood", Spelling.of(model.likelihood()),
                "distribution", Spelling.of(model.distribution()),
                "by_year", model.byYear(),
                "catchability_by", Spelling.of(model.catchabilityBy()),
                "species_groups", groups,
                "species_effects", model.speciesEffects(),
                "time_blocks",
                        model.blockStarts().isEmpty()
                                ? NONE
                                : model.blocks(period).stream()
                                        .map(Period::firstYear)
                                        .toList(),
                "log_q_mean", model.logQPrior().map(Model.Normal::mean).orElse(0.0),
                "log_q_sd", model.logQPrior().<Object>map(Model.Normal::sd).orElse(NONE),
                "phi", model.phi());
        tree.putAll(mortality(model.mortality()));
        tree.put("fleets", fleets);
        return tree;
    }

    private static Map<String, Object> mortality(Mortality mortality) {
        return map(
                "cryptic_multiplier",
                mortality.crypticMean(),
                "cryptic_multiplier_sd",
                mortality.crypticLogSd(),
                "post_release_survival",
                mortality.postReleaseSurvival());
    }

    /** Takes keys and values in turn. */
    public static Map<String, Object> map(Object... entries) {
        Map<String, Object> map = new LinkedHashMap<>();
        for (int i = 0; i < entries.length; i += 2) {
            map.put(entries[i].toString(), entries[i + 1]);
        }
        return map;
    }

    /** What a variant changes, as {@code --set} would be given it. */
    public static String changes(Settings base, Settings variant) {
        return changes("", variable(base), variable(variant));
    }

    /** Where a model differs from the report's selected one, apart from its resolution and π. */
    static String departures(Settings settings) {
        Model model = settings.model();
        Node usual = ShapeCheck.of(Node.EMPTY, TypedSettings.others(settings.rules()), new Findings());
        return changes(
                "model.",
                joined(
                        model(Model.selected(model.resolution(), model.piBy()), settings.period()),
                        usual.fields().getOrDefault("model", Node.EMPTY)),
                joined(model(model, settings.period()), settings.own().fields().getOrDefault("model", Node.EMPTY)));
    }

    private static String changes(String prefix, Map<String, Object> before, Map<String, Object> after) {
        List<String> changes = flatten(prefix, after);
        changes.removeAll(flatten(prefix, before));
        return String.join("; ", changes);
    }

    private static List<String> flatten(String prefix, Map<?, ?> tree) {
        List<String> lines = new ArrayList<>();
        tree.forEach((key, value) -> {
            if (value instanceof Map<?, ?> section) {
                lines.addAll(flatten(prefix + key + ".", section));
            } else if (value instanceof Node node && node.form() == Node.Form.SECTION) {
                lines.addAll(flatten(prefix + key + ".", node.entries()));
            } else {
                lines.add(prefix + key + "=" + Provenance.flow(value));
            }
        });
        return lines;
    }
}
