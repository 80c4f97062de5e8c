package org.toroa.fit.sefra;

import org.apiguardian.api.API;
import org.toroa.models.method.Work;
import org.toroa.models.sefra.Draws;
import org.toroa.models.sefra.SefraMethod;

/** SEFRA's third step: from the sums of overlap and captures to the posterior. */
@API(status = API.Status.INTERNAL)
public final class FitStep implements SefraMethod.Fitting {
    @Override
    public void fit(Work work) throws InterruptedException {
        SefraFit fit = SefraFit.of(work.get(SefraMethod.ASSESSMENT), work.threads(), work.progress());
        work.keep(SefraMethod.DRAWS, Draws.of(fit.posterior()));
        work.keep(SefraMethod.SAMPLING, fit.sampling());
    }
}
