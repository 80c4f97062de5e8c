package org.toroa.models.project;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.toroa.models.study.Key;
import org.toroa.models.study.KindRules;
import org.toroa.models.study.Node;
import org.toroa.models.study.ProjectKind;
import org.toroa.models.study.Shape;

/**
 * The keys that format 1 stores in fields of their own, and {@link Settings} has as components. This list is frozen: any other key, in
 * whatever section, is in {@link Settings#own}, and needs no code here.
 */
@API(status = API.Status.INTERNAL)
public final class TypedSettings {
    private static final List<String> OF_ALL = List.of("kind", "name");
    private static final List<String> OF_FISHING =
            List.of("first_year", "last_year", "grid_degrees", "effort.carry_forward");
    private static final List<String> OF_SEFRA = List.of(
            "model.resolution",
            "model.pi_by",
            "model.likelihood",
            "model.distribution",
            "model.by_year",
            "model.catchability_by",
            "model.species_effects",
            "model.time_blocks",
            "model.log_q_mean",
            "model.log_q_sd",
            "model.phi",
            "model.cryptic_multiplier",
            "model.cryptic_multiplier_sd",
            "model.post_release_survival",
            "model.species_groups",
            "model.fleets",
            "sampler.chains",
            "sampler.draws",
            "sampler.warmup",
            "sampler.seed",
            "sampler.target_acceptance",
            "outputs.overlap_by_cell");

    private TypedSettings() {}

    /** Whether the kind has the sections model, sampler and outputs as SEFRA declares them. */
    public static boolean hasModel(KindRules rules) {
        return rules.kind().equals(ProjectKind.SEFRA.toString());
    }

    public static List<String> paths(KindRules rules) {
        return Stream.of(
                        OF_ALL,
                        rules.takesFishing() ? OF_FISHING : List.<String>of(),
                        hasModel(rules) ? OF_SEFRA : List.of("seed"))
                .flatMap(List::stream)
                .toList();
    }

    /** The shape of {@link Settings#own}: all the other keys. */
    public static Shape.Fields others(KindRules rules) {
        return new Shape.Fields(others("", ProjectKeys.of(rules), paths(rules)));
    }

    private static List<Key> others(String above, List<Key> keys, List<String> typed) {
        List<Key> others = new ArrayList<>();
        for (Key key : keys) {
            String path = above + key.name();
            if (key.shape() instanceof Shape.Fields section
                    && typed.stream().anyMatch(one -> one.startsWith(path + "."))) {
                List<Key> rest = others(path + ".", section.keys(), typed);
                if (!rest.isEmpty()) {
                    others.add(key.holding(rest));
                }
            } else if (!typed.contains(path)) {
                others.add(key);
            }
        }
        return others;
    }

    /** The part of checked settings that these keys declare. */
    public static Node part(Node checked, Shape.Fields shape) {
        Map<String, Node> fields = new LinkedHashMap<>();
        for (Key key : shape.keys()) {
            Node entry = checked.fields().get(key.name());
            if (entry != null) {
                fields.put(
                        key.name(),
                        entry.isGiven() && key.shape() instanceof Shape.Fields section ? part(entry, section) : entry);
            }
        }
        return Node.section(checked.key(), checked.place(), fields);
    }
}
