package org.toroa.projection.recapture;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.toroa.models.recapture.Estimate;
import org.toroa.models.recapture.FitTest;
import org.toroa.models.recapture.RecaptureFit;
import org.toroa.models.recapture.RecaptureFit.Compared;
import org.toroa.models.recapture.RecaptureFit.Fitted;
import org.toroa.models.table.CsvTable;
import org.toroa.projection.study.StudyResult;

/** One analysis's rows of each CSV file. A figure that there is not is left blank. */
final class RecaptureTables {
    private RecaptureTables() {}

    static void add(Compared analysis, StudyResult result) {
        double[] weights = RecaptureFit.weights(analysis.models());
        for (int i = 0; i < weights.length; i++) {
            Fitted model = analysis.models().get(i);
            result.table(
                            "models.csv",
                            "model",
                            "minus_2_log_likelihood",
                            "parameters",
                            "rank",
                            "aic",
                            "qaicc",
                            "weight",
                            "analysis",
                            "c_hat",
                            "releases",
                            "on_boundary",
                            "converged",
                            "structure",
                            "formulas")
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
            model.estimates()
                    .forEach(estimate -> addEstimate("estimates.csv", "model", model.name(), estimate, result));
            CsvTable coefficients =
                    result.table("coefficients.csv", "model", "coefficient", "estimate", "se", "lower", "upper");
            model.coefficients()
                    .forEach(each -> coefficients.row(
                            model.name(),
                            each.name(),
                            each.value(),
                            cell(each.se()),
                            cell(each.lower()),
                            cell(each.upper())));
            CsvTable optima = result.table("optima.csv", "model", "minus_2_log_likelihood", "starts");
            model.optima()
                    .forEach(optimum -> optima.row(model.name(), optimum.minus2LogLikelihood(), optimum.starts()));
        }
        analysis.averaged()
                .forEach(estimate -> addEstimate("averages.csv", "analysis", analysis.name(), estimate, result));
        CsvTable totals = result.table("fit-tests.csv", "analysis", "test", "statistic", "df", "p", "c_hat", "signed");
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
        CsvTable parts = result.table(
                "fit-test-components.csv",
                "analysis",
                "test",
                "group",
                "year",
                "event",
                "statistic",
                "df",
                "p",
                "signed");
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

    private static void addEstimate(String file, String of, String owner, Estimate estimate, StudyResult result) {
        result.table(file, of, "parameter", "estimate", "se", "lower", "upper", "series", "year", "note")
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

    private static Object cell(double value) {
        return Double.isFinite(value) ? value : "";
    }
}
