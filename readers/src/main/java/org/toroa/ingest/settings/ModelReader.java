package org.toroa.ingest.settings;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.toroa.models.biology.Resolution;
import org.toroa.models.finding.Findings;
import org.toroa.models.finding.Words;
import org.toroa.models.project.Model;
import org.toroa.models.project.Mortality;
import org.toroa.models.project.Period;
import org.toroa.models.project.Pooling;
import org.toroa.models.study.Node;

/** Makes a {@link Model} of the checked {@code model} section, and reports the faults that join several keys. */
final class ModelReader {
    private static final String NONE = "none";

    private final Node model;
    private final Set<String> written;
    private final Findings findings;

    private ModelReader(Node model, Set<String> written, Findings findings) {
        this.model = model;
        this.written = written;
        this.findings = findings;
    }

    /** {@code written} has the keys that the user gave. */
    static Model read(Node model, Set<String> written, Period period, Findings findings) {
        ModelReader reader = new ModelReader(model, written, findings);
        Model.Distribution distribution = model.at("distribution").choice(Model.Distribution.class);
        if (model.at("phi").number() == 0) {
            model.at("phi").refuse("Give a number above 0, and at most 10.", findings);
        }
        return new Model(
                model.at("resolution").choice(Resolution.class),
                model.at("pi_by").choice(Pooling.class),
                model.at("likelihood").choice(Model.Likelihood.class),
                distribution,
                reader.byYear(distribution),
                model.at("catchability_by").choice(Pooling.class),
                reader.speciesGroups(),
                model.at("species_effects").flag(),
                reader.blockStarts(period),
                reader.logQPrior(),
                model.at("phi").number(),
                mortality(model),
                reader.fleets());
    }

    /** Time blocks may be listed with commas or spaces, and with brackets or without. A species group's name may have dots. */
    static Node plainlyWritten(Node given) {
        Node model = given.fields().getOrDefault("model", Node.absent("model", given.place()));
        if (model.form() != Node.Form.SECTION) {
            return given;
        }
        Map<String, Node> keys = model.entries();
        keys.computeIfPresent(
                "time_blocks",
                (key, blocks) -> blocks.form() == Node.Form.SECTION
                        ? blocks
                        : Node.list(
                                blocks.key(),
                                blocks.place(),
                                words(blocks).stream()
                                        .map(year -> Node.value(blocks.key(), blocks.place(), year))
                                        .toList()));
        keys.computeIfPresent(
                "species_groups",
                (key, groups) -> groups.form() == Node.Form.SECTION
                        ? Node.section(groups.key(), groups.place(), byDottedName("", groups))
                        : groups);
        Map<String, Node> top = given.entries();
        top.put("model", Node.section(model.key(), model.place(), keys));
        return Node.section(given.key(), given.place(), top);
    }

    private static Map<String, Node> byDottedName(String above, Node section) {
        Map<String, Node> named = new LinkedHashMap<>();
        section.entries()
                .forEach((name, entry) -> named.putAll(
                        entry.form() == Node.Form.SECTION
                                ? byDottedName(above + name + ".", entry)
                                : Map.of(above + name, entry)));
        return named;
    }

    private static List<String> words(Node list) {
        String text = list.flow().replaceAll("^\\[+|]+$", "").strip();
        return text.isEmpty() || text.equals(NONE) ? List.of() : List.of(text.split("\\s*,\\s*|\\s+", -1));
    }

    private boolean byYear(Model.Distribution distribution) {
        boolean needed = distribution == Model.Distribution.NEGATIVE_BINOMIAL;
        boolean asked = model.at("by_year").flag();
        if (needed && !asked && written.contains("by_year")) {
            model.at("by_year")
                    .refuse("The negative binomial learns its spread from the years: leave this out.", findings);
        }
        return needed || asked;
    }

    private List<Integer> blockStarts(Period period) {
        List<Integer> starts = new ArrayList<>();
        int before = period.firstYear() - 1;
        for (Node item : model.at("time_blocks").items()) {
            int year = item.whole();
            if (year <= before || year > period.lastYear()) {
                item.refuse(
                        "List the first year of each block, in order, as in [2012, 2017, 2020]."
                                + " All must lie in the period, " + period + ".",
                        findings);
                return List.of();
            }
            if (year > period.firstYear()) {
                starts.add(year);
            }
            before = year;
        }
        return starts;
    }

    private Optional<Model.Normal> logQPrior() {
        if (!model.at("log_q_sd").text().equals(NONE)) {
            return Optional.of(new Model.Normal(
                    model.at("log_q_mean").number(), model.at("log_q_sd").number()));
        }
        if (written.contains("log_q_mean") && !written.contains("log_q_sd")) {
            model.at("log_q_mean").refuse("A flat prior has no mean: give model.log_q_sd too.", findings);
        }
        return Optional.empty();
    }

    private SortedMap<String, String> speciesGroups() {
        SortedMap<String, String> groupOf = new TreeMap<>();
        model.at("species_groups").entries().forEach((group, members) -> {
            if (members.items().isEmpty()) {
                members.refuse("Give each group with its species, as in Royal albatross: [DIP, DIQ].", findings);
            }
            for (String species : words(members)) {
                String first = groupOf.putIfAbsent(species.toUpperCase(Locale.ROOT), group);
                if (first != null) {
                    members.refuse(
                            Words.quote(species) + " is already in " + Words.quote(first) + ": list it once.",
                            findings);
                }
            }
        });
        return groupOf;
    }

    private SortedMap<String, Model.Fleet> fleets() {
        SortedMap<String, Model.Fleet> fleets = new TreeMap<>();
        model.at("fleets").entries().forEach((group, own) -> {
            String proxy =
                    own.at("proxy").value().equals(NONE) ? "" : own.at("proxy").value();
            if (proxy.equals(group)) {
                own.at("proxy").refuse("Name one other fishery group, which had observers.", findings);
            }
            if (!own.entries().isEmpty()) {
                fleets.put(group, new Model.Fleet(mortality(model.with(own)), proxy));
            }
        });
        return fleets;
    }

    private static Mortality mortality(Node values) {
        return new Mortality(
                values.at("cryptic_multiplier").number(),
                values.at("cryptic_multiplier_sd").number(),
                values.at("post_release_survival").number());
    }
}
