package org.toroa.models.sefra;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.toroa.models.finding.BadInputException;
import org.toroa.models.finding.Findings;
import org.toroa.models.grid.Position;
import org.toroa.models.lifecycle.FittedRates;
import org.toroa.models.lifecycle.LifeCycle;
import org.toroa.models.lifecycle.LifeCycles;
import org.toroa.models.lifecycle.Scenario;
import org.toroa.models.lifecycle.StageModel;
import org.toroa.models.study.Key;
import org.toroa.models.study.KindRules;
import org.toroa.models.study.Node;
import org.toroa.models.study.Shape;

/** What a SEFRA project's toroa.yaml may have, and the checks of the sections that act after the fit. */
public class SefraRules implements KindRules {
    public static final String VIABILITY = "viability";
    public static final String WHAT_IF = "what_if";
    private static final int MOST_WHAT_IFS = 50;
    private static final int MOST_CORNERS = 2000;
    public static final Shape ONE_WHAT_IF = SefraKeys.ONE_WHAT_IF;

    @Override
    public String kind() {
        return "sefra";
    }

    @Override
    public List<Key> keys() {
        return SefraKeys.ALL;
    }

    @Override
    public void check(Node settings, Findings findings) {
        if (settings.at(WHAT_IF).entries().size() > MOST_WHAT_IFS) {
            settings.at(WHAT_IF).refuse("Give " + MOST_WHAT_IFS + " at most.", findings);
        }
        settings.at(WHAT_IF).entries().values().forEach(whatIf -> checkWhatIf(whatIf, findings));
        for (Node taxon : settings.at(VIABILITY).entries().values()) {
            Findings own = new Findings();
            try {
                List<Scenario.Spared> survivals = taxon.at("deaths_in").items().stream()
                        .map(rate -> new Scenario.Spared(rate.text(), "0", rate.place()))
                        .toList();
                if (survivals.isEmpty()) {
                    taxon.at("deaths_in").refuse("Name at least one survival rate.", own);
                }
                StageModel.of(lifeCycle(taxon, own), new Scenario(Scenario.BASELINE.name(), List.of(), survivals), own);
            } catch (BadInputException reported) {
                findings.addAll(reported.findings());
            }
        }
    }

    public static LifeCycle lifeCycle(Node taxon, Findings findings) {
        return LifeCycles.written(
                taxon,
                Set.copyOf(taxon.at("deaths_in").texts()),
                FittedRates.NONE,
                LifeCycle.Years.RESAMPLED,
                findings);
    }

    public static void checkWhatIf(Node whatIf, Findings findings) {
        Node close = whatIf.at("close");
        if (close.at("polygon").isGiven()
                && (close.at("polygon").items().size() < 3
                        || close.at("polygon").items().size() > MOST_CORNERS)) {
            close.at("polygon").refuse("Give from 3 to " + MOST_CORNERS + " corners.", findings);
        }
        List<Double> lons = close.at("polygon").items().stream()
                .map(corner -> Position.of(corner).lon())
                .toList();
        for (int i = 0; i < lons.size(); i++) {
            double span = Math.abs(lons.get(i) - lons.get((i + 1) % lons.size()));
            if (span > 180 && !(span == 360 && Set.copyOf(lons).size() == 2)) {
                findings.error(
                        close.at("polygon").place(),
                        "An edge of the polygon spans more than 180 degrees, so could be meant either way round.",
                        "To cross the dateline, write 190 for -170, and so for every corner east of it. Split any other long edge in two.");
                break;
            }
        }
        if (close.isGiven()
                && Stream.of("cells", "polygon", "months")
                        .allMatch(key -> close.at(key).items().isEmpty())) {
            close.refuse("Give cells, a polygon or months.", findings);
        }
    }

    @Override
    public boolean takesCaptures() {
        return true;
    }

    @Override
    public boolean takesFishing() {
        return true;
    }
}
