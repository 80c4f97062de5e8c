package org.toroa.models.study;

import java.util.List;
import java.util.Optional;
import org.toroa.models.table.Spelling;

/** What a setting may hold. {@link ShapeCheck} holds a value to it. */
public sealed interface Shape {
    Shape TEXT = new Text();
    Shape FLAG = new Choice(List.of("true", "false"));
    Shape NUMBER = new Decimal(-Double.MAX_VALUE, Double.MAX_VALUE);
    Shape NOT_NEGATIVE = new Decimal(0, Double.MAX_VALUE);
    Shape SHARE = new Decimal(0, 1);
    /** One name of a file, or several. A * stands for any letters. */
    Shape FILES = new Items(TEXT);

    Shape ANYTHING = new Anything();

    /** One line. */
    record Text() implements Shape {}

    record Whole(long least, long most) implements Shape {}

    record Decimal(double least, double most) implements Shape {}

    /** In lower case. */
    record Choice(List<String> choices) implements Shape {}

    /** A section with these keys. */
    record Fields(List<Key> keys) implements Shape {
        public Optional<Key> key(String name) {
            return keys.stream().filter(key -> key.name().equals(name)).findFirst();
        }
    }

    /** A section whose keys are names that the user chooses. */
    record Named(String noun, Shape each) implements Shape {}

    /** A list. A lone value or section is a list of one. */
    record Items(Shape each) implements Shape {}

    /** The first of these that is written in the same way (as a value, a section or a list) and that allows it. */
    record Either(List<Shape> shapes) implements Shape {}

    /** Its reader checks it. */
    record Anything() implements Shape {}

    static Shape fields(Key... keys) {
        return new Fields(List.of(keys));
    }

    static Shape either(Shape... shapes) {
        return new Either(List.of(shapes));
    }

    static <E extends Enum<E>> Shape choice(Class<E> choices) {
        return new Choice(Spelling.all(choices));
    }
}
