package org.toroa.ingest.settings;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.toroa.models.study.Key;
import org.toroa.models.study.Shape;

/** Follows a key that is written with dots, such as {@code model.fleets.St. Helena.proxy}, through the declared shapes. */
final class KeyPaths {
    private KeyPaths() {}

    /** A name that the user chose may itself have dots. */
    static List<String> split(String dotted, Shape top) {
        List<String> words = List.of(dotted.split("\\.", -1));
        List<String> path = new ArrayList<>();
        Shape shape = top;
        while (!words.isEmpty()) {
            int length = shape instanceof Shape.Named named ? wordsOfName(words, named.each()) : 1;
            String name = String.join(".", words.subList(0, length));
            path.add(name);
            words = words.subList(length, words.size());
            shape = within(shape, name);
        }
        return path;
    }

    private static int wordsOfName(List<String> words, Shape each) {
        if (each instanceof Shape.Fields fields) {
            return IntStream.range(1, words.size())
                    .filter(at -> fields.key(words.get(at)).isPresent())
                    .findFirst()
                    .orElse(1);
        }
        boolean isItem =
                each instanceof Shape.Items && words.size() > 1 && words.get(1).matches("\\d+");
        return isSection(each) || each instanceof Shape.Either || isItem ? 1 : words.size();
    }

    /** The shape of what stands under this name; anything, if it is not declared. */
    static Shape within(Shape shape, String name) {
        if (shape instanceof Shape.Fields fields) {
            return fields.key(name).map(Key::shape).orElse(Shape.ANYTHING);
        }
        return shape instanceof Shape.Named named ? named.each() : Shape.ANYTHING;
    }

    static boolean isSection(Shape shape) {
        return shape instanceof Shape.Fields || shape instanceof Shape.Named;
    }
}
