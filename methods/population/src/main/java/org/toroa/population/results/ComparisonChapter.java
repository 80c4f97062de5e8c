package org.toroa.population.results;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.toroa.models.finding.Words;
import org.toroa.models.method.Results;
import org.toroa.models.population.ColonyData;
import org.toroa.models.population.Estimate;
import org.toroa.models.population.Fits;
import org.toroa.models.population.FittedModel;
import org.toroa.models.population.ModelChoice;
import org.toroa.models.population.Parameter;
import org.toroa.models.population.PopulationModel;
import org.toroa.models.population.Series;
import org.toroa.models.table.Audience;
import org.toroa.models.table.CsvTable;
import org.toroa.models.table.Output;
import org.toroa.models.table.Spelling;
import org.toroa.projection.document.Block;
import org.toroa.projection.document.Chapter;
import org.toroa.projection.document.Listing;
import org.toroa.projection.document.Paragraph;

/** The likelihood of each model by component, the sensitivity runs as in Table S3.1, and AIC across sets of covariates. */
final class ComparisonChapter {
    private static final Output LIKELIHOOD = Output.of(
                    "likelihood.csv",
                    Audience.MEMBERS,
                    "The negative log likelihood of every model. The figures are those of the four series, their"
                            + " sum `colony`, `bycatch`, the total `negative_log_likelihood`, `aic`, `parameters` and"
                            + " `data_set`. Compare totals and AIC only between models that have the same `data_set`.")
            .text("model")
            .numberForEach("FIGURE")
            .flag("converged")
            .whole("starts_at_best");
    private static final Output SENSITIVITY = Output.of(
                    "sensitivity.csv",
                    Audience.MEMBERS,
                    "The estimates and likelihood of the model and of each variant, side by side, as in the"
                            + " paper's Table S3.1.")
            .text("quantity")
            .numberForEach("VARIANT");
    private static final Output SETS = Output.of(
                    "covariate-sets.csv",
                    Audience.MEMBERS,
                    "The sets of covariates, ranked by AIC. It is written if the project has `covariate_sets`.")
            .text("model", "covariates")
            .whole("parameters")
            .numbers("aic", "delta_aic", "weight");

    static final List<Output> TABLES = List.of(LIKELIHOOD, SENSITIVITY, SETS);

    private final Fits fits;

    /** By the model's name. Models with one number were fitted to the same data, so only their likelihoods compare. */
    private final Map<String, Integer> dataSets = new HashMap<>();

    ComparisonChapter(Fits fits, ColonyData data) {
        this.fits = fits;
        Map<List<Object>, Integer> numbers = new HashMap<>();
        for (FittedModel fit : fits.all()) {
            List<Object> fitted = new ArrayList<>(List.of(fit.choice().weights()));
            new PopulationModel(data, fit.choice())
                    .data()
                    .rates()
                    .forEach(rate -> fitted.add(List.of(rate.source(), rate.rate(), rate.se(), rate.multiplier())));
            numbers.putIfAbsent(fitted, numbers.size() + 1);
            dataSets.put(fit.choice().name(), numbers.get(fitted));
        }
    }

    private int dataSet(FittedModel fit) {
        return Objects.requireNonNull(dataSets.get(fit.choice().name()));
    }

    void addTo(Results result) {
        Map<String, ToDoubleFunction<FittedModel>> likelihood = likelihood();
        CsvTable table = result.outputs().table(LIKELIHOOD, likelihood.keySet());
        for (FittedModel fit : fits.all()) {
            List<Object> row = new ArrayList<>(List.of(fit.choice().name()));
            likelihood.values().forEach(figure -> row.add(figure.applyAsDouble(fit)));
            row.addAll(List.of(fit.converged(), fit.startsAtBest()));
            table.row(row);
        }

        List<Block> blocks = new ArrayList<>();
        blocks.add(
                new Paragraph(
                        "Each component is a negative log likelihood, so lower is better, and colony is the sum of the four series. Totals and AIC compare only between models of one data_set. Where bycatch rates differ, compare colony."));
        blocks.add(sensitivity(likelihood, result));
        if (!fits.covariateSets().isEmpty()) {
            blocks.add(covariateSets(result));
        }
        result.chapters().add(new Chapter("Likelihood and sensitivity", blocks));
    }

    private Map<String, ToDoubleFunction<FittedModel>> likelihood() {
        Map<String, ToDoubleFunction<FittedModel>> figures = new LinkedHashMap<>();
        for (Series series : Series.values()) {
            figures.put(Spelling.of(series), fit -> fit.ofSeries().get(series.index()));
        }
        figures.put("colony", FittedModel::ofColony);
        figures.put("bycatch", FittedModel::ofBycatch);
        figures.put("negative_log_likelihood", FittedModel::negativeLogLikelihood);
        figures.put("aic", FittedModel::aic);
        figures.put("parameters", fit -> (double) fit.freeParameters());
        figures.put("data_set", this::dataSet);
        return figures;
    }

    /** A column for each run. */
    private Listing sensitivity(Map<String, ToDoubleFunction<FittedModel>> likelihood, Results result) {
        List<FittedModel> runs =
                Stream.concat(Stream.of(fits.base()), fits.variants().stream()).toList();
        List<String> columns = Stream.concat(
                        Stream.of("quantity"),
                        runs.stream().map(fit -> fit.choice().name()))
                .toList();
        CsvTable table = result.outputs().table(SENSITIVITY, columns.subList(1, columns.size()));
        Listing listing = new Listing("The model and its sensitivity runs", columns, new ArrayList<>());
        Map<String, ToDoubleFunction<FittedModel>> rows = new LinkedHashMap<>();
        runs.stream()
                .flatMap(fit -> fit.estimates().stream().map(Estimate::parameter))
                .sorted(Comparator.comparing(Parameter::role).thenComparing(Parameter::of))
                .forEach(parameter -> rows.put(parameter.name(), fit -> valueOf(parameter, fit)));
        rows.putAll(likelihood);
        rows.forEach((name, figure) -> {
            List<Double> values = runs.stream().map(figure::applyAsDouble).toList();
            boolean isLikelihood =
                    likelihood.containsKey(name) && values.stream().anyMatch(value -> value != Math.rint(value));
            table.row(Stream.<Object>concat(Stream.of(name), values.stream()).toList());
            listing.rows()
                    .add(Stream.concat(
                                    Stream.of(name),
                                    values.stream().map(isLikelihood ? Drawing::twoPlaces : Drawing::number))
                            .toList());
        });

        return listing;
    }

    /** A fleet that shares another's catchability shows that. NaN if the model has no such parameter. */
    private static double valueOf(Parameter parameter, FittedModel fit) {
        ModelChoice.Fleets fleets = fit.choice().fleets();
        boolean isFleet = parameter.role() == Parameter.Role.Q;
        Parameter own = isFleet
                ? new Parameter(
                        parameter.role(), fleets.sameCatchability().getOrDefault(parameter.of(), parameter.of()))
                : parameter;
        return fit.estimates().stream()
                .filter(estimate -> estimate.parameter().equals(own)
                        && !(isFleet && fleets.without().contains(parameter.of())))
                .mapToDouble(Estimate::value)
                .findFirst()
                .orElse(Double.NaN);
    }

    private Listing covariateSets(Results result) {
        List<FittedModel> ranked = new ArrayList<>(fits.covariateSets());
        if (ranked.stream()
                .noneMatch(fit ->
                        fit.choice().covariates().equals(fits.base().choice().covariates()))) {
            ranked.add(fits.base());
        }
        ranked.sort(Comparator.comparingDouble(FittedModel::aic));
        double best = ranked.get(0).aic();
        ToDoubleFunction<FittedModel> support = fit -> StrictMath.exp((best - fit.aic()) / 2);
        double sum = ranked.stream().mapToDouble(support).sum();
        CsvTable table = result.table(SETS);
        Listing listing =
                Listing.of("Sets of covariates, by AIC", "covariates", "parameters", "AIC", "above the best", "weight");
        for (FittedModel fit : ranked) {
            double weight = support.applyAsDouble(fit) / sum;
            table.row(fit.choice().name(), covariates(fit), fit.freeParameters(), fit.aic(), fit.aic() - best, weight);
            listing.row(
                    covariates(fit),
                    Long.toString(fit.freeParameters()),
                    Drawing.twoPlaces(fit.aic()),
                    Drawing.twoPlaces(fit.aic() - best),
                    Drawing.twoPlaces(weight));
        }
        result.summary()
                .add("Of " + Words.count(ranked.size(), "set") + " of covariates, AIC favours "
                        + covariates(ranked.get(0)) + ". The other results are for " + covariates(fits.base()) + ".");
        return listing;
    }

    private static String covariates(FittedModel fit) {
        return fit.choice().covariates().isEmpty()
                ? "none"
                : String.join(" + ", fit.choice().covariates());
    }
}
