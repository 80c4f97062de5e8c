package org.toroa.overlap.population;

import java.util.List;
import org.toroa.compat.Studies;
import org.toroa.models.method.StoredFiles;
import org.toroa.models.project.Records;
import org.toroa.models.study.Study;

/** @deprecated Toroa itself uses org.toroa.population.colony. */
@Deprecated
public final class PopulationAssembly {
    private PopulationAssembly() {}

    public static void assemble(Study study, List<Records> files) {
        StoredFiles.checkGrids(files, study.project(), study.findings());
        study.findings().stopOnErrors();
        org.toroa.population.colony.PopulationAssembly.assemble(Studies.work(study), files);
    }
}
