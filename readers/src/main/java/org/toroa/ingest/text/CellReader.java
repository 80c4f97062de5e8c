package org.toroa.ingest.text;

import java.util.function.BiFunction;

/** Reads one column with a parser that is asked only about cells that it has not lately accepted. */
public final class CellReader<T> {
    private final Column column;
    private final BiFunction<Row, Column, T> parser;
    private final Remembered<T> remembered = new Remembered<>();

    /** The parser's answer must depend on the cell alone. */
    public CellReader(Column column, BiFunction<Row, Column, T> parser) {
        this.column = column;
        this.parser = parser;
    }

    public T read(Row row) {
        int cell = row.position(column);
        T meaning = cell < 0 ? null : remembered.get(row.cells(), cell);
        if (meaning == null) {
            meaning = parser.apply(row, column);
            if (cell >= 0 && row.isSound()) {
                remembered.put(row.cells(), cell, meaning);
            }
        }
        return meaning;
    }
}
