package org.toroa.ingest.settings;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.toroa.ingest.project.Grouping;
import org.toroa.ingest.text.FileOptions;
import org.toroa.models.finding.Findings;
import org.toroa.models.finding.Words;
import org.toroa.models.grid.Grid;
import org.toroa.models.grid.Longitudes;
import org.toroa.models.project.Period;

/** Reads the {@code fishery_groups} section of toroa.yaml. */
final class GroupRules {
    static final String SECTION = "fishery_groups";
    static final List<String> KEYS =
            List.of("name", "flag", "south_of", "north_of", "west", "east", "first_year", "last_year");
    private static final String EXAMPLE = "Write each as: - {name: Japan south, flag: JPN, south_of: -30}";

    private final Map<String, Entry> entries = new HashMap<>();
    private final Grid grid;
    private final Findings findings;

    private GroupRules(Grid grid, Findings findings) {
        this.grid = grid;
        this.findings = findings;
    }

    static Grouping read(List<Entry> all, Grid grid, Findings findings) {
        Map<String, GroupRules> byItem = new LinkedHashMap<>();
        for (Entry entry : all) {
            if (!entry.isUnder(SECTION)
                    || (entry.path().size() == 1 && entry.value().isEmpty())) {
                continue;
            }
            if (entry.path().size() != 3 || !entry.path().get(1).matches("\\d+")) {
                findings.error(entry.place(), "fishery_groups is a list of rules.", EXAMPLE);
            } else if (!KEYS.contains(entry.path().get(2))) {
                findings.error(
                        entry.place(),
                        Words.quote(entry.path().get(2)) + " is not part of a rule.",
                        Words.didYouMean(entry.path().get(2), KEYS) + "Use " + Words.either(KEYS) + ".");
            } else {
                byItem.computeIfAbsent(entry.path().get(1), item -> new GroupRules(grid, findings))
                        .entries
                        .put(entry.path().get(2), entry);
            }
        }
        List<Grouping.Rule> rules = new ArrayList<>();
        byItem.values().forEach(item -> rules.add(item.rule()));
        return new Grouping(rules);
    }

    private Grouping.Rule rule() {
        Entry name = entries.get("name");
        Entry flag = entries.get("flag");
        if (name == null
                || !SettingsReader.isName(name.value())
                || entries.containsKey("west") != entries.containsKey("east")) {
            findings.error(
                    entries.values().iterator().next().place(),
                    "A rule needs a name, and both of west and east or neither.",
                    EXAMPLE);
        }
        return new Grouping.Rule(
                name == null ? "" : name.value(),
                flag == null ? List.of() : FileOptions.items(flag.value()),
                edge("north_of", -90, 90, -90),
                edge("south_of", -90, 90, 90),
                new Longitudes(edge("west", -180, 360, -180), edge("east", -180, 360, 180)),
                new Period(year("first_year", Period.EARLIEST_YEAR), year("last_year", Period.LATEST_YEAR)));
    }

    /** On a cell's edge, so that summed rows and exact positions fall on the same side. */
    private double edge(String key, double least, double most, double byDefault) {
        Entry entry = entries.get(key);
        if (entry == null) {
            return byDefault;
        }
        double degrees = entry.value().matches("-?\\d*\\.?\\d+") ? Double.parseDouble(entry.value()) : Double.NaN;
        if (degrees >= least && degrees <= most && grid.isEdge(degrees)) {
            return degrees;
        }
        findings.error(
                entry.place(),
                key + " cannot be " + Words.quote(entry.value()) + ".",
                "Give degrees on an edge of the grid's cells, negative for south and west.");
        return byDefault;
    }

    private int year(String key, int byDefault) {
        Entry entry = entries.get(key);
        if (entry != null && !entry.value().matches("(19|20|21)\\d\\d")) {
            findings.error(entry.place(), key + " cannot be " + Words.quote(entry.value()) + ".", "Give a year.");
            return byDefault;
        }
        return entry == null ? byDefault : Integer.parseInt(entry.value());
    }
}
