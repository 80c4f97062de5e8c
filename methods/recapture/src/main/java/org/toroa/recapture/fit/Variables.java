package org.toroa.recapture.fit;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.toroa.models.finding.BadInputException;
import org.toroa.models.finding.Words;
import org.toroa.models.recapture.Formula;
import org.toroa.models.recapture.Formula.Condition;
import org.toroa.models.recapture.Formula.Variable;
import org.toroa.models.recapture.Histories;
import org.toroa.models.recapture.History;
import org.toroa.models.recapture.Range;
import org.toroa.models.recapture.Structure.Cell;
import org.toroa.models.study.DataTable;
import org.toroa.models.study.Node;

/** The value of each name that a formula can use, for a cell in a context. */
final class Variables {
    static final String TIME = "time";
    static final String TREND = "trend";
    static final String AGE = "age";
    static final String AGE_TREND = "age_trend";
    static final String COHORT = "cohort";
    static final String TRAP = "trap";
    static final String STATE = "state";
    static final String TO = "to";
    static final List<String> BUILT_IN = List.of(TIME, TREND, AGE, AGE_TREND, COHORT, TRAP, STATE, TO);
    static final List<String> TRAP_LEVELS = List.of("unseen", "seen");

    final Histories histories;
    private final Map<String, Map<Integer, Double>> yearly = new TreeMap<>();
    private final Node timeCovariates;
    private final Set<String> traits = new TreeSet<>();

    /** Over birds. A trait that is no number has none. */
    private final Map<String, OptionalDouble> means = new HashMap<>();

    Variables(Histories histories, Node timeCovariates, int firstYearOfStudy) {
        this.histories = histories;
        this.timeCovariates = timeCovariates;
        histories.birds().forEach(bird -> traits.addAll(bird.traits().keySet()));
        timeCovariates.entries().forEach((name, values) -> {
            Map<Integer, Double> byYear = new HashMap<>();
            values.items().forEach(value -> byYear.put(firstYearOfStudy + byYear.size(), value.number()));
            values.entries().forEach((year, value) -> byYear.put(Integer.valueOf(year), value.number()));
            yearly.put(DataTable.column(name), byYear);
        });
    }

    static List<Variable> of(Formula formula) {
        return formula.rule() instanceof Formula.Linear linear
                ? linear.terms().stream().flatMap(List::stream).distinct().toList()
                : List.of();
    }

    static List<Range> ranges(Condition condition) {
        return condition.levels().stream()
                .flatMap(level -> Range.parse(level).stream())
                .toList();
    }

    static boolean hasRanges(String name) {
        return name.equals(TIME) || name.equals(AGE) || name.equals(COHORT);
    }

    Set<String> traits() {
        return traits;
    }

    Set<String> timeCovariates() {
        return yearly.keySet();
    }

    boolean isTrait(String name) {
        return traits.contains(name);
    }

    boolean changesYearly(String name) {
        return name.equals(TIME) || name.equals(TREND) || yearly.containsKey(name);
    }

    double interval(int occasion) {
        return occasion < histories.intervals().size() ? histories.intervals().get(occasion) : 1;
    }

    String trait(String name, int bird) {
        return histories.birds().get(bird).traits().getOrDefault(name, "");
    }

    boolean isNumber(Variable variable) {
        String name = variable.name();
        return !variable.asFactor()
                && (name.equals(TREND)
                        || name.equals(AGE_TREND)
                        || yearly.containsKey(name)
                        || mean(name).isPresent());
    }

    private OptionalDouble mean(String name) {
        if (!isTrait(name) || name.equals(History.GROUP)) {
            return OptionalDouble.empty();
        }
        return means.computeIfAbsent(name, trait -> {
            double sum = 0;
            for (History bird : histories.birds()) {
                sum += bird.count()
                        * Node.parse(bird.traits().getOrDefault(trait, "")).orElse(Double.NaN);
            }
            return Double.isNaN(sum) ? OptionalDouble.empty() : OptionalDouble.of(sum / histories.birdCount());
        });
    }

    /** {@code typical} puts an individual covariate at its mean. */
    double number(Variable variable, Context context, boolean typical) {
        String name = variable.name();
        double value;
        if (name.equals(TREND)) {
            value = IntStream.range(0, context.occasion())
                    .mapToDouble(this::interval)
                    .sum();
        } else if (name.equals(AGE_TREND)) {
            value = context.age();
        } else if (yearly.containsKey(name)) {
            value = ofYear(name, histories.year(context.occasion()));
        } else {
            value = typical ? mean(name).orElseThrow() : Double.parseDouble(trait(name, context.bird()));
        }
        return Math.pow(value, variable.power());
    }

    /** NaN if it is not given, which matters only if the likelihood turns out to need that year. */
    private double ofYear(String covariate, int year) {
        return yearly.getOrDefault(covariate, Map.of()).getOrDefault(year, Double.NaN);
    }

    BadInputException lacking(Formula formula, List<Label> labels) {
        return BadInputException.of(
                timeCovariates.place(),
                Words.quote(formula.text()) + " needs a covariate for the year "
                        + labels.stream()
                                .filter(Label::isYear)
                                .map(Label::text)
                                .findFirst()
                                .orElse("") + ", which has none.",
                "Give it. A transition takes the value of the year in which it starts, and an event that of its own.");
    }

    /** The level of a factor, or of what a number changes with. An individual covariate has none. */
    Optional<Label> label(Variable variable, Cell cell, Context context) {
        String name = variable.name();
        if (changesYearly(name)) {
            return Optional.of(classOf(TIME, "", histories.year(context.occasion()), histories.firstYear(), variable));
        }
        if (name.equals(AGE) || name.equals(AGE_TREND)) {
            return Optional.of(classOf(AGE, AGE, context.age(), 0, variable));
        }
        if (name.equals(COHORT)) {
            return Optional.of(
                    classOf(COHORT, COHORT, histories.year(context.cohort()), histories.firstYear(), variable));
        }
        return isNumber(variable) ? Optional.empty() : Optional.of(label(name, level(name, cell, context)));
    }

    /** A level that is a bare number is given its variable's name, as in class1. */
    static Label label(String variable, String level) {
        boolean number =
                !level.isEmpty() && level.length() < 9 && level.chars().allMatch(digit -> digit >= '0' && digit <= '9');
        boolean bare = !number || variable.equals(STATE) || variable.equals(TO) || variable.startsWith("other_");
        return new Label(variable, bare ? level : variable + level, number ? Integer.parseInt(level) : 0);
    }

    private static Label classOf(String variable, String prefix, int value, int least, Variable classes) {
        int from = classes.breaks().isEmpty() ? value : least;
        int to = classes.breaks().isEmpty() ? value : Range.OPEN;
        for (int start : classes.breaks()) {
            from = start <= value ? Math.max(from, start) : from;
            to = start > value ? Math.min(to, start - 1) : to;
        }
        return new Label(variable, prefix + new Range(from, to).label(), from);
    }

    private String level(String name, Cell cell, Context context) {
        return switch (name) {
            case STATE -> cell.from();
            case TO -> cell.to();
            case TRAP -> TRAP_LEVELS.get(context.seenLast() ? 1 : 0);
            default ->
                isTrait(name) ? trait(name, context.bird()) : cell.indices().getOrDefault(name, "none");
        };
    }

    boolean holds(Condition condition, Cell cell, Context context) {
        String name = condition.variable();
        if (!hasRanges(name)) {
            return condition.levels().contains(level(name, cell, context));
        }
        int value = name.equals(AGE)
                ? context.age()
                : histories.year(name.equals(TIME) ? context.occasion() : context.cohort());
        return ranges(condition).stream().anyMatch(range -> range.contains(value));
    }

    static Label label(Condition condition) {
        String name = condition.variable();
        if (!hasRanges(name)) {
            return label(name, String.join("_", condition.levels()));
        }
        List<Range> ranges = ranges(condition);
        String text = ranges.stream().map(Range::label).collect(Collectors.joining("_"));
        return new Label(
                name, name.equals(TIME) ? text : name + text, ranges.get(0).from());
    }
}
