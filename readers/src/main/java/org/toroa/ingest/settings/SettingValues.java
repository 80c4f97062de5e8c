package org.toroa.ingest.settings;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.DoublePredicate;
import org.toroa.models.finding.Findings;
import org.toroa.models.finding.Place;
import org.toroa.models.finding.Words;
import org.toroa.models.project.Agencies;
import org.toroa.models.project.Settings;
import org.toroa.models.study.Shape;
import org.toroa.models.table.Spelling;

/** The value of each setting, read as what it should be. A faulty one is reported, and gives a stand-in. */
final class SettingValues {
    private final Findings findings;
    private final Map<Setting, Entry> entries = new EnumMap<>(Setting.class);

    private final List<Entry> reading = new ArrayList<>();
    /** By key: those that have a user's name for a fishery group or species group in them. */
    private final SortedMap<String, Entry> named = new TreeMap<>();

    private final List<Entry> variants = new ArrayList<>();

    SettingValues(Findings findings) {
        this.findings = findings;
    }

    /** The same values with no variants, for one of those to change. Its faults go to other findings. */
    SettingValues copy(Findings faults) {
        SettingValues copy = new SettingValues(faults);
        copy.entries.putAll(entries);
        copy.named.putAll(named);
        return copy;
    }

    /** Only an override may replace a value. */
    void put(Entry entry, boolean override) {
        if (ReadingRules.covers(entry)) {
            reading.add(entry);
            return;
        }
        if (VariantRules.covers(entry)) {
            variants.add(entry);
            return;
        }
        Optional<Setting> setting = Setting.of(entry.key());
        if (setting.isEmpty() && !ModelReader.isNamed(entry)) {
            refuseKey(entry);
            return;
        }
        Entry earlier = setting.isEmpty() ? named.put(entry.key(), entry) : entries.put(setting.get(), entry);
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
                        entry.path().get(0),
                        List.of(
                                FileRules.SECTION,
                                GroupRules.SECTION,
                                Agencies.SECTION,
                                VariantRules.SECTION,
                                "viability",
                                "what_if",
                                "simulated")))
                .or(() -> Words.nearest(
                        String.join(
                                ".",
                                entry.path().subList(0, Math.min(2, entry.path().size()))),
                        ModelReader.NAMED_SECTIONS))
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

    Collection<Entry> named() {
        return named.values();
    }

    List<Entry> variants() {
        return variants;
    }

    Findings findings() {
        return findings;
    }

    boolean has(Setting setting) {
        return entries.containsKey(setting);
    }

    String text(Setting setting) {
        return entry(setting).value();
    }

    Entry entry(Setting setting) {
        return entries.getOrDefault(
                setting, new Entry(Place.file(Settings.FILE), List.of(setting.key()), setting.byDefault()));
    }

    void refuse(Setting setting, String mend) {
        refuse(entry(setting), mend);
    }

    void refuse(Entry entry, String mend) {
        String cause = entry.value().isEmpty() ? " is not given." : " cannot be " + Words.quote(entry.value()) + ".";
        findings.error(entry.place(), entry.key() + cause, mend);
    }

    String choice(Setting setting, List<String> choices) {
        String choice = text(setting).toLowerCase(Locale.ROOT);
        if (choices.contains(choice)) {
            return choice;
        }
        refuse(setting, "Set it to " + Words.either(choices) + ".");
        return choices.get(0);
    }

    boolean flag(Setting setting) {
        return choice(setting, List.of("false", "true")).equals("true");
    }

    <E extends Enum<E>> E choice(Setting setting, Class<E> choices) {
        return Spelling.read(choices, choice(setting, Spelling.all(choices)));
    }

    /** Of a setting whose shape is a choice. */
    <E extends Enum<E>> E declaredChoice(Setting setting, Class<E> type) {
        return Spelling.read(type, choice(setting, ((Shape.Choice) setting.shape()).choices()));
    }

    long whole(Setting setting) {
        Shape.Whole range = (Shape.Whole) setting.shape();
        return whole(setting, range.least(), range.most());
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
        return number(entry(setting), allowed, mend).orElseGet(() -> Double.parseDouble(setting.byDefault()));
    }

    OptionalDouble number(Entry entry, DoublePredicate allowed, String mend) {
        if (entry.value().matches("-?\\d*\\.?\\d+") && allowed.test(Double.parseDouble(entry.value()))) {
            return OptionalDouble.of(Double.parseDouble(entry.value()));
        }
        refuse(entry, mend);
        return OptionalDouble.empty();
    }
}
