package org.toroa.ingest.text;

import java.util.List;

/** Makes canonical records from the rows of one file. */
public interface TableReader {
    /** Every column that it can read. */
    List<Column> columns();

    /** Returns false, having said why, if the rows cannot be read under this header. */
    boolean accept(Header header);

    void read(Row row);

    /** Called after the last row. */
    void finish();
}
