package org.toroa.ingest.settings;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.toroa.ingest.project.Grouping;
import org.toroa.ingest.text.FileOptions;
import org.toroa.models.finding.Findings;
import org.toroa.models.grid.Grid;
import org.toroa.models.grid.Longitudes;
import org.toroa.models.project.Period;
import org.toroa.models.project.ProjectKeys;
import org.toroa.models.study.Key;
import org.toroa.models.study.Node;
import org.toroa.models.study.Shape;
import org.toroa.models.study.ShapeCheck;

/** Reads the {@code fishery_groups} section of toroa.yaml. */
final class GroupRules {
    static final String SECTION = "fishery_groups";
    private static final Shape LATITUDE = new Shape.Decimal(-90, 90);
    private static final Shape LONGITUDE = new Shape.Decimal(-180, 360);
    private static final Shape.Fields RULE = new Shape.Fields(List.of(
            Key.of("name", Shape.TEXT, "The fishery group that the rule's rows belong to.")
                    .required(),
            Key.of("flag", new Shape.Items(Shape.TEXT), "The flags of its rows. By default any."),
            Key.of("south_of", LATITUDE, "Degrees north, on an edge of the grid's cells.")
                    .orElse(90),
            Key.of("north_of", LATITUDE, "Degrees north, on an edge of the grid's cells.")
                    .orElse(-90),
            Key.of("west", LONGITUDE, "Its western edge, in degrees east. Give both edges or neither.")
                    .orElse(-180),
            Key.of("east", LONGITUDE, "Its eastern edge.").orElse(180),
            Key.of("first_year", ProjectKeys.YEAR, "The first year of its rows.")
                    .orElse(Period.EARLIEST_YEAR),
            Key.of("last_year", ProjectKeys.YEAR, "The last.").orElse(Period.LATEST_YEAR)));

    static final Key KEY =
            Key.of(SECTION, new Shape.Items(RULE), "[Which group a row belongs to](files.md#fishery-groups).");

    private static final String EXAMPLE = "Write each as: - {name: Japan south, flag: JPN, south_of: -30}";

    private GroupRules() {}

    static Grouping read(List<Entry> all, Grid grid, Findings findings) {
        Map<String, Map<String, Node>> byItem = new LinkedHashMap<>();
        for (Entry entry : all) {
            if (!entry.isUnder(SECTION)
                    || (entry.path().size() == 1 && entry.value().isEmpty())) {
                continue;
            }
            if (entry.path().size() != 3 || !entry.path().get(1).matches("\\d+")) {
                findings.error(entry.place(), "fishery_groups is a list of rules.", EXAMPLE);
            } else {
                byItem.computeIfAbsent(entry.path().get(1), item -> new LinkedHashMap<>())
                        .put(entry.path().get(2), entry.node());
            }
        }
        List<Grouping.Rule> rules = new ArrayList<>();
        byItem.forEach((item, fields) -> rules.add(rule(
                Node.section(
                        SECTION + "." + item, fields.values().iterator().next().place(), fields),
                grid,
                findings)));
        return new Grouping(rules);
    }

    private static Grouping.Rule rule(Node given, Grid grid, Findings findings) {
        Node rule = ShapeCheck.of(given, RULE, findings);
        Node name = rule.at("name");
        if ((name.isGiven() && !SettingsReader.isName(name.value()))
                || given.fields().containsKey("west") != given.fields().containsKey("east")) {
            findings.error(given.place(), "A rule needs a name, and both of west and east or neither.", EXAMPLE);
        }
        // So that summed rows and exact positions fall on the same side.
        Stream.of("south_of", "north_of", "west", "east")
                .map(rule::at)
                .filter(edge -> !grid.isEdge(edge.number()))
                .forEach(edge -> edge.refuse(
                        "Give degrees on an edge of the grid's cells, negative for south and west.", findings));
        return new Grouping.Rule(
                name.value(),
                given.fields().containsKey("flag")
                        ? FileOptions.items(given.at("flag").value())
                        : List.of(),
                rule.at("north_of").number(),
                rule.at("south_of").number(),
                new Longitudes(rule.at("west").number(), rule.at("east").number()),
                new Period(rule.at("first_year").whole(), rule.at("last_year").whole()));
    }
}
