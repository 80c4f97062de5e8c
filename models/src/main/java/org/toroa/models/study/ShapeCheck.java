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

    private final Shape top;
    private final Findings findings;

    private ShapeCheck(Shape top, Findings findings) {
        this.top = top;
        this.findings = findings;
    }

    /** The result has every declared key. A faulty value is reported, and is then as if it had been left out. */
    public static Node of(Node given, Shape shape, Findings findings) {
        return new ShapeCheck(shape, findings).check(given, shape);
    }

    /** Which of several shapes this node is held to. */
    public static Shape chosen(Shape.Either either, Node node) {
        List<Shape> alike = either.shapes().stream()
                .filter(one -> formOf(one) == node.form())
                .toList();
        return alike.stream()
                .filter(one -> allows(one, node.value()))
                .findFirst()
                .orElse((alike.isEmpty() ? either.shapes() : alike).get(0));
    }

    private Node check(Node node, Shape shape) {
        if (shape instanceof Shape.Anything) {
            return node;
        }
        Shape one = shape instanceof Shape.Either either ? chosen(either, node) : shape;
        if (one instanceof Shape.Either) {
            return check(node, one);
        }
        if (one instanceof Shape.Items list) {
            List<Node> items = node.form() == Form.LIST ? node.items() : isBlank(node) ? List.of() : List.of(node);
            return Node.list(
                    node.key(),
                    node.place(),
                    items.stream()
                            .map(item -> item(item, list.each()))
                            .filter(Node::isGiven)
                            .toList());
        }
        if (formOf(one) == Form.SECTION && (node.form() == Form.SECTION || isBlank(node))) {
            return one instanceof Shape.Named named ? named(node, named) : fields(node, (Shape.Fields) one);
        }
        if (node.form() != Form.VALUE || !allows(one, node.value())) {
            return refused(node, "Give " + described(shape) + ".");
        }
        return one instanceof Shape.Choice
                ? Node.value(node.key(), node.place(), node.value().toLowerCase(Locale.ROOT))
                : node;
    }

    /** In a list, YAML takes 50,000 for two numbers. */
    private Node item(Node node, Shape shape) {
        return (shape instanceof Shape.Decimal || shape instanceof Shape.Whole)
                        && node.value().matches("0\\d\\d")
                ? refused(node, "Write numbers with no thousands separator.")
                : check(node, shape);
    }

    private Node refused(Node node, String mend) {
        node.refuse(mend, findings);
        return Node.absent(node.key(), node.place());
    }

    private Node fields(Node node, Shape.Fields shape) {
        List<String> known = shape.keys().stream().map(Key::name).toList();
        List<String> meant = new ArrayList<>();
        Map<String, Node> given = node.entries();
        given.forEach((name, entry) -> {
            if (!known.contains(name)) {
                Optional<String> near = Words.nearest(name, known).or(() -> elsewhere(name, "", top));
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
            Node entry = Node.absent(node.keyOf(key.name()), node.place());
            if (given.containsKey(key.name())) {
                entry = check(given.get(key.name()), key.shape());
            } else if (key.isRequired() && !meant.contains(key.name())) {
                entry.refuse("Give " + described(key.shape()) + ". " + key.doc(), findings);
            }
            if (!entry.isGiven() && key.byDefault().isPresent()) {
                entry = check(
                        Node.value(entry.key(), node.place(), key.byDefault().get()), key.shape());
            }
            filled.put(key.name(), entry);
        }
        return Node.section(node.key(), node.place(), filled);
    }

    /** The key may be right, but in the wrong section. */
    private static Optional<String> elsewhere(String name, String above, Shape shape) {
        return shape instanceof Shape.Fields fields
                ? fields.key(name)
                        .map(key -> above + name)
                        .or(() -> fields.keys().stream()
                                .flatMap(key -> elsewhere(name, above + key.name() + ".", key.shape()).stream())
                                .findFirst())
                : Optional.empty();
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
