package org.toroa.fit.population;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import org.toroa.models.finding.BadInputException;
import org.toroa.models.finding.Findings;
import org.toroa.models.population.Analysis;
import org.toroa.models.population.ColonyData;
import org.toroa.models.population.Fits;
import org.toroa.models.population.FittedModel;
import org.toroa.models.population.ModelChoice;
import org.toroa.models.population.PopulationModel;
import org.toroa.models.population.Search;
import org.toroa.models.study.Study;

/** The fit stage of a population project: its own model, its sensitivity runs, and its sets of covariates. */
public final class PopulationFit {
    private final ColonyData data;
    private final Analysis analysis;
    private final Findings findings;
    private final int threads;
    private final DoubleConsumer progress;

    /** A model that comes under two names is fitted once. */
    private final Map<ModelChoice, FittedModel> fitted = new HashMap<>();

    private int done;

    private PopulationFit(Study study, int threads, DoubleConsumer progress) {
        data = study.kept(ColonyData.class).orElseThrow();
        analysis = study.kept(Analysis.class).orElseThrow();
        findings = study.findings();
        this.threads = threads;
        this.progress = progress;
    }

    /** Keeps the {@link Fits}. */
    public static void run(Study study, int threads, DoubleConsumer progress) throws InterruptedException {
        PopulationFit fit = new PopulationFit(study, threads, progress);
        Analysis analysis = fit.analysis;
        FittedModel base = fit.fit(analysis.base(), analysis.search());
        study.keep(new Fits(base, fit.others(analysis.variants()), fit.others(analysis.covariateSets())));
    }

    private List<FittedModel> others(List<ModelChoice> choices) throws InterruptedException {
        Search search = new Search(analysis.search().starts(), analysis.search().seed(), false);
        List<FittedModel> fits = new ArrayList<>();
        for (ModelChoice choice : choices) {
            try {
                fits.add(fit(choice, search));
            } catch (BadInputException e) {
                e.findings()
                        .errors()
                        .forEach(fault ->
                                findings.warn(fault.place(), fault.cause() + " It is left out.", fault.mend()));
            }
        }
        return fits;
    }

    private FittedModel fit(ModelChoice choice, Search search) throws InterruptedException {
        ModelChoice nameless = choice.withCovariates("", choice.covariates());
        FittedModel fit = fitted.get(nameless);
        if (fit == null) {
            fit = ModelFit.of(new PopulationModel(data, choice), search, threads);
            fitted.put(nameless, fit);
        }
        progress.accept(++done
                / (1.0 + analysis.variants().size() + analysis.covariateSets().size()));
        return new FittedModel(
                choice,
                fit.estimates(),
                fit.information(),
                fit.ofSeries(),
                fit.ofBycatch(),
                fit.converged(),
                fit.starts(),
                fit.startsAtBest(),
                fit.gradients());
    }
}
