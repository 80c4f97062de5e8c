package org.toroa.models.study;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.toroa.models.finding.Findings;
import org.toroa.models.finding.Words;
import org.toroa.models.study.Node.Form;
import org.toroa.models.table.Decimals;

/** Holds settings to their declared shape, and fills in their defaults. */
public final class ShapeCheck {
    private static final int LONGEST_NAME = 100;
    private static final int LONGEST_TEXT = 2000;

    private final Findings findings;

    private ShapeCheck(Findings findings) {
        this.findings = findings;
    }

    /** The result has every declared key. Read it only if no error was found. */
    public static Node of(Node given, Shape shape, Findings findings) {
        return new ShapeCheck(findings).check(given, shape);
    }

    private Node check(Node node, Shape shape) {
        if (shape instanceof Shape.Anything) {
            return node;
        }
        if (shape instanceof Shape.Either either) {
            Optional<Shape> alike = either.shapes().stream()
                    .filter(one -> formOf(one) == node.form())
                    .findFirst();
            return check(node, alike.orElse(either.shapes().get(0)));
        }
        if (shape instanceof Shape.Items list) {
            List<Node> items = node.form() == Form.LIST ? node.items() : isBlank(node) ? List.of() : List.of(node);
            return Node.list(
                    node.key(),
                    node.place(),
                    items.stream().map(item -> check(item, list.each())).toList());
        }
        if (formOf(shape) == Form.SECTION && (node.form() == Form.SECTION || isBlank(node))) {
            return shape instanceof Shape.Named named ? named(node, named) : fields(node, (Shape.Fields) shape);
        }
        if ((shape instanceof Shape.Decimal || shape instanceof Shape.Whole)
                && node.value().matches("0\\d\\d")) {
            // In a list, YAML takes 50,000 for two numbers.
            node.refuse("Write numbers with no thousands separator.", findings);
        } else if (node.form() != Form.VALUE || !allows(shape, node.value())) {
            node.refuse("Give " + described(shape) + ".", findings);
        }
        return shape instanceof Shape.Choice
                ? Node.value(node.key(), node.place(), node.value().toLowerCase(Locale.ROOT))
                : node;
    }

    private Node fields(Node node, Shape.Fields shape) {
        List<String> known = shape.keys().stream().map(Key::name).toList();
        List<String> meant = new ArrayList<>();
        node.entries().forEach((name, entry) -> {
            if (!known.contains(name)) {
                Optional<String> near = Words.nearest(name, known);
                near.ifPresent(meant::add);
                findings.error(
                        entry.place(),
                        Words.quote(entry.key()) + " is not a setting.",
                        near.map(key -> "Did you mean " + Words.quote(key) + "?")
                                .orElse("Use " + Words.either(known) + "."));
            }
        });
        Map<String, Node> filled = new LinkedHashMap<>();
        for (Key key : shape.keys()) {
            String path = node.keyOf(key.name());
            Node entry = Optional.ofNullable(node.entries().get(key.name()))
                    .or(() -> key.byDefault().map(value -> Node.value(path, node.place(), value)))
                    .orElseGet(() -> Node.absent(path, node.place()));
            if (key.isRequired() && !entry.isGiven() && !meant.contains(key.name())) {
                entry.refuse("Give " + described(key.shape()) + ". " + key.doc(), findings);
            }
            filled.put(key.name(), entry.isGiven() ? check(entry, key.shape()) : entry);
        }
        return Node.section(node.key(), node.place(), filled);
    }

    private Node named(Node node, Shape.Named shape) {
        Map<String, Node> checked = new LinkedHashMap<>();
        node.entries().forEach((name, entry) -> {
            if (!isLine(name, LONGEST_NAME)) {
                findings.error(
                        entry.place(),
                        Words.quote(name) + " cannot name a " + shape.noun() + ".",
                        "Give one line of 1 to " + LONGEST_NAME + " characters.");
            }
            checked.put(name, check(entry, shape.each()));
        });
        return Node.section(node.key(), node.place(), checked);
    }

    private static boolean isBlank(Node node) {
        return node.form() == Form.VALUE && node.value().isEmpty();
    }

    private static boolean isLine(String text, int longest) {
        return !text.isBlank() && text.length() <= longest && text.chars().noneMatch(Character::isISOControl);
    }

    private static Form formOf(Shape shape) {
        return shape instanceof Shape.Fields || shape instanceof Shape.Named
                ? Form.SECTION
                : shape instanceof Shape.Items ? Form.LIST : Form.VALUE;
    }

    private static boolean allows(Shape shape, String text) {
        if (shape instanceof Shape.Whole whole) {
            return text.matches("-?\\d{1,18}")
                    && Long.parseLong(text) >= whole.least()
                    && Long.parseLong(text) <= whole.most();
        }
        if (shape instanceof Shape.Decimal range) {
            return Node.parse(text).stream().anyMatch(value -> value >= range.least() && value <= range.most());
        }
        if (shape instanceof Shape.Choice choice) {
            return choice.choices().contains(text.toLowerCase(Locale.ROOT));
        }
        return shape instanceof Shape.Text && isLine(text, LONGEST_TEXT);
    }

    /** As in "a whole number from 1 to 64". */
    public static String described(Shape shape) {
        if (shape instanceof Shape.Whole whole) {
            return "a whole number from " + whole.least() + " to " + whole.most();
        }
        if (shape instanceof Shape.Decimal range) {
            return described(range);
        }
        if (shape instanceof Shape.Choice choice) {
            return Words.either(choice.choices());
        }
        if (shape instanceof Shape.Fields fields) {
            return "a section with "
                    + Words.either(fields.keys().stream().map(Key::name).toList());
        }
        if (shape instanceof Shape.Named named) {
            return "a section with a key for each " + named.noun();
        }
        if (shape instanceof Shape.Items list) {
            return described(list.each()) + ", or a list of such";
        }
        if (shape instanceof Shape.Either either) {
            return either.shapes().stream().map(ShapeCheck::described).collect(Collectors.joining("; or "));
        }
        return shape instanceof Shape.Text ? "one line of text" : "any value";
    }

    static String described(Shape.Decimal range) {
        if (range.most() < Double.MAX_VALUE) {
            return range.least() > -Double.MAX_VALUE
                    ? "a number from " + Decimals.exact(range.least()) + " to " + Decimals.exact(range.most())
                    : "a number, " + Decimals.exact(range.most()) + " or less";
        }
        return range.least() > -Double.MAX_VALUE
                ? "a number, " + Decimals.exact(range.least()) + " or more"
                : "a number";
    }
}
