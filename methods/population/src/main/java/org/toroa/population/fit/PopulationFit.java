package org.toroa.population.fit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.toroa.models.finding.BadInputException;
import org.toroa.models.method.Part;
import org.toroa.models.method.Work;
import org.toroa.models.population.Analysis;
import org.toroa.models.population.Fits;
import org.toroa.models.population.FittedModel;
import org.toroa.models.population.ModelChoice;
import org.toroa.models.population.PopulationModel;
import org.toroa.models.population.Search;
import org.toroa.population.colony.PopulationAssembly;

/** The fit stage of a population project: its own model, its sensitivity runs, and its sets of covariates. */
public final class PopulationFit {
    public static final Part<Fits> FITS = new Part<>("fits", 1, Fits.class);

    private final Work work;
    private final Analysis analysis;

    /** A model that comes under two names is fitted once. */
    private final Map<ModelChoice, FittedModel> fitted = new HashMap<>();

    private int done;

    private PopulationFit(Work work) {
        this.work = work;
        analysis = work.get(PopulationAssembly.ANALYSIS);
    }

    /** Keeps the {@link Fits}. */
    public static void run(Work work) throws InterruptedException {
        PopulationFit fit = new PopulationFit(work);
        Analysis analysis = fit.analysis;
        FittedModel base = fit.fit(analysis.base(), analysis.search());
        work.keep(FITS, new Fits(base, fit.others(analysis.variants()), fit.others(analysis.covariateSets())));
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
                                work.findings().warn(fault.place(), fault.cause() + " It is left out.", fault.mend()));
            }
        }
        return fits;
    }

    private FittedModel fit(ModelChoice choice, Search search) throws InterruptedException {
        ModelChoice nameless = choice.withCovariates("", choice.covariates());
        FittedModel fit = fitted.get(nameless);
        if (fit == null) {
            fit = ModelFit.of(new PopulationModel(work.get(PopulationAssembly.COLONY), choice), search, work.threads());
            fitted.put(nameless, fit);
        }
        work.progress()
                .accept(++done
                        / (1.0
                                + analysis.variants().size()
                                + analysis.covariateSets().size()));
        return fit.as(choice);
    }
}
