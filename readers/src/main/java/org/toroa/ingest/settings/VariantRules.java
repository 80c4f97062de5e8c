package org.toroa.ingest.settings;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.toroa.models.finding.Findings;
import org.toroa.models.finding.Place;
import org.toroa.models.finding.Words;
import org.toroa.models.project.Settings;

/** Reads the {@code variants} section of toroa.yaml: named sets of changes to the project's own settings. */
final class VariantRules {
    static final String SECTION = "variants";

    private static final String EXAMPLE = "Write each as: family-pi: {model: {pi_by: family}}";

    private VariantRules() {}

    static boolean covers(Entry entry) {
        return (entry.key() + ".").startsWith(SECTION + ".");
    }

    static List<Settings.Variant> read(SettingValues base, Function<SettingValues, Settings> settings) {
        Findings findings = base.findings();
        Map<String, List<Entry>> changes = changes(base.variants(), findings);
        if (changes.size() > Settings.Variant.MOST) {
            findings.error(
                    Place.file(Settings.FILE),
                    "There are " + changes.size() + " variants.",
                    "Give at most " + Settings.Variant.MOST + ".");
            return List.of();
        }
        List<Settings.Variant> variants = new ArrayList<>();
        changes.forEach((name, entries) -> {
            Findings faults = new Findings();
            SettingValues values = base.copy(faults);
            Set<String> seen = new HashSet<>();
            for (Entry entry : entries) {
                if (ReadingRules.covers(entry)
                        || covers(entry)
                        || !Setting.of(entry.key()).map(Setting::mayVary).orElse(true)) {
                    faults.error(
                            entry.place(),
                            Words.quote(entry.key()) + " cannot differ between variants.",
                            "Vary only model, sampler, effort, first_year and last_year.");
                } else {
                    // A row of the file replaces the project's value, but not another row of the same variant.
                    values.put(entry, seen.add(entry.key()) || entry.place().row() == 0);
                }
            }
            variants.add(new Settings.Variant(name, settings.apply(values)));
            faults.errors()
                    .forEach(fault ->
                            findings.error(fault.place(), "In variant " + name + ", " + fault.cause(), fault.mend()));
        });
        return variants;
    }

    /** By variant, in the order given, with keys as they would stand at the top of the file. */
    private static Map<String, List<Entry>> changes(List<Entry> entries, Findings findings) {
        Map<String, List<Entry>> changes = new LinkedHashMap<>();
        for (Entry entry : entries) {
            List<String> path = List.of(entry.key().split("\\.", -1));
            if (path.size() <= 2 && !entry.value().isEmpty()) {
                findings.error(
                        entry.place(),
                        "variants gives each variant's name, and the settings that it changes.",
                        EXAMPLE);
            } else if (path.size() > 1 && !isName(path.get(1))) {
                findings.error(
                        entry.place(),
                        Words.quote(path.get(1)) + " cannot be a variant's name.",
                        "Give 1 to 40 letters, digits, spaces, hyphens and underscores, other than "
                                + Settings.Variant.BASE + ".");
            } else if (path.size() > 1) {
                List<Entry> ofVariant = changes.computeIfAbsent(path.get(1), name -> new ArrayList<>());
                if (path.size() > 2) {
                    ofVariant.add(new Entry(entry.place(), path.subList(2, path.size()), entry.value()));
                }
            }
        }
        return changes;
    }

    private static boolean isName(String name) {
        return name.matches("[A-Za-z0-9][A-Za-z0-9 _-]{0,39}") && !name.equalsIgnoreCase(Settings.Variant.BASE);
    }
}
