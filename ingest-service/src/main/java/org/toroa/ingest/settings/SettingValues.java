package org.toroa.ingest.settings;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoublePredicate;
import org.toroa.models.finding.Findings;
import org.toroa.models.finding.Place;
import org.toroa.models.finding.Words;
import org.toroa.models.project.Agencies;
import org.toroa.models.project.Settings;

/** The value of each setting, read as what it should be. A faulty one is reported, and gives a stand-in. */
final class SettingValues {
    private final Findings findings;
    private final Map<Setting, Entry> entries = new EnumMap<>(Setting.class);

    private final List<Entry> reading = new ArrayList<>();

    SettingValues(Findings findings) {
        this.findings = findings;
    }

    /** Only an override may replace a value. */
    void put(Entry entry, boolean override) {
        if (ReadingRules.covers(entry)) {
            reading.add(entry);
            return;
        }
        Optional<Setting> setting = Setting.of(entry.key());
        if (setting.isEmpty()) {
            refuseKey(entry);
            return;
        }
        Entry earlier = entries.put(setting.get(), entry);
        if (earlier != null && !override) {
            findings.error(
                    entry.place(),
                    entry.key() + " is already set in row " + earlier.place().row() + ".",
                    "Keep one of the two.");
        }
    }

    private void refuseKey(Entry entry) {
        List<String> inSection = Setting.keys().stream()
                .filter(key -> key.startsWith(entry.key() + "."))
                .toList();
        if (!inSection.isEmpty() && entry.value().isEmpty()) {
            return;
        }
        // The key may be right but in the wrong section.
        String leaf = entry.key().substring(entry.key().lastIndexOf('.') + 1);
        Optional<String> near = Words.nearest(entry.key(), Setting.keys())
                .or(() -> Words.nearest(
                        entry.path().get(0), List.of(FileRules.SECTION, GroupRules.SECTION, Agencies.SECTION)))
                .or(() -> Setting.keys().stream()
                        .filter(key -> Words.nearest(leaf, List.of(key.substring(key.lastIndexOf('.') + 1)))
                                .isPresent())
                        .findFirst());
        findings.error(
                entry.place(),
                Words.quote(entry.key()) + " is not a setting.",
                near.map(key -> "Did you mean " + Words.quote(key) + "?")
                        .orElse("Use " + Words.either(inSection.isEmpty() ? Setting.keys() : inSection) + "."));
    }

    /** The entries that say how files are read. */
    List<Entry> reading() {
        return reading;
    }

    boolean has(Setting setting) {
        return entries.containsKey(setting);
    }

    String text(Setting setting) {
        return entry(setting).value();
    }

    private Entry entry(Setting setting) {
        return entries.getOrDefault(
                setting, new Entry(Place.file(Settings.FILE), List.of(setting.key()), setting.byDefault()));
    }

    void refuse(Setting setting, String mend) {
        Entry entry = entry(setting);
        String cause = entry.value().isEmpty() ? " is not given." : " cannot be " + Words.quote(entry.value()) + ".";
        findings.error(entry.place(), setting.key() + cause, mend);
    }

    String choice(Setting setting, List<String> choices) {
        String choice = text(setting).toLowerCase(Locale.ROOT);
        if (choices.contains(choice)) {
            return choice;
        }
        refuse(setting, "Set it to " + Words.either(choices) + ".");
        return choices.get(0);
    }

    long whole(Setting setting, long least, long most) {
        if (text(setting).matches("-?\\d{1,18}")) {
            long value = Long.parseLong(text(setting));
            if (value >= least && value <= most) {
                return value;
            }
        }
        refuse(setting, "Set it to a whole number from " + least + " to " + most + ".");
        return least;
    }

    double number(Setting setting, DoublePredicate allowed, String mend) {
        if (text(setting).matches("\\d*\\.?\\d+") && allowed.test(Double.parseDouble(text(setting)))) {
            return Double.parseDouble(text(setting));
        }
        refuse(setting, mend);
        return Double.parseDouble(setting.byDefault());
    }
}
