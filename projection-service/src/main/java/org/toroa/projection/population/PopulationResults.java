package org.toroa.projection.population;

import java.util.List;
import org.toroa.models.population.Analysis;
import org.toroa.models.population.ColonyData;
import org.toroa.models.population.Fits;
import org.toroa.models.population.FittedModel;
import org.toroa.models.population.Outlook;
import org.toroa.models.study.Study;
import org.toroa.projection.study.StudyResult;

/** The projection stage of a population project. Nothing in its result shows a cell. */
public final class PopulationResults {
    private PopulationResults() {}

    public static void add(Study study, StudyResult result) throws InterruptedException {
        ColonyData data = study.kept(ColonyData.class).orElseThrow();
        Outlook outlook = study.kept(Analysis.class).orElseThrow().outlook();
        Fits fits = study.kept(Fits.class).orElseThrow();
        Fitted fitted = new Fitted(data, fits.base());
        Past past = Past.of(fitted);

        new CausesChapter(fitted, past).addTo(result);
        new SeriesChapter(fitted, past).addTo(result);
        EstimatesChapter.addTo(result, fits, data);
        new ComparisonChapter(fits, data).addTo(result);
        List<Future> futures = outlook.scenarios().stream()
                .map(scenario -> Forecast.of(fitted, outlook, scenario, study.seed()))
                .toList();
        new FutureChapter(study.project().name(), fitted, outlook, futures).addTo(result);
        new Doubts(fitted, study.findings()).check(fits, result.convergenceProblems());

        FittedModel base = fits.base();
        result.facts().put("negative_log_likelihood", base.negativeLogLikelihood());
        result.facts().put("aic", base.aic());
        result.facts().put("starts", base.starts());
        result.facts().put("starts_at_best", base.startsAtBest());
        result.facts().put("gradients", base.gradients());
    }
}
