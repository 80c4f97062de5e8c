package org.toroa.models.finding;

/**
 * Where something came from.
 *
 * @param file empty for the project as a whole
 * @param row the file's line, from 1; 0 for the whole file
 * @param column empty for the whole row
 * @param rows all the rows, as "2-11, 15", where there are several and {@code row} is the first; otherwise empty
 */
public record Place(String file, long row, String column, String rows) {
    public static final Place PROJECT = file("");
    private static final int SHOWN_CHARACTERS = 60;

    public static Place file(String file) {
        return row(file, 0);
    }

    public static Place row(String file, long row) {
        return new Place(file, row, "", "");
    }

    public Place column(String name) {
        return new Place(file, row, name, rows);
    }

    /** This one, unless the other is higher up in the same file. */
    public Place earlier(Place other) {
        return other.file.equals(file) && other.row < row ? other : this;
    }

    @Override
    public String toString() {
        String shown = rows.length() > SHOWN_CHARACTERS
                ? rows.substring(0, rows.lastIndexOf(',', SHOWN_CHARACTERS)) + " and more"
                : rows;
        String where = rows.isEmpty() ? (row > 0 ? ", row " + row : "") : ", rows " + shown;
        return file + where + (column.isEmpty() ? "" : ", column " + column);
    }
}
