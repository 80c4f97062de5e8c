package org.toroa.population.results;

import java.util.List;
import java.util.stream.Stream;
import org.toroa.models.method.Results;
import org.toroa.models.method.Work;
import org.toroa.models.population.ColonyData;
import org.toroa.models.population.Fits;
import org.toroa.models.population.FittedModel;
import org.toroa.models.population.Outlook;
import org.toroa.models.table.Output;
import org.toroa.population.colony.PopulationAssembly;
import org.toroa.population.fit.PopulationFit;
import org.toroa.projection.population.Fitted;
import org.toroa.projection.population.Future;
import org.toroa.projection.population.Past;
import org.toroa.projection.viability.ViabilityTable;

/** The projection stage of a population project. Nothing in its result shows a cell. */
public final class PopulationResults {
    public static final List<Output> TABLES = Stream.of(
                    CausesChapter.TABLES,
                    Drawing.TABLES,
                    List.of(ViabilityTable.TABLE),
                    EstimatesChapter.TABLES,
                    ComparisonChapter.TABLES,
                    SeriesChapter.TABLES)
            .flatMap(List::stream)
            .toList();

    private PopulationResults() {}

    public static void add(Work work, Results result) throws InterruptedException {
        ColonyData data = work.get(PopulationAssembly.COLONY);
        Outlook outlook = work.get(PopulationAssembly.ANALYSIS).outlook();
        Fits fits = work.get(PopulationFit.FITS);
        Fitted fitted = new Fitted(data, fits.base());
        Past past = Past.of(fitted);

        new CausesChapter(fitted, past).addTo(result);
        new SeriesChapter(fitted, past).addTo(result);
        EstimatesChapter.addTo(result, fits, data);
        new ComparisonChapter(fits, data).addTo(result);
        List<Future> futures = outlook.scenarios().stream()
                .map(scenario -> Forecast.of(fitted, outlook, scenario, work.seed()))
                .toList();
        new FutureChapter(work.project().name(), fitted, outlook, futures).addTo(result);
        new Doubts(fitted, work.findings()).check(fits, result.convergenceProblems());

        FittedModel base = fits.base();
        result.facts().put("negative_log_likelihood", base.negativeLogLikelihood());
        result.facts().put("aic", base.aic());
        result.facts().put("starts", base.starts());
        result.facts().put("starts_at_best", base.startsAtBest());
        result.facts().put("gradients", base.gradients());
    }
}
