package org.toroa.models.study;

import java.util.Locale;
import java.util.function.BiPredicate;
import org.apiguardian.api.API;

/** A table of a kind's own. {@code holds} takes a file's name and the project's settings, and says whether the file is of this table. */
@API(status = API.Status.INTERNAL)
public record Input(String table, Sender sender, BiPredicate<String, Node> holds) {
    /** Who may send it to a server. */
    public enum Sender {
        /** Every member sees its findings. */
        ADMINISTRATOR,
        ANY_AGENCY
    }

    /** A table whose files have names that start with its own. */
    public static Input named(String table, Sender sender) {
        return new Input(
                table,
                sender,
                (file, settings) -> file.toLowerCase(Locale.ROOT)
                        .replace('_', '-')
                        .replace(' ', '-')
                        .startsWith(table));
    }
}
