package org.toroa.viability.results;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.toroa.models.finding.Finding;
import org.toroa.models.finding.Findings;
import org.toroa.models.lifecycle.FittedRates;
import org.toroa.models.lifecycle.LifeCycle;
import org.toroa.models.lifecycle.StageModel;
import org.toroa.models.lifecycle.VitalRate;
import org.toroa.models.lifecycle.Worksheet;
import org.toroa.models.method.Results;
import org.toroa.models.table.Audience;
import org.toroa.models.table.CsvTable;
import org.toroa.models.table.Output;
import org.toroa.projection.document.Block;
import org.toroa.projection.document.Chapter;
import org.toroa.projection.document.Figure;
import org.toroa.projection.document.Figure.Axis;
import org.toroa.projection.document.Figure.Mark;
import org.toroa.projection.document.Figure.Point;
import org.toroa.projection.document.Figure.Series;
import org.toroa.projection.document.Paragraph;
import org.toroa.projection.viability.Growth;
import org.toroa.projection.viability.SmallNoise;
import org.toroa.projection.viability.StableState;
import org.toroa.projection.viability.ViabilityTable.Part;

/** The tables and the chapter of the deterministic analysis. */
final class GrowthResults {
    private static final Output STAGES = Output.of(
                    "stages.csv",
                    Audience.MEMBERS,
                    "The stable stage distribution, and the reproductive value of each stage, relative to the"
                            + " first stage that has any.")
            .text("scenario", "stage")
            .numbers("stable_share", "reproductive_value");
    private static final Output ENTRIES = Output.of(
                    "matrix-entries.csv", Audience.MEMBERS, "Each entry of the matrix, and how lambda depends on it.")
            .text("scenario", "from", "to")
            .numbers("value", "sensitivity", "elasticity");
    private static final Output RATES = Output.of(
                    "vital-rates.csv", Audience.MEMBERS, "Each vital rate, and how lambda depends on it.")
            .text("scenario", "rate")
            .numbers("value", "sensitivity", "elasticity");

    static final List<Output> TABLES = List.of(STAGES, ENTRIES, RATES);

    private static final int MOST_BARS = 15;

    private GrowthResults() {}

    /** Takes a part of viability.csv for each model. */
    static Chapter add(
            List<StageModel> models, List<Part> parts, FittedRates estimated, Findings findings, Results result) {
        List<String> coefficients =
                estimated.rates().stream().map(VitalRate::name).toList();
        Set<Finding> warnings = new LinkedHashSet<>();
        List<Block> blocks = new ArrayList<>();
        for (int i = 0; i < models.size(); i++) {
            StageModel model = models.get(i);
            Findings own = new Findings();
            Growth growth = Growth.of(model, own);
            warnings.addAll(own.warnings());
            addFigures(model, growth, own, parts.get(i));
            Predicate<String> shown = rate -> model.uses(rate) || !coefficients.contains(rate);
            addTables(model, growth, shown, result);
            if (i == 0) {
                growth.stable().ifPresent(stable -> blocks.addAll(figures(model, stable)));
            }
        }
        warnings.forEach(findings::warn);
        blocks.add(
                0,
                new Paragraph(
                        blocks.isEmpty()
                                ? "This life cycle has no stable stages. The warnings say why."
                                : "The baseline, with every rate at its mean. An elasticity is the percentage by which lambda changes when a rate rises by 1%."));
        return new Chapter("What sets the growth rate", blocks);
    }

    private static void addFigures(StageModel model, Growth growth, Findings warnings, Part part) {
        part.add("lambda", growth.lambda());
        if (growth.generation().isPresent()) {
            part.add("generation_time", growth.generation().get().years());
            part.add("net_reproductive_rate", growth.generation().get().netReproductiveRate());
        } else {
            part.addBlank("generation_time", reason(warnings, "generation time"));
        }
        growth.dampingRatio().ifPresent(ratio -> part.add("damping_ratio", ratio));
        boolean independentYears = model.givenYears() == 1 || model.cycle().years() == LifeCycle.Years.RESAMPLED;
        if (independentYears && model.estimates().stream().anyMatch(VitalRate.Estimate::changesYearly)) {
            SmallNoise.logGrowthRate(model, new Findings())
                    .ifPresent(log -> part.add("small_noise_lambda", Math.exp(log)));
        }
    }

    private static String reason(Findings warnings, String about) {
        return warnings.warnings().stream()
                .filter(warning -> warning.cause().contains(about))
                .map(warning -> warning.cause() + " " + warning.mend())
                .findFirst()
                .orElse("");
    }

    private static void addTables(StageModel model, Growth growth, Predicate<String> shownRate, Results result) {
        String scenario = model.scenario().name();
        List<String> stages = model.cycle().stages();
        Worksheet sheet = model.atMeans(0, new Findings());
        double[][] matrix = sheet.matrix(part -> true);
        Function<ToDoubleFunction<StableState>, Object> cell =
                figure -> growth.stable().<Object>map(figure::applyAsDouble).orElse("");
        for (int from : IntStream.range(0, stages.size()).toArray()) {
            result.table(STAGES)
                    .row(
                            scenario,
                            stages.get(from),
                            cell.apply(state -> state.stages().get(from)),
                            cell.apply(state -> state.reproductiveValues().get(from)));
            for (int to : IntStream.range(0, stages.size()).toArray()) {
                result.table(ENTRIES)
                        .row(
                                scenario,
                                stages.get(from),
                                stages.get(to),
                                matrix[to][from],
                                cell.apply(
                                        state -> state.sensitivities().get(to).get(from)),
                                cell.apply(state -> state.elasticities().get(to).get(from)));
            }
        }
        CsvTable rates = result.table(RATES);
        for (int r : IntStream.range(0, model.rates().size()).toArray()) {
            String name = model.rates().get(r).name();
            if (shownRate.test(name)) {
                rates.row(
                        scenario,
                        name,
                        sheet.rate(name),
                        cell.apply(state -> state.rates().get(r).sensitivity()),
                        cell.apply(state -> state.rates().get(r).elasticity()));
            }
        }
    }

    private static List<Block> figures(StageModel model, StableState stable) {
        List<String> stages = model.cycle().stages();
        List<Point> elasticities = stable.rates().stream()
                .filter(effect -> effect.elasticity() != 0)
                .sorted(Comparator.comparingDouble(effect -> -Math.abs(effect.elasticity())))
                .limit(MOST_BARS)
                .map(effect -> Point.named(effect.rate(), effect.elasticity()))
                .toList();
        List<Block> figures = new ArrayList<>(List.of(
                bars(
                        "stable-stages",
                        "The share of birds in each stage, once the population has settled.",
                        "Stage",
                        "Share of birds",
                        byStage(stages, stable.stages())),
                bars(
                        "reproductive-values",
                        "What a bird in each stage adds to future generations.",
                        "Stage",
                        "Reproductive value (first stage = 1)",
                        byStage(stages, stable.reproductiveValues()))));
        if (!elasticities.isEmpty()) {
            figures.add(
                    0,
                    bars(
                            "elasticities",
                            "The rates that lambda depends on most, as the project names them.",
                            "Rate",
                            "Elasticity of lambda",
                            elasticities));
        }
        return figures;
    }

    private static List<Point> byStage(List<String> stages, List<Double> values) {
        return IntStream.range(0, stages.size())
                .mapToObj(i -> Point.named(stages.get(i), values.get(i)))
                .toList();
    }

    private static Figure bars(String id, String caption, String x, String y, List<Point> points) {
        return new Figure(
                id, caption, Axis.categories(x), Axis.linear(y), List.of(new Series("baseline", Mark.BARS, points)));
    }
}
