package org.toroa.ingest.settings;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.toroa.ingest.text.FileSetting;
import org.toroa.models.finding.BadInputException;
import org.toroa.models.finding.Findings;
import org.toroa.models.finding.Place;
import org.toroa.models.project.Agencies;
import org.toroa.models.project.Settings;
import org.toroa.models.study.Key;
import org.toroa.models.study.KindRules;
import org.toroa.models.study.Node;
import org.toroa.models.study.ProjectKind;
import org.toroa.models.study.Shape;
import org.toroa.models.study.ShapeCheck;
import org.toroa.models.table.Spelling;

/** The keys of toroa.yaml that are no one kind's own. {@link SettingsReader} and the reading rules check their values. */
public final class CommonKeys {
    static final Key SEED =
            Key.of("seed", Setting.SEED.shape(), Setting.SEED.doc()).orElse(Setting.SEED.byDefault());

    private static final Key FILES = Key.of(
            FileRules.SECTION,
            new Shape.Named("file", undescribed(Spelling.all(FileSetting.class))),
            "[How files are read](files.md#settings-for-a-file).");
    private static final Key GROUPS = Key.of(
            GroupRules.SECTION,
            new Shape.Items(undescribed(GroupRules.KEYS)),
            "[Which group a row belongs to](files.md#fishery-groups).");
    private static final Key AGENCIES = Key.of(
            Agencies.SECTION,
            new Shape.Named("agency", new Shape.Items(Shape.TEXT)),
            "On a server, [the fishery groups that each agency owns](confidentiality.md#who-owns-a-fishery-group).");

    private CommonKeys() {}

    private static Shape undescribed(List<String> names) {
        return new Shape.Fields(
                names.stream().map(name -> Key.of(name, Shape.ANYTHING, "")).toList());
    }

    public static List<Key> of(ProjectKind kind) {
        List<Setting> settings = new ArrayList<>(List.of(Setting.KIND, Setting.NAME));
        if (kind == ProjectKind.SEFRA) {
            settings = List.of(Setting.values());
        } else if (kind.rules().takesFishing()) {
            settings.addAll(
                    List.of(Setting.FIRST_YEAR, Setting.LAST_YEAR, Setting.GRID_DEGREES, Setting.CARRY_FORWARD));
        }
        List<Key> keys = new ArrayList<>(nested(settings, true));
        keys.add(kind == ProjectKind.SEFRA ? variants() : SEED);
        keys.add(FILES);
        if (kind.rules().takesFishing()) {
            keys.addAll(List.of(GROUPS, AGENCIES));
        }
        return keys;
    }

    private static Key variants() {
        List<Key> changes = nested(
                        Stream.of(Setting.values()).filter(Setting::mayVary).toList(), false)
                .stream()
                .map(key -> Key.of(key.name(), key.shape(), ""))
                .toList();
        return Key.of(
                VariantRules.SECTION,
                new Shape.Named("variant", new Shape.Fields(changes)),
                "[Sensitivity runs](input.md#sensitivity-runs): the settings in which each differs.");
    }

    /** {@code sampler.seed} becomes a key of the section {@code sampler}. */
    private static List<Key> nested(List<Setting> settings, boolean withDefaults) {
        List<Key> keys = new ArrayList<>();
        Map<String, List<Key>> sections = new LinkedHashMap<>();
        for (Setting setting : settings) {
            int dot = setting.key().indexOf('.');
            Key key = Key.of(setting.key().substring(dot + 1), setting.shape(), setting.doc());
            if (withDefaults && setting != Setting.NAME) {
                key = setting.byDefault().isEmpty() ? key.required() : key.orElse(setting.byDefault());
            }
            (dot < 0 ? keys : sections.computeIfAbsent(setting.key().substring(0, dot), any -> new ArrayList<>()))
                    .add(key);
        }
        Optional.ofNullable(sections.get("model")).ifPresent(model -> model.addAll(ModelReader.NAMED_KEYS));
        sections.forEach((name, own) -> keys.add(Key.of(name, new Shape.Fields(own), "")));
        return keys;
    }

    /** Whether this key at the top of toroa.yaml is for the kind to declare. */
    static boolean isOwn(ProjectKind kind, String key) {
        return kind == ProjectKind.SEFRA
                ? kind.rules().shape().keys().stream()
                        .anyMatch(own -> own.name().equals(key))
                : of(kind).stream().noneMatch(common -> common.name().equals(key));
    }

    /** With its defaults. The common keys are there only to be suggested for a misspelt one. */
    static Node checkOwn(ProjectKind kind, Node given, Findings findings) {
        List<Key> keys = new ArrayList<>(kind.rules().shape().keys());
        if (kind != ProjectKind.SEFRA) {
            of(kind).forEach(common -> keys.add(Key.of(common.name(), Shape.ANYTHING, "")));
        }
        Findings faults = new Findings();
        Node own = ShapeCheck.of(given, new Shape.Fields(keys), faults);
        if (!faults.hasErrors()) {
            try {
                kind.rules().check(own, faults);
            } catch (BadInputException reported) {
                if (!faults.hasErrors()) {
                    faults.addAll(reported.findings());
                }
            }
            if (own.at(KindRules.SIMULATED.name()).flag()) {
                faults.warn(
                        Place.file(Settings.FILE),
                        "This project has simulated data.",
                        "Do not take its figures for real ones.");
            }
        }
        findings.addAll(faults);
        return own;
    }
}
