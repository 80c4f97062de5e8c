package org.toroa.ingest.text;

import java.io.Closeable;
import java.io.IOException;

/** The rows of a sheet, in order. */
interface CellStream extends Closeable {
    /** Overwrites {@code cells}, or returns false at the end. */
    boolean next(Cells cells) throws IOException;
}
