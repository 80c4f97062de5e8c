package org.toroa.models.table;

import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/**
 * A table of results, declared once. Its header, who may read it, how long it is kept and its entry in the manual all come from this.
 *
 * @param name of its file
 * @param bulky whether it is kept only while its revision is recent or pinned
 * @param doc whole sentences
 */
@API(status = API.Status.INTERNAL)
public record Output(String name, Audience audience, boolean bulky, String doc, List<Column> columns) {
    /** A column, whose {@code unit} is empty if it has none. */
    public record Column(String name, Type type, String unit, Presence presence) {}

    public enum Type {
        TEXT,
        WHOLE,
        NUMBER,
        FLAG;

        /** A figure that does not exist is blank, and one that could not be worked out is NA. */
        boolean allows(Object cell) {
            return cell.equals("")
                    || cell.equals("NA")
                    || switch (this) {
                        case TEXT -> true;
                        case WHOLE -> cell instanceof Integer || cell instanceof Long;
                        case NUMBER -> cell instanceof Number;
                        case FLAG -> cell instanceof Boolean;
                    };
        }
    }

    public enum Presence {
        ALWAYS,
        /** Only in the projects that need it. */
        OPTIONAL,
        /** It stands for any number of columns, which the project names. */
        REPEATED
    }

    /** With no columns yet. */
    public static Output of(String name, Audience audience, String doc) {
        return new Output(name, audience, false, doc, List.of());
    }

    public Output keptWhileRecent() {
        return new Output(name, audience, true, doc, columns);
    }

    public Output text(String... names) {
        return with(Type.TEXT, "", Presence.ALWAYS, names);
    }

    public Output whole(String... names) {
        return with(Type.WHOLE, "", Presence.ALWAYS, names);
    }

    public Output flag(String name) {
        return with(Type.FLAG, "", Presence.ALWAYS, name);
    }

    /** With no unit, or one that differs from row to row. */
    public Output numbers(String... names) {
        return numbersIn("", names);
    }

    public Output numbersIn(String unit, String... names) {
        return with(Type.NUMBER, unit, Presence.ALWAYS, names);
    }

    /** Of a quantity's draws. The last two columns are its 95% interval. */
    public Output summaryIn(String unit) {
        return numbersIn(unit, "mean", "sd", "median", "lower", "upper");
    }

    public Output optional(Type type, String unit, String... names) {
        return with(type, unit, Presence.OPTIONAL, names);
    }

    /** Takes a word in capitals for what each of the columns is. */
    public Output numberForEach(String placeholder) {
        return with(Type.NUMBER, "", Presence.REPEATED, placeholder);
    }

    private Output with(Type type, String unit, Presence presence, String... names) {
        Stream<Column> more = Stream.of(names).map(column -> new Column(column, type, unit, presence));
        return new Output(
                name,
                audience,
                bulky,
                doc,
                Stream.concat(columns.stream(), more).toList());
    }

    /** With its header, and no rows. */
    public CsvTable begin() {
        return beginWith(List.of());
    }

    /** Takes the optional columns that this project has, or the names of the repeated ones. */
    public CsvTable beginWith(Collection<String> further) {
        List<Column> header = columns.stream()
                .flatMap(column -> switch (column.presence) {
                    case ALWAYS -> Stream.of(column);
                    case OPTIONAL -> Stream.of(column).filter(any -> further.contains(column.name));
                    case REPEATED ->
                        further.stream().map(each -> new Column(each, column.type, column.unit, column.presence));
                })
                .toList();
        return new CsvTable(
                header.stream().map(Column::name).toList(),
                header.stream().map(Column::type).toList());
    }
}
