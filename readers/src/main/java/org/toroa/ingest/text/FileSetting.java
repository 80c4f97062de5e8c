package org.toroa.ingest.text;

import org.toroa.models.study.Key;
import org.toroa.models.study.Shape;
import org.toroa.models.table.Spelling;

/** What toroa.yaml can say of a file, under {@code files}. */
public enum FileSetting {
    TABLE(new Shape.Items(Shape.TEXT), "Its table, or a list of them. With none, the file is left out."),
    LAYOUT(Shape.TEXT, "A commission's name, to be told which columns of that layout it lacks."),
    SHEET(Shape.TEXT, "The one sheet of a workbook to read."),
    ENCODING(Shape.TEXT, "Such as cp932, gbk or cp1251."),
    HEADER(new Shape.Items(Shape.TEXT), "The names of its columns, if it has no header."),
    COLUMNS(new Shape.Named("column", Shape.TEXT), "The file's name for each of Toroa's columns, as in {lat: LatS}."),
    DATE_ORDER(Shape.choice(Dates.Order.class), "How its dates are written."),
    FISHERY_GROUP(Shape.TEXT, "The flag of all its rows, in place of any column for that."),
    UNIT(
            Shape.TEXT,
            "Of effort: hooks, hundred_hooks, thousand_hooks, trawl_hours or thousand_trawl_hours. Of a [map](maps.md#settings): per_cell or per_km2."),
    GEAR(new Shape.Items(Shape.TEXT), "The gear codes to keep from a commission's file."),
    CELL_DEGREES(new Shape.Decimal(0.001, 90), "Its positions are the centres of squares of this size."),
    SPECIES_COLUMNS(
            new Shape.Named("column", Shape.TEXT),
            "The capture code of each column that counts birds, as in {WCP: PRO}. In these columns a blank means no birds."),
    TOTAL_COLUMN(
            Shape.TEXT,
            "All birds of the row. Those that no species column holds count as unidentified, with a warning."),
    UNIDENTIFIED(Shape.TEXT, "The code of those birds. By default BLZ."),
    STATUS(Shape.TEXT, "Either alive or dead, for all its birds, if it has no column for that."),
    SPECIES(Shape.TEXT, "The species of a map, if it has no column for that and its name does not say it."),
    MONTHS(new Shape.Items(new Shape.Whole(1, 12)), "The months of a map, if the file's name does not say them."),
    VARIABLE(Shape.TEXT, "The NetCDF variable, when several lie on latitude and longitude."),
    WEIGHT(Shape.SHARE, "Its share of a [composite map](maps.md#composite-maps). It must be above 0.");

    @SuppressWarnings("ImmutableEnumChecker") // A shape is made of records and unmodifiable lists.
    private final Shape shape;

    private final String doc;

    FileSetting(Shape shape, String doc) {
        this.shape = shape;
        this.doc = doc;
    }

    public Key key() {
        return Key.of(toString(), shape, doc);
    }

    public boolean hasKeys() {
        return shape instanceof Shape.Named;
    }

    /** The part of a message that asks for this setting. */
    public String ask(String examples) {
        return "set this file's " + this + " (" + examples + ") under files: in toroa.yaml";
    }

    @Override
    public String toString() {
        return Spelling.of(this);
    }
}
