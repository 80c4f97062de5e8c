package org.toroa.recapture;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.toroa.models.lifecycle.FittedRates;
import org.toroa.models.method.InputFile;
import org.toroa.models.method.Method;
import org.toroa.models.method.Part;
import org.toroa.models.method.Results;
import org.toroa.models.method.Work;
import org.toroa.models.project.Records;
import org.toroa.models.recapture.RecaptureKeys;
import org.toroa.models.recapture.RecaptureParts;
import org.toroa.models.recapture.RecaptureRules;
import org.toroa.models.study.DataTable;
import org.toroa.models.table.Output;
import org.toroa.recapture.files.HistoryFile;
import org.toroa.recapture.fit.RecaptureFitter;
import org.toroa.recapture.histories.HistoryAssembly;
import org.toroa.recapture.results.RecaptureResults;
import org.toroa.recapture.results.RecaptureTables;
import org.toroa.viability.ViabilityMethod;
import org.toroa.viability.regression.Regressions;
import org.toroa.viability.results.ViabilityResults;

/** What ringing records say of survival, and then of viability. */
public final class RecaptureMethod extends RecaptureRules implements Method {
    @Override
    public String subject() {
        return "capture-recapture analysis";
    }

    @Override
    public List<Part<?>> parts() {
        return List.of(RecaptureParts.HISTORIES, RecaptureParts.FIT, Regressions.FITS, FittedRates.PART);
    }

    @Override
    public List<Output> outputs() {
        return Stream.concat(RecaptureTables.ALL.stream(), ViabilityResults.TABLES.stream())
                .toList();
    }

    @Override
    public DataTable read(String table, InputFile file) throws IOException {
        return table.equals(RecaptureKeys.HISTORIES) ? HistoryFile.read(file) : new ViabilityMethod().read(table, file);
    }

    @Override
    public void prepare(Work work, List<Records> files) {
        HistoryAssembly.run(work);
    }

    @Override
    public void fit(Work work) throws InterruptedException {
        RecaptureFitter.run(work);
    }

    @Override
    public void project(Work work, Results results) throws InterruptedException {
        RecaptureResults.add(work, results);
    }
}
