package org.toroa.ingest.settings;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.toroa.ingest.text.Source;
import org.toroa.models.finding.BadInputException;
import org.toroa.models.finding.Findings;
import org.toroa.models.finding.Place;
import org.toroa.models.finding.Words;
import org.toroa.models.grid.Grid;
import org.toroa.models.project.Period;
import org.toroa.models.project.Records;
import org.toroa.models.project.Settings;
import org.toroa.models.study.Node;
import org.toroa.models.study.ProjectKind;
import org.toroa.models.study.ShapeCheck;
import org.toroa.models.table.Spelling;
import org.toroa.numerics.sampler.SamplerOptions;

/** Reads toroa.yaml, and the overrides of {@code --set}. */
public final class SettingsReader {
    private static final Place OVERRIDES = Place.file("--set");
    private static final int LONGEST_NAME = 100;

    private SettingsReader() {}

    /** The records have no settings if the file is no YAML at all, and stand-ins for any faulty value. */
    public static Records read(Source source, List<String> overrides, String defaultName) throws IOException {
        Findings findings = new Findings();
        Optional<Settings> settings = Optional.empty();
        try {
            SettingValues values = new SettingValues(findings);
            List<NodeTuple> pairs = YamlEntries.pairs(source, findings);
            List<Entry> changes = overrides(overrides, findings);
            ProjectKind kind = kind(pairs, changes, findings);
            Map<Boolean, List<NodeTuple>> isOwn = pairs.stream()
                    .collect(Collectors.partitioningBy(pair -> CommonKeys.isOwn(kind, YamlEntries.keyOf(pair))));
            YamlEntries.flatten(isOwn.getOrDefault(false, List.of()))
                    .forEach(entry -> values.put(seedOfStudy(kind, entry), false));
            List<String> periodInFile = periodText(values);
            Node tree = YamlTree.of(isOwn.getOrDefault(true, List.of()), findings);
            for (Entry change : changes) {
                List<String> path = List.of(change.key().split("\\.", -1));
                if (CommonKeys.isOwn(kind, path.get(0)) && !change.key().equals(Setting.SEED.key())) {
                    tree = YamlTree.override(tree, path, change.value(), OVERRIDES, findings);
                } else {
                    values.put(seedOfStudy(kind, change), true);
                }
            }
            Node own = CommonKeys.checkOwn(kind, tree, findings);
            List<Settings.Variant> variants = new ArrayList<>();
            settings = Optional.of(settings(values, periodInFile, defaultName, variants, kind, own));
            // A fault that every variant inherits is reported once.
            if (!findings.hasErrors()) {
                variants.addAll(VariantRules.read(
                        values,
                        changed -> settings(
                                changed,
                                periodInFile,
                                defaultName,
                                List.of(),
                                kind,
                                ShapeCheck.of(Node.EMPTY, kind.rules().shape(), new Findings()))));
            }
            ReadingRules.of(values.reading(), settings.get().grid(), findings);
        } catch (BadInputException e) {
            findings.addAll(e.findings());
        }
        Records records =
                Records.empty(Settings.FILE, false, settings.map(Settings::grid).orElse(Grid.DEFAULT), settings);
        records.findings().addAll(findings);
        return records;
    }

    /** For a file that is read outside any project. */
    public static ReadingRules rules(List<String> overrides, Findings findings) {
        SettingValues values = new SettingValues(findings);
        overrides(overrides, findings).forEach(change -> values.put(change, true));
        return ReadingRules.of(values.reading(), grid(values), findings);
    }

    private static List<String> periodText(SettingValues values) {
        return List.of(values.text(Setting.FIRST_YEAR), values.text(Setting.LAST_YEAR));
    }

    /** It decides what every other key means. With none, the rest is checked as SEFRA's. */
    private static ProjectKind kind(List<NodeTuple> pairs, List<Entry> changes, Findings findings) {
        List<NodeTuple> stated = pairs.stream()
                .filter(pair -> YamlEntries.keyOf(pair).equals(Setting.KIND.key()))
                .toList();
        Findings faults = new Findings();
        SettingValues values = new SettingValues(faults);
        Stream.concat(YamlEntries.flatten(stated).stream(), changes.stream())
                .filter(entry -> entry.key().equals(Setting.KIND.key()))
                .forEach(entry -> values.put(entry, true));
        ProjectKind kind = values.choice(Setting.KIND, ProjectKind.class);
        boolean isMisspeltStudy = Words.nearest(values.text(Setting.KIND), Spelling.all(ProjectKind.class))
                .filter(near -> !near.equals(kind.toString()))
                .isPresent();
        if (isMisspeltStudy) {
            faults.stopOnErrors();
        }
        findings.addAll(faults);
        return kind;
    }

    private static Entry seedOfStudy(ProjectKind kind, Entry entry) {
        return kind != ProjectKind.SEFRA && entry.key().equals(CommonKeys.SEED.name())
                ? new Entry(entry.place(), List.of(Setting.SEED.key()), entry.value())
                : entry;
    }

    private static List<Entry> overrides(List<String> overrides, Findings findings) {
        List<Entry> entries = new ArrayList<>();
        for (String override : overrides) {
            int equals = override.indexOf('=');
            if (equals < 0) {
                findings.error(
                        OVERRIDES, Words.quote(override) + " has no value.", "Write KEY=VALUE, as in sampler.seed=2.");
            } else {
                String key = override.substring(0, equals).strip();
                entries.add(new Entry(
                        OVERRIDES,
                        key.startsWith(FileRules.SECTION + ".") ? FileRules.path(key) : List.of(key),
                        override.substring(equals + 1).strip()));
            }
        }
        return entries;
    }

    private static Settings settings(
            SettingValues values,
            List<String> periodInFile,
            String defaultName,
            List<Settings.Variant> variants,
            ProjectKind kind,
            Node own) {
        String name = values.has(Setting.NAME) ? values.text(Setting.NAME) : defaultName;
        if (values.has(Setting.NAME) && !isName(name)) {
            values.refuse(Setting.NAME, "Give one line of 1 to " + LONGEST_NAME + " characters.");
        }
        Period period =
                kind.rules().takesFishing() ? period(values) : new Period(Period.EARLIEST_YEAR, Period.LATEST_YEAR);
        return new Settings(
                name,
                period,
                !periodInFile.contains("") && !periodInFile.equals(periodText(values)),
                grid(values),
                ModelReader.read(values, period),
                sampler(values),
                values.flag(Setting.OVERLAP_BY_CELL),
                values.flag(Setting.CARRY_FORWARD),
                ReadingRules.stored(values.reading()),
                variants,
                kind,
                own);
    }

    private static Period period(SettingValues values) {
        int firstYear = (int) values.whole(Setting.FIRST_YEAR);
        return new Period(firstYear, (int) values.whole(Setting.LAST_YEAR, firstYear, Period.LATEST_YEAR));
    }

    public static boolean isName(String name) {
        return !name.isBlank()
                && !name.equals(Entry.NOT_ONE_VALUE)
                && name.length() <= LONGEST_NAME
                && name.chars().noneMatch(Character::isISOControl);
    }

    private static Grid grid(SettingValues values) {
        return new Grid(values.number(
                Setting.GRID_DEGREES,
                Grid::allows,
                "Set it to a size of at least 0.1 that divides 90, such as 1 or 5."));
    }

    private static SamplerOptions sampler(SettingValues values) {
        return new SamplerOptions(
                (int) values.whole(Setting.CHAINS),
                (int) values.whole(Setting.DRAWS),
                (int) values.whole(Setting.WARMUP),
                values.whole(Setting.SEED),
                values.number(
                        Setting.TARGET_ACCEPTANCE,
                        target -> target >= 0.5 && target <= 0.999,
                        "Set it to a number from 0.5 to 0.999."));
    }
}
