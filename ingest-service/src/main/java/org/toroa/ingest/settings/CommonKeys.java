package org.toroa.ingest.settings;
import org.toroa.models.study.Node;
import org.toroa.models.study.ProjectKind;
import org.toroa.models.finding.Place;
import org.toroa.models.study.Key;
import org.toroa.models.finding.BadInputException;
import org.toroa.models.study.Shape;
import org.toroa.models.finding.Findings;
import org.toroa.models.project.Settings;
import java.util.List;
import org.toroa.models.study.ShapeCheck;
import org.toroa.models.project.Agencies;
import java.util.ArrayList;
import org.toroa.models.study.KindRules;
import java.util.stream.Stream;

/** The keys of toroa.yaml that are no one kind's own. {@link SettingsReader} and the reading rules check their values. */
public final class CommonKeys {
    /** R, Python and JavaScript all read a seed up to this from run.json exactly. */
    static final long LARGEST_SEED = (1L << 53) - 1;

    static final Key SEED = Key.of("seed", new Shape.Whole(0, LARGEST_SEED), "Of the random numbers.")
            .orElse(Setting.SEED.byDefault());

    private CommonKeys() {}

    /** Of a kind that is a study. */
    public static List<Key> of(ProjectKind kind) {
        List<String> names = new ArrayList<>(List.of("kind", "name", FileRules.SECTION));
        if (kind.rules().takesFishing()) {
            names.addAll(List.of("first_year", "last_year", "grid_degrees", "effort", GroupRules.SECTION, Agencies.SECTION));
        }
        return Stream.concat(names.stream().map(name -> Key.of(name, Shape.ANYTHING, "")), Stream.of(SEED)).toList();
    }

    /** Whether this key at the top of toroa.yaml is for the kind to declare. */
    static boolean isOwn(ProjectKind kind, String key) {
        return kind == ProjectKind.SEFRA
                ? kind.rules().shape().keys().stream().anyMatch(own -> own.name().equals(key))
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
                faults.warn(Place.file(Settings.FILE), "This project has simulated data.", "Do not take its figures for real ones.");
            }
        }
        findings.addAll(faults);
        return own;
    }
}
