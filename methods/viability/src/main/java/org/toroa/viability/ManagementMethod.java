package org.toroa.viability;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.toroa.models.method.InputFile;
import org.toroa.models.method.Method;
import org.toroa.models.method.Part;
import org.toroa.models.method.Results;
import org.toroa.models.method.Work;
import org.toroa.models.study.DataTable;
import org.toroa.models.table.Output;
import org.toroa.models.viability.ManagementRules;
import org.toroa.viability.management.ManagementResults;

/** Which action helps a population most for the money. */
public final class ManagementMethod extends ManagementRules implements Method {
    private final Method viability = new ViabilityMethod();

    @Override
    public String subject() {
        return "comparison of management actions";
    }

    @Override
    public List<Part<?>> parts() {
        return viability.parts();
    }

    @Override
    public List<Output> outputs() {
        return Stream.concat(ManagementResults.TABLES.stream(), viability.outputs().stream())
                .toList();
    }

    @Override
    public DataTable read(String table, InputFile file) throws IOException {
        return viability.read(table, file);
    }

    @Override
    public void fit(Work work) throws InterruptedException {
        viability.fit(work);
    }

    @Override
    public void project(Work work, Results results) throws InterruptedException {
        ManagementResults.add(work, results);
    }
}
