package org.toroa.models.lifecycle;

import java.util.List;
import java.util.stream.Stream;
import org.toroa.models.study.Key;
import org.toroa.models.study.Shape;

/** How a life cycle is written in toroa.yaml. */
public final class LifeCycleKeys {
    /** The table of a matrix file. */
    public static final String MATRIX = "matrix";

    static final Shape RATE = Shape.either(
            Shape.TEXT,
            Shape.fields(
                    Key.of("mean", Shape.NUMBER, "Its value."),
                    Key.of("by_year", new Shape.Items(Shape.NUMBER), "Its value in each year, in place of a mean."),
                    Key.of("formula", Shape.TEXT, "What it is worked out from, in place of a mean."),
                    Key.of(
                            "se",
                            Shape.NOT_NEGATIVE,
                            "Its standard error. Each trajectory draws one value. By default 0."),
                    Key.of("yearly_sd", Shape.NOT_NEGATIVE, "Its standard deviation from year to year. By default 0."),
                    Key.of(
                            "scale",
                            Shape.choice(Scale.class),
                            "Its range, which makes its draws beta, log-normal or normal. By default a mean is a probability.")));

    private static final Shape TRANSITIONS =
            new Shape.Named("stage that birds come from", new Shape.Named("stage that they go to", Shape.TEXT));

    /** A life cycle that is written out. */
    public static final List<Key> WRITTEN = List.of(
            Key.of("stages", new Shape.Items(Shape.TEXT), "The stages, in order."),
            Key.of("rates", new Shape.Named("rate", RATE), "The vital rates: each a number, a formula or a section."),
            Key.of(
                    "survival",
                    TRANSITIONS,
                    "The chance that a bird in one stage is in another a year later, as a formula."),
            Key.of(
                    "births",
                    TRANSITIONS,
                    "The young that a bird in one stage adds to another a year later, as a formula."));

    /** In either way, with its scenarios. */
    public static final List<Key> ALL = Stream.concat(
                    WRITTEN.stream(),
                    Stream.of(
                            Key.of(
                                    "matrix",
                                    Shape.FILES,
                                    "In place of stages: a square matrix whose rows are the stages that birds go to, or one for each year."),
                            Key.of("fecundity", Shape.FILES, "The part of each matrix that is reproduction."),
                            Key.of(
                                    "yearly_values",
                                    Shape.choice(LifeCycle.Years.class),
                                    "Whether a projection takes the given years in order, or at random. By default matrices are resampled, and rates are in order."),
                            Key.of(
                                    "scenarios",
                                    new Shape.Named(
                                            "scenario",
                                            Shape.fields(
                                                    Key.of(
                                                            "rates",
                                                            new Shape.Named("rate", RATE),
                                                            "Rates that differ. A section keeps what it does not mention; a bare number is fixed."),
                                                    Key.of(
                                                            "without_deaths",
                                                            new Shape.Named("survival rate", Shape.TEXT),
                                                            "The share of its deaths that is spared."))),
                                    "Each is set beside the baseline.")))
            .toList();

    private LifeCycleKeys() {}
}
