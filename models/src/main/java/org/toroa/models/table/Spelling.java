package org.toroa.models.table;

import java.time.Month;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;

/** A choice as users write it: the name of its constant, in lower case. */
public final class Spelling {
    private Spelling() {}

    public static String of(Enum<?> choice) {
        return choice.name().toLowerCase(Locale.ROOT);
    }

    public static <E extends Enum<E>> List<String> all(Class<E> choices) {
        return Arrays.stream(choices.getEnumConstants()).map(Spelling::of).toList();
    }

    /** Ignores letter case, and whether words are joined by a space, a hyphen, an underscore or nothing. */
    public static <E extends Enum<E>> Optional<E> find(Class<E> choices, String text) {
        return Arrays.stream(choices.getEnumConstants())
                .filter(choice -> letters(choice.name()).equals(letters(text)))
                .findFirst();
    }

    public static <E extends Enum<E>> E read(Class<E> choices, String text) {
        return find(choices, text)
                .orElseThrow(() -> new IllegalArgumentException(text + " is no " + choices.getSimpleName()));
    }

    /** The number of a month's English name, of which three letters are enough. */
    public static OptionalInt month(String text) {
        return Arrays.stream(Month.values())
                .filter(month -> text.length() >= 3 && month.name().startsWith(text.toUpperCase(Locale.ROOT)))
                .mapToInt(Month::getValue)
                .findFirst();
    }

    private static String letters(String text) {
        return text.toLowerCase(Locale.ROOT).replace(" ", "").replace("_", "").replace("-", "");
    }
}
