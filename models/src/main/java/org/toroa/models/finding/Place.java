package org.toroa.models.finding;

/**
 * Where something came from.
 *
 * @param file empty for the project as a whole
 * @param row the file's line, from 1; 0 for the whole file
 * @param column empty for the whole row
 */
public record Place(String file, long row, String column) {
    public static final Place PROJECT = file("");

    public static Place file(String file) {
        return row(file, 0);
    }

    public static Place row(String file, long row) {
        return new Place(file, row, "");
    }

    public Place column(String name) {
        return new Place(file, row, name);
    }

    /** This one, unless the other is higher up in the same file. */
    public Place earlier(Place other) {
        return other.file.equals(file) && other.row < row ? other : this;
    }

    @Override
    public String toString() {
        return file + (row > 0 ? ", row " + row : "") + (column.isEmpty() ? "" : ", column " + column);
    }
}
