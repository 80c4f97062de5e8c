package org.toroa.ingest.settings;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;
import org.toroa.models.biology.Resolution;
import org.toroa.models.finding.Words;
import org.toroa.models.project.Model;
import org.toroa.models.project.Mortality;
import org.toroa.models.project.Period;
import org.toroa.models.project.Pooling;
import org.toroa.models.study.Key;
import org.toroa.models.study.Shape;

/** Reads the {@code model} section of toroa.yaml. */
final class ModelReader {
    private static final String FLEETS = "model.fleets";
    private static final String SPECIES_GROUPS = "model.species_groups";
    /** The sections whose keys are a user's own names. */
    static final List<String> NAMED_SECTIONS = List.of(FLEETS, SPECIES_GROUPS);

    private static final String PROXY = "proxy";
    private static final List<String> FLEET_KEYS =
            List.of("cryptic_multiplier", "cryptic_multiplier_sd", "post_release_survival", PROXY);

    static final List<Key> NAMED_KEYS = List.of(
            Key.of(
                    "species_groups",
                    new Shape.Named("group", new Shape.Items(Shape.TEXT)),
                    "Species that leave their groups to share a catchability, as in {Royal albatross: [DIP, DIQ]}."),
            Key.of(
                    "fleets",
                    new Shape.Named(
                            "fishery group",
                            new Shape.Fields(FLEET_KEYS.stream()
                                    .map(name -> Key.of(name, name.equals(PROXY) ? Shape.TEXT : Shape.NOT_NEGATIVE, ""))
                                    .toList())),
                    "Its own values of the three keys of K and ω, and a proxy for where it is [unobserved](method.md#unobserved-fleets)."));

    private final SettingValues values;

    private ModelReader(SettingValues values) {
        this.values = values;
    }

    static boolean isNamed(Entry entry) {
        return NAMED_SECTIONS.stream().anyMatch(section -> (entry.key() + ".").startsWith(section + "."));
    }

    static boolean takesList(Entry entry) {
        return entry.key().endsWith(Setting.TIME_BLOCKS.key()) || entry.key().contains(SPECIES_GROUPS + ".");
    }

    static Model read(SettingValues values, Period period) {
        ModelReader reader = new ModelReader(values);
        Model.Distribution distribution = values.choice(Setting.DISTRIBUTION, Model.Distribution.class);
        return new Model(
                values.declaredChoice(Setting.RESOLUTION, Resolution.class),
                values.declaredChoice(Setting.PI_BY, Pooling.class),
                values.choice(Setting.LIKELIHOOD, Model.Likelihood.class),
                distribution,
                reader.byYear(distribution),
                values.choice(Setting.CATCHABILITY_BY, Pooling.class),
                reader.speciesGroups(),
                values.flag(Setting.SPECIES_EFFECTS),
                reader.blockStarts(period),
                reader.logQPrior(),
                values.number(Setting.PHI, phi -> phi > 0 && phi <= 10, "Set it to a number above 0, and at most 10."),
                reader.mortality(Map.of()),
                reader.fleets());
    }

    private boolean byYear(Model.Distribution distribution) {
        boolean needed = distribution == Model.Distribution.NEGATIVE_BINOMIAL;
        boolean asked = values.flag(Setting.BY_YEAR);
        if (needed && !asked && values.has(Setting.BY_YEAR)) {
            values.refuse(Setting.BY_YEAR, "The negative binomial learns its spread from the years: leave this out.");
        }
        return needed || asked;
    }

    /** {@code --set} may give a list with its brackets or without. */
    private static List<String> items(Entry entry) {
        String list = entry.value().replaceAll("^\\[|]$", "").strip();
        return list.isEmpty() || list.equals(Setting.NONE) ? List.of() : List.of(list.split("\\s*,\\s*|\\s+", -1));
    }

    private List<Integer> blockStarts(Period period) {
        List<Integer> starts = new ArrayList<>();
        int before = period.firstYear() - 1;
        for (String item : items(values.entry(Setting.TIME_BLOCKS))) {
            int year = item.matches("\\d{4}") ? Integer.parseInt(item) : 0;
            if (year <= before || year > period.lastYear()) {
                values.refuse(
                        Setting.TIME_BLOCKS,
                        "List the first year of each block, in order, as in [2012, 2017, 2020]."
                                + " All must lie in the period, " + period + ".");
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
        double mean =
                values.number(Setting.LOG_Q_MEAN, value -> Math.abs(value) <= 30, "Set it to a number from -30 to 30.");
        if (values.text(Setting.LOG_Q_SD).equals(Setting.NONE)) {
            if (values.has(Setting.LOG_Q_MEAN) && !values.has(Setting.LOG_Q_SD)) {
                values.refuse(Setting.LOG_Q_MEAN, "A flat prior has no mean: give model.log_q_sd too.");
            }
            return Optional.empty();
        }
        OptionalDouble sd = values.number(
                values.entry(Setting.LOG_Q_SD),
                value -> value >= 0.1 && value <= 10,
                "Set it to a number from 0.1 to 10, or to none for a flat prior.");
        return sd.isEmpty() ? Optional.empty() : Optional.of(new Model.Normal(mean, sd.getAsDouble()));
    }

    private List<Entry> under(String section) {
        return values.named().stream()
                .filter(entry -> (entry.key() + ".").startsWith(section + "."))
                .filter(entry -> !(entry.key().equals(section) && entry.value().isEmpty()))
                .toList();
    }

    private static String after(String section, Entry entry) {
        return entry.key().substring(Math.min(entry.key().length(), section.length() + 1));
    }

    private SortedMap<String, String> speciesGroups() {
        SortedMap<String, String> groupOf = new TreeMap<>();
        for (Entry entry : under(SPECIES_GROUPS)) {
            String group = after(SPECIES_GROUPS, entry);
            if (!SettingsReader.isName(group)
                    || entry.value().isEmpty()
                    || entry.value().equals(Entry.NOT_ONE_VALUE)) {
                values.refuse(entry, "Give each group with its species, as in Royal albatross: [DIP, DIQ].");
                continue;
            }
            for (String species : items(entry)) {
                String first = groupOf.putIfAbsent(species.toUpperCase(Locale.ROOT), group);
                if (first != null) {
                    values.refuse(
                            entry, Words.quote(species) + " is already in " + Words.quote(first) + ": list it once.");
                }
            }
        }
        return groupOf;
    }

    private SortedMap<String, Model.Fleet> fleets() {
        SortedMap<String, Map<String, Entry>> given = new TreeMap<>();
        for (Entry entry : under(FLEETS)) {
            String rest = after(FLEETS, entry);
            int dot = rest.lastIndexOf('.');
            String key = rest.substring(dot + 1);
            if (dot > 0 && FLEET_KEYS.contains(key)) {
                given.computeIfAbsent(rest.substring(0, dot), group -> new HashMap<>())
                        .put(key, entry);
            } else {
                values.findings()
                        .error(
                                entry.place(),
                                Words.quote(entry.key()) + " is not a setting.",
                                Words.didYouMean(key, FLEET_KEYS) + "Under " + FLEETS
                                        + ", name a fishery group and give its " + Words.either(FLEET_KEYS) + ".");
            }
        }
        SortedMap<String, Model.Fleet> fleets = new TreeMap<>();
        given.forEach((group, own) -> fleets.put(group, new Model.Fleet(mortality(own), proxy(group, own))));
        return fleets;
    }

    private String proxy(String group, Map<String, Entry> own) {
        Entry entry = own.get(PROXY);
        if (entry == null || entry.value().equals(Setting.NONE)) {
            return "";
        }
        if (!SettingsReader.isName(entry.value()) || entry.value().equals(group)) {
            values.refuse(entry, "Name one other fishery group, which had observers.");
        }
        return entry.value();
    }

    private Mortality mortality(Map<String, Entry> own) {
        return new Mortality(
                number(own, Setting.CRYPTIC_MULTIPLIER, 1, 100),
                number(own, Setting.CRYPTIC_MULTIPLIER_SD, 0, 2),
                number(own, Setting.POST_RELEASE_SURVIVAL, 0, 1));
    }

    /** A fishery group's own value, or else the project's. */
    private double number(Map<String, Entry> own, Setting setting, int least, int most) {
        Entry entry = own.getOrDefault(after("model", values.entry(setting)), values.entry(setting));
        return values.number(
                        entry,
                        value -> value >= least && value <= most,
                        "Set it to a number from " + least + " to " + most + ".")
                .orElse(least);
    }
}
