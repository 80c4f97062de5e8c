package org.toroa.viability;

import java.io.IOException;
import java.util.List;
import org.toroa.models.lifecycle.FittedRates;
import org.toroa.models.lifecycle.LifeCycleKeys;
import org.toroa.models.method.InputFile;
import org.toroa.models.method.Method;
import org.toroa.models.method.Part;
import org.toroa.models.method.Results;
import org.toroa.models.method.Work;
import org.toroa.models.study.DataTable;
import org.toroa.models.table.Output;
import org.toroa.models.viability.ViabilityRules;
import org.toroa.viability.regression.Regressions;
import org.toroa.viability.results.ViabilityResults;

/** Whether a population can bear its deaths. */
public final class ViabilityMethod extends ViabilityRules implements Method {
    @Override
    public String subject() {
        return "population viability analysis";
    }

    @Override
    public List<Part<?>> parts() {
        return List.of(Regressions.FITS, FittedRates.PART);
    }

    @Override
    public List<Output> outputs() {
        return ViabilityResults.TABLES;
    }

    @Override
    public DataTable read(String table, InputFile file) throws IOException {
        return table.equals(LifeCycleKeys.MATRIX) ? MatrixTable.read(file) : file.table(table);
    }

    @Override
    public void fit(Work work) {
        Regressions.fit(work, work.settings().at("regressions"));
    }

    @Override
    public void project(Work work, Results results) throws InterruptedException {
        ViabilityResults.add(work, work.settings(), results);
    }
}
