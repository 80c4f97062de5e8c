package org.toroa.ingest.recapture;

import java.io.IOException;
import org.toroa.ingest.study.SentFile;
import org.toroa.ingest.text.FileOptions;
import org.toroa.ingest.text.Source;
import org.toroa.models.finding.Findings;
import org.toroa.models.study.DataTable;

/** @deprecated Toroa itself uses org.toroa.recapture.files. */
@Deprecated
public final class HistoryFile {
    private HistoryFile() {}

    public static DataTable read(Source file, FileOptions options, Findings findings) throws IOException {
        return org.toroa.recapture.files.HistoryFile.read(new SentFile(file, options, findings));
    }
}
