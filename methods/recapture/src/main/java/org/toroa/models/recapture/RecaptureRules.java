package org.toroa.models.recapture;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.toroa.models.finding.Findings;
import org.toroa.models.finding.Words;
import org.toroa.models.study.DataRow;
import org.toroa.models.study.Input;
import org.toroa.models.study.Key;
import org.toroa.models.study.KindRules;
import org.toroa.models.study.Node;
import org.toroa.models.study.Shape;
import org.toroa.models.viability.ViabilityRules;

/** The settings and files of a project of kind recapture. It may also have all those of viability. */
public class RecaptureRules implements KindRules {
    public static final String ESTIMATED_RATES = "estimated_rates";

    private static final List<Key> KEYS = Stream.of(
                    RecaptureKeys.ofHistories(),
                    RecaptureKeys.ofModels(),
                    List.of(Key.of(
                            ESTIMATED_RATES,
                            new Shape.Named("rate", Shape.TEXT),
                            "Vital rates that are estimates, each as ESTIMATE, MODEL.ESTIMATE or ANALYSIS.ESTIMATE.")),
                    ViabilityRules.KEYS)
            .flatMap(List::stream)
            .toList();

    private final ViabilityRules viability = new ViabilityRules();

    public static boolean hasViability(Node settings) {
        return ViabilityRules.KEYS.stream()
                .anyMatch(key -> settings.at(key.name()).isGiven());
    }

    /** Those that missed_years lists. */
    public static List<Range> missedYears(Node settings, Findings findings) {
        List<Range> ranges = new ArrayList<>();
        for (Node years : settings.at("missed_years").items()) {
            Range.parse(years.text()).ifPresentOrElse(ranges::add, () -> years.refuse(Range.MEND, findings));
        }
        return ranges;
    }

    @Override
    public String kind() {
        return "recapture";
    }

    @Override
    public List<Key> keys() {
        return KEYS;
    }

    @Override
    public void check(Node settings, Findings findings) {
        missedYears(settings, findings);
        if (settings.at("intervals").isGiven() && settings.at("first_year").isGiven()) {
            settings.at("first_year")
                    .refuse(
                            "With intervals, occasions are numbered from 1. For whole years that were missed, give missed_years.",
                            findings);
        }
        for (String key : List.of("groups", "individual_covariates", "live_events", "dead_events")) {
            List<String> names = settings.at(key).texts();
            if (Set.copyOf(names).size() < names.size()
                    || (key.endsWith("events")
                            && (names.contains(Histories.NOT_SEEN) || names.contains(Histories.NOT_LOOKED)))) {
                settings.at(key)
                        .refuse("Give each name once. 0 and . always mean not seen and not looked for.", findings);
            }
        }
        if (!Collections.disjoint(
                settings.at("live_events").texts(), settings.at("dead_events").texts())) {
            settings.at("dead_events").refuse("Give no event that is also in live_events.", findings);
        }
        settings.at("time_covariates")
                .entries()
                .values()
                .forEach(values -> values.entries().forEach((year, value) -> {
                    if (!year.matches("\\d{1,4}")) {
                        findings.error(
                                value.place(),
                                Words.quote(year) + " is no year.",
                                "Give each value under its year, as in 1984: 0.3.");
                    }
                }));
        settings.at("time_covariates").entries().values().stream()
                .flatMap(values -> Stream.concat(values.items().stream(), values.entries().values().stream()))
                .filter(value -> DataRow.isCodeForMissing(value.text()))
                .forEach(value -> value.refuse(DataRow.MEND_OF_A_CODE, findings));
        if (hasViability(settings) || settings.at(ESTIMATED_RATES).isGiven()) {
            viability.check(settings, findings);
        }
        AnalysisReader.check(settings, findings);
    }

    @Override
    public List<Input> inputs() {
        Input histories = new Input(
                RecaptureKeys.HISTORIES,
                Input.Sender.ADMINISTRATOR,
                (file, settings) -> settings.at(RecaptureKeys.HISTORIES).names(file));
        return Stream.concat(Stream.of(histories), viability.inputs().stream()).toList();
    }
}
