package org.toroa.population;

import java.util.List;
import java.util.stream.Stream;
import org.toroa.models.method.Method;
import org.toroa.models.method.Part;
import org.toroa.models.method.Results;
import org.toroa.models.method.Work;
import org.toroa.models.population.PopulationRules;
import org.toroa.models.project.Records;
import org.toroa.models.table.Output;
import org.toroa.overlap.effort.Raising;
import org.toroa.population.colony.PopulationAssembly;
import org.toroa.population.fit.PopulationFit;
import org.toroa.population.results.PopulationResults;

/** Whether a colony's decline is down to a fleet, or to climate. */
public final class PopulationMethod extends PopulationRules implements Method {
    @Override
    public String subject() {
        return "integrated population model";
    }

    @Override
    public List<Part<?>> parts() {
        return List.of(PopulationAssembly.COLONY, PopulationAssembly.ANALYSIS, PopulationFit.FITS);
    }

    @Override
    public List<Output> outputs() {
        return Stream.concat(PopulationResults.TABLES.stream(), Stream.of(Raising.TABLE))
                .toList();
    }

    @Override
    public void prepare(Work work, List<Records> files) {
        PopulationAssembly.assemble(work, files);
    }

    @Override
    public void fit(Work work) throws InterruptedException {
        PopulationFit.run(work);
    }

    @Override
    public void project(Work work, Results results) throws InterruptedException {
        PopulationResults.add(work, results);
    }
}
