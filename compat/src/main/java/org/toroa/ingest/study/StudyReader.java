package org.toroa.ingest.study;

import java.io.IOException;
import org.toroa.ingest.text.FileOptions;
import org.toroa.ingest.text.Source;
import org.toroa.models.finding.Findings;
import org.toroa.models.grid.Grid;
import org.toroa.models.method.Method;
import org.toroa.models.project.Records;
import org.toroa.models.study.DataTable;
import org.toroa.models.study.ProjectKind;
import org.toroa.viability.ViabilityMethod;

/** @deprecated Toroa itself uses {@link SentFile}. */
@Deprecated
public final class StudyReader {
    private StudyReader() {}

    public static Records read(ProjectKind kind, String table, Source file, FileOptions options, Grid grid)
            throws IOException {
        return SentFile.read((Method) kind.rules(), table, file, options, grid);
    }

    public static DataTable readOfLifeCycle(String table, Source file, FileOptions options, Findings findings)
            throws IOException {
        return new ViabilityMethod().read(table, new SentFile(file, options, findings));
    }
}
