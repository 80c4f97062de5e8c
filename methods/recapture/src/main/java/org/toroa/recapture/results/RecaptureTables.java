package org.toroa.recapture.results;

import static org.toroa.projection.viability.ViabilityTable.cell;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.toroa.models.method.Results;
import org.toroa.models.recapture.Estimate;
import org.toroa.models.recapture.FitTest;
import org.toroa.models.recapture.RecaptureFit;
import org.toroa.models.recapture.RecaptureFit.Compared;
import org.toroa.models.recapture.RecaptureFit.Fitted;
import org.toroa.models.table.Audience;
import org.toroa.models.table.CsvTable;
import org.toroa.models.table.Output;

/** One analysis's rows of each CSV file. A figure that there is not is left blank. */
public final class RecaptureTables {
    private static final Output MODELS = Output.of(
                    "models.csv",
                    Audience.MEMBERS,
                    "Each model's likelihood, and its weight among the models of its analysis. `rank` is the"
                            + " number of coefficients that the data can tell apart, and `on_boundary` is the number of"
                            + " estimates at 0 or 1. `releases` is the sample size of QAICc.")
            .text("model")
            .numbers("minus_2_log_likelihood")
            .whole("parameters", "rank")
            .numbers("aic", "qaicc", "weight")
            .text("analysis")
            .numbers("c_hat", "releases")
            .whole("on_boundary")
            .flag("converged")
            .text("structure", "formulas");
    private static final Output ESTIMATES = Output.of(
                    "estimates.csv",
                    Audience.MEMBERS,
                    "Each probability that is not fixed. A yearly one has its `series` and `year`. If `note` is"
                            + " `boundary` or `not estimable`, then `se` is blank.")
            .text("model", "parameter")
            .numbers("estimate", "se", "lower", "upper")
            .text("series")
            .whole("year")
            .text("note");
    private static final Output COEFFICIENTS = Output.of(
                    "coefficients.csv",
                    Audience.MEMBERS,
                    "The coefficients of each model, on the logit scale. A slope is for one unit of its"
                            + " covariate, as you gave it.")
            .text("model", "coefficient")
            .numbers("estimate", "se", "lower", "upper");
    private static final Output AVERAGES = Output.of(
                    "averages.csv",
                    Audience.MEMBERS,
                    "The estimates of an analysis, averaged over its models by their weights. It is written if an"
                            + " analysis has several models, all of one structure.")
            .text("analysis", "parameter")
            .numbers("estimate", "se", "lower", "upper")
            .text("series")
            .whole("year")
            .text("note");
    private static final Output OPTIMA = Output.of(
                    "optima.csv", Audience.MEMBERS, "Each local optimum, and how many starts ended there.")
            .text("model")
            .numbers("minus_2_log_likelihood")
            .whole("starts");
    private static final Output FIT_TESTS = Output.of(
                    "fit-tests.csv",
                    Audience.MEMBERS,
                    "Each test of fit, and their `total`. `statistic` is χ². Tests 3.SR and 2.CT have `signed`,"
                            + " which is standard normal if the model fits. It is positive if there are transients or"
                            + " trap-shy birds.")
            .text("analysis", "test")
            .numbers("statistic")
            .whole("df")
            .numbers("p", "c_hat", "signed");
    private static final Output FIT_TEST_COMPONENTS = Output.of(
                    "fit-test-components.csv",
                    Audience.MEMBERS,
                    "The parts of each test of fit, by group and year. For a test that has a part for each site,"
                            + " `event` is the site.")
            .text("analysis", "test", "group")
            .whole("year")
            .text("event")
            .numbers("statistic")
            .whole("df")
            .numbers("p", "signed");

    public static final List<Output> ALL =
            List.of(MODELS, ESTIMATES, COEFFICIENTS, AVERAGES, OPTIMA, FIT_TESTS, FIT_TEST_COMPONENTS);

    private RecaptureTables() {}

    static void add(Compared analysis, Results result) {
        double[] weights = RecaptureFit.weights(analysis.models());
        for (int i = 0; i < weights.length; i++) {
            Fitted model = analysis.models().get(i);
            result.table(MODELS)
                    .row(
                            model.name(),
                            model.minus2LogLikelihood(),
                            model.parameters(),
                            model.rank(),
                            model.aic(),
                            cell(model.qaicc()),
                            weights[i],
                            analysis.name(),
                            analysis.cHat(),
                            analysis.releases(),
                            model.named(Estimate.Status.BOUNDARY).size(),
                            model.converged(),
                            model.structure(),
                            model.formulas());
            model.estimates().forEach(estimate -> addEstimate(ESTIMATES, model.name(), estimate, result));
            CsvTable coefficients = result.table(COEFFICIENTS);
            model.coefficients()
                    .forEach(each -> coefficients.row(
                            model.name(),
                            each.name(),
                            each.value(),
                            cell(each.se()),
                            cell(each.lower()),
                            cell(each.upper())));
            CsvTable optima = result.table(OPTIMA);
            model.optima()
                    .forEach(optimum -> optima.row(model.name(), optimum.minus2LogLikelihood(), optimum.starts()));
        }
        analysis.averaged().forEach(estimate -> addEstimate(AVERAGES, analysis.name(), estimate, result));
        CsvTable totals = result.table(FIT_TESTS);
        byTest(analysis).forEach((test, components) -> {
            FitTest.Total total = FitTest.Total.of(components);
            totals.row(
                    analysis.name(),
                    test,
                    total.statistic(),
                    total.df(),
                    cell(total.p()),
                    cell(total.cHat()),
                    cell(signed(test, components)));
        });
        CsvTable parts = result.table(FIT_TEST_COMPONENTS);
        for (FitTest test : analysis.tests()) {
            parts.row(
                    analysis.name(),
                    test.test(),
                    test.group(),
                    test.year(),
                    test.event(),
                    test.statistic(),
                    test.df(),
                    FitTest.Total.of(List.of(test)).p(),
                    cell(test.signed()));
        }
    }

    private static void addEstimate(Output table, String owner, Estimate estimate, Results result) {
        result.table(table)
                .row(
                        owner,
                        estimate.name(),
                        estimate.value(),
                        cell(estimate.se()),
                        cell(estimate.lower()),
                        cell(estimate.upper()),
                        estimate.series(),
                        estimate.series().isEmpty() ? "" : estimate.year(),
                        note(estimate));
    }

    static String note(Estimate estimate) {
        return switch (estimate.status()) {
            case ESTIMATED -> "";
            case BOUNDARY -> "boundary";
            case NOT_ESTIMABLE -> "not estimable";
        };
    }

    /** Each test's components, and then all of them as "total". */
    static Map<String, List<FitTest>> byTest(Compared analysis) {
        Map<String, List<FitTest>> tests = analysis.tests().stream()
                .collect(Collectors.groupingBy(FitTest::test, LinkedHashMap::new, Collectors.toList()));
        tests.put("total", analysis.tests());
        return tests;
    }

    /** A standard normal, if the model fits. */
    private static double signed(String test, List<FitTest> components) {
        return test.equals("total")
                ? Double.NaN
                : components.stream().mapToDouble(FitTest::signed).sum() / Math.sqrt(components.size());
    }
}
