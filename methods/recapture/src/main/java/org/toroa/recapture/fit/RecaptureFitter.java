package org.toroa.recapture.fit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.toroa.models.finding.Findings;
import org.toroa.models.finding.Words;
import org.toroa.models.method.Work;
import org.toroa.models.recapture.Analysis;
import org.toroa.models.recapture.AnalysisReader;
import org.toroa.models.recapture.FitTest;
import org.toroa.models.recapture.Formula;
import org.toroa.models.recapture.Histories;
import org.toroa.models.recapture.RecaptureFit;
import org.toroa.models.recapture.RecaptureParts;
import org.toroa.models.study.Node;
import org.toroa.recapture.goodness.GoodnessOfFit;
import org.toroa.viability.regression.Regressions;

/** Tests and fits each analysis of a capture-recapture project, in the order written, and keeps a {@link RecaptureFit}. */
public final class RecaptureFitter {

    private final Node settings;
    private final Findings findings;
    private final FittedModel.Search search;
    private final EstimateFinder finder;
    private final Set<Formula> applied = new HashSet<>();

    private RecaptureFitter(Work work) {
        settings = work.settings();
        findings = work.findings();
        search = new FittedModel.Search(settings.at("starts").whole(), work.seed(), work.threads());
        finder = new EstimateFinder(findings);
    }

    public static void run(Work work) throws InterruptedException {
        RecaptureFitter fitter = new RecaptureFitter(work);
        Histories all = work.get(RecaptureParts.HISTORIES);
        Map<String, Variables> analyses = new HashMap<>();
        List<Analysis> inOrder = AnalysisReader.read(work.settings(), all, work.findings());
        Findings faults = new Findings();
        for (Analysis analysis : inOrder) {
            Variables variables =
                    new Variables(analysis.histories(), work.settings().at("time_covariates"), all.firstYear());
            analysis.models().forEach(model -> FormulaCheck.of(model, variables, faults));
            analyses.put(analysis.name(), variables);
        }
        faults.errors().stream().distinct().forEach(work.findings()::error);
        work.findings().stopOnErrors();
        double models =
                inOrder.stream().mapToInt(analysis -> analysis.models().size()).sum();
        AtomicInteger done = new AtomicInteger();
        List<RecaptureFit.Compared> compared = new ArrayList<>();
        for (Analysis analysis : inOrder) {
            compared.add(fitter.compare(
                    analysis,
                    Objects.requireNonNull(analyses.get(analysis.name())),
                    () -> work.progress().accept(done.incrementAndGet() / models)));
        }
        fitter.warnOfIdleLines(inOrder);
        work.keep(RecaptureParts.FIT, new RecaptureFit(compared));
        Regressions.fit(work, work.settings().at("regressions"));
        VitalRates.of(work.settings(), fitter.finder, work.findings()).addTo(work);
    }

    private void warnOfIdleLines(List<Analysis> analyses) {
        analyses.stream()
                .flatMap(analysis -> analysis.models().stream())
                .flatMap(model -> model.formulas().values().stream())
                .flatMap(List::stream)
                .distinct()
                .filter(line -> !line.conditions().isEmpty() && !applied.contains(line))
                .forEach(
                        line -> findings.warn(
                                line.place(),
                                Words.quote(line.text()) + " never applies.",
                                "Check its years and ages. An earlier line comes first, and an event has the year and age at which it happens."));
    }

    private RecaptureFit.Compared compare(Analysis analysis, Variables variables, Runnable onEach)
            throws InterruptedException {
        Histories histories = analysis.histories();
        List<FitTest> tests =
                GoodnessOfFit.of(histories, settings.at("fit_tests").text().equals("seen_or_not"));
        FitTest.Total total = FitTest.Total.of(tests);
        if (analysis.cHat().isEmpty() && total.df() == 0) {
            findings.warn(settings.place(), "There are too few sightings to test the fit, so c_hat is 1.", "");
        }
        double cHat = analysis.cHat().orElse(total.df() == 0 ? 1 : Math.max(1, total.cHat()));
        List<FittedModel> models = new ArrayList<>();
        for (Analysis.Model model : analysis.models()) {
            models.add(FittedModel.of(model, variables, finder::fixedBy, cHat, search, findings));
            onEach.run();
        }
        models.forEach(model -> applied.addAll(model.built().applied));
        models.sort(Comparator.comparingDouble(model -> model.summary().qaicc()));
        finder.add(analysis.name(), models);
        List<RecaptureFit.Fitted> summaries =
                models.stream().map(FittedModel::summary).toList();
        return new RecaptureFit.Compared(
                analysis.name(),
                histories.firstYear(),
                histories.lastYear(),
                histories.birdCount(),
                histories.birds().size(),
                histories.releases(),
                cHat,
                tests,
                summaries,
                ModelAverage.of(models, RecaptureFit.weights(summaries), variables));
    }
}
