package org.toroa.models.viability;

import java.util.List;
import java.util.stream.Stream;
import org.toroa.models.finding.Findings;
import org.toroa.models.grid.Position;
import org.toroa.models.lifecycle.LifeCycles;
import org.toroa.models.study.Input;
import org.toroa.models.study.Key;
import org.toroa.models.study.KindRules;
import org.toroa.models.study.Node;
import org.toroa.models.study.Shape;

/** The settings and files of a project of kind management: those of viability, and the actions. */
public class ManagementRules implements KindRules {
    public static final String LOGBOOK = "logbook";
    private static final ViabilityRules VIABILITY = new ViabilityRules();
    private static final Shape LEVELS = new Shape.Items(Shape.NOT_NEGATIVE);

    private static final List<Key> ACTIONS = List.of(
            Key.of(
                    "closure",
                    Shape.fields(
                            Key.of(
                                            "rate",
                                            Shape.TEXT,
                                            "The life cycle's rate that is in proportion to the birds caught.")
                                    .required(),
                            Key.of(
                                            "colony",
                                            Position.SHAPE,
                                            "The centre of the closure. A regression's term distance_km is measured from it.")
                                    .required(),
                            Key.of("radii_km", LEVELS, "The closures to try.").required(),
                            Key.of(
                                            "log_captures_per_km",
                                            Shape.TEXT,
                                            "A number, or the rate that a Poisson regression's coefficient of distance became.")
                                    .required(),
                            Key.of("logbook", Shape.FILES, "One year's sets: vessel, lat, lon, hooks and catch_value.")
                                    .required()),
                    "Circles about the colony that might be closed to the fishery."),
            Key.of(
                    "rats",
                    Shape.fields(
                            Key.of("rate", Shape.TEXT, "The life cycle's rate that is the rats' density today.")
                                    .required(),
                            Key.of(
                                            "uncontrolled_density",
                                            Shape.NOT_NEGATIVE,
                                            "With no spending, in the unit of that rate.")
                                    .required(),
                            Key.of(
                                            "log_density_per_spending",
                                            new Shape.Decimal(-Double.MAX_VALUE, 0),
                                            "The change in log density for each unit of money a year.")
                                    .required(),
                            Key.of("spending_now", Shape.NOT_NEGATIVE, "A year.")
                                    .orElse(0),
                            Key.of("spendings", LEVELS, "The yearly totals to try."),
                            Key.of("eradication_cost", Shape.NOT_NEGATIVE, "Paid once.")),
                    "Control and eradication of rats."),
            Key.section(
                    "costs",
                    "How costs are added up.",
                    Key.of("currency", Shape.TEXT, "For labels only.").orElse("units of money"),
                    Key.of(
                                    "years",
                                    new Shape.Whole(1, 1000),
                                    "Over which yearly costs are added, to stand beside eradication's.")
                            .orElse(1),
                    Key.of("discount_rate", Shape.SHARE, "A year. The first is not discounted.")
                            .orElse(0)));

    @Override
    public String kind() {
        return "management";
    }

    @Override
    public List<Key> keys() {
        return Stream.concat(ACTIONS.stream(), VIABILITY.keys().stream()).toList();
    }

    @Override
    public void check(Node settings, Findings findings) {
        VIABILITY.check(settings, findings);
        if (!findings.hasErrors() && !ViabilityRules.hasLifeCycle(settings)) {
            LifeCycles.check(settings, findings);
        }
        if (!settings.at("closure").isGiven() && !settings.at("rats").isGiven()) {
            findings.error(settings.place(), "There is no action to weigh.", "Give closure, rats or both.");
        }
    }

    @Override
    public List<Input> inputs() {
        Input logbook = new Input(
                LOGBOOK,
                Input.Sender.ANY_AGENCY,
                (file, settings) -> settings.at("closure").at(LOGBOOK).names(file));
        return Stream.concat(Stream.of(logbook), VIABILITY.inputs().stream()).toList();
    }
}
