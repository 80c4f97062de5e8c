package org.toroa.models.method;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.toroa.models.finding.Findings;
import org.toroa.models.study.DataTable;

/** A file as someone sent it, in any format that Toroa reads. */
public interface InputFile {
    /** A file's whole text, with the doubts about its encoding. {@code name} is its own, within any archive. */
    record Text(String name, String content, Findings doubts) {}

    String name();

    /** Where its faults go. */
    Findings findings();

    /** Its columns as toroa.yaml names them; empty if the file has its own header. */
    List<String> header();

    /** Its rows, without blank lines and any title. Numbers have a decimal point. */
    List<DataTable.Line> cells() throws IOException;

    /** As a table with a header, and whatever columns it has. */
    DataTable table(String name) throws IOException;

    /** Empty for a workbook, or an archive of several files. */
    Optional<Text> text() throws IOException;
}
