package org.toroa.ingest.settings;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.toroa.ingest.text.Source;
import org.toroa.models.finding.BadInputException;
import org.toroa.models.finding.Findings;
import org.toroa.models.finding.Place;
import org.toroa.models.finding.Words;
import org.toroa.models.grid.Grid;
import org.toroa.models.project.Agencies;
import org.toroa.models.project.Period;
import org.toroa.models.project.ProjectKeys;
import org.toroa.models.project.Records;
import org.toroa.models.project.Settings;
import org.toroa.models.project.TypedSettings;
import org.toroa.models.study.Key;
import org.toroa.models.study.KindRules;
import org.toroa.models.study.Kinds;
import org.toroa.models.study.Node;
import org.toroa.models.study.ProjectKind;
import org.toroa.models.study.Shape;
import org.toroa.models.study.ShapeCheck;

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
            settings = Optional.of(read(YamlEntries.pairs(source, findings), overrides, defaultName, findings));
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
        List<String> all =
                new ArrayList<>(List.of("first_year=" + Period.EARLIEST_YEAR, "last_year=" + Period.LATEST_YEAR));
        all.addAll(overrides);
        all.add("kind=" + ProjectKind.SEFRA);
        return ReadingRules.of(read(List.of(), all, "", findings));
    }

    public static boolean isName(String name) {
        return !name.isBlank()
                && !name.equals(Entry.NOT_ONE_VALUE)
                && name.length() <= LONGEST_NAME
                && name.chars().noneMatch(Character::isISOControl);
    }

    private static Settings read(List<NodeTuple> pairs, List<String> overrides, String defaultName, Findings findings) {
        List<Entry> changes = changes(overrides, findings);
        KindRules rules = kind(pairs, changes);
        Shape.Fields shape = CommonKeys.all(rules);
        Predicate<String> isRule =
                name -> ReadingRules.isSection(name) && shape.key(name).isPresent();
        List<Entry> reading = YamlEntries.flatten(pairs.stream()
                .filter(pair -> isRule.test(YamlEntries.keyOf(pair)))
                .toList());
        YamlTree yaml = new YamlTree(shape, looseSections(rules), findings);
        Node inFile = yaml.of(pairs.stream()
                .filter(pair -> !isRule.test(YamlEntries.keyOf(pair)))
                .toList());
        Node tree = inFile;
        for (Entry override : changes) {
            // One script can then set the seed of any kind.
            boolean isSeed = override.key().equals("sampler.seed") && !TypedSettings.hasModel(rules);
            Entry change =
                    new Entry(OVERRIDES, KeyPaths.split(isSeed ? "seed" : override.key(), shape), override.value());
            if (isRule.test(change.path().get(0))) {
                reading.removeIf(earlier ->
                        earlier.isUnder(Agencies.SECTION) && earlier.path().equals(change.path()));
                reading.add(change);
            } else {
                tree = yaml.override(tree, change);
            }
        }
        Settings settings =
                new CheckedSettings(rules, inFile, ReadingRules.stored(reading), defaultName).of(tree, findings);
        ReadingRules.of(reading, settings.grid(), findings);
        return settings;
    }

    private static Set<String> looseSections(KindRules rules) {
        return Stream.concat(
                        Stream.of(Variants.SECTION),
                        TypedSettings.paths(rules).stream()
                                .filter(path -> path.contains("."))
                                .map(path -> path.substring(0, path.indexOf('.'))))
                .collect(Collectors.toSet());
    }

    /** It decides what every other key means. With none, or a misspelt sefra, the rest is checked as SEFRA's. */
    private static KindRules kind(List<NodeTuple> pairs, List<Entry> changes) {
        Key key = ProjectKeys.kind();
        List<Entry> stated = YamlEntries.flatten(pairs.stream()
                .filter(pair -> YamlEntries.keyOf(pair).equals(key.name()))
                .toList());
        stated.addAll(changes);
        stated.removeIf(entry -> !entry.key().equals(key.name()));
        if (stated.isEmpty()) {
            return ProjectKind.SEFRA.rules();
        }
        Node given = stated.get(stated.size() - 1).node();
        Findings faults = new Findings();
        Node kind = ShapeCheck.of(given, key.shape(), faults);
        if (!given.value().isEmpty()
                && !Words.nearest(given.value(), Kinds.names()).equals(Optional.of(ProjectKind.SEFRA.toString()))) {
            faults.stopOnErrors();
        }
        return kind.isGiven() ? Kinds.named(kind.text()) : ProjectKind.SEFRA.rules();
    }

    private static List<Entry> changes(List<String> overrides, Findings findings) {
        List<Entry> entries = new ArrayList<>();
        for (String override : overrides) {
            String[] sides = override.split("=", 2);
            if (sides.length < 2) {
                findings.error(
                        OVERRIDES, Words.quote(override) + " has no value.", "Write KEY=VALUE, as in sampler.seed=2.");
            } else {
                entries.add(new Entry(OVERRIDES, List.of(sides[0].strip()), sides[1].strip()));
            }
        }
        return entries;
    }
}
