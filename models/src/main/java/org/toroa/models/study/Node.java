package org.toroa.models.study;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.io.FilenameUtils;
import org.apache.commons.io.IOCase;
import org.toroa.models.finding.Findings;
import org.toroa.models.finding.Place;
import org.toroa.models.finding.Words;
import org.toroa.models.table.Spelling;

/**
 * A part of toroa.yaml, as it was written. Once {@link ShapeCheck} has passed it, its values can be read with no more checks.
 *
 * @param key its keys from the top, joined by dots
 * @param fields in the order given, with an absent node for each declared key that was left out
 */
public record Node(String key, Place place, Form form, String value, Map<String, Node> fields, List<Node> items) {
    public static final Node EMPTY = section("", Place.file("toroa.yaml"), Map.of());
    private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d{1,3})?");

    public enum Form {
        ABSENT,
        VALUE,
        SECTION,
        LIST
    }

    public static Node absent(String key, Place place) {
        return new Node(key, place, Form.ABSENT, "", Map.of(), List.of());
    }

    public static Node value(String key, Place place, String value) {
        return new Node(key, place, Form.VALUE, value, Map.of(), List.of());
    }

    public static Node section(String key, Place place, Map<String, Node> fields) {
        return new Node(
                key, place, Form.SECTION, "", Collections.unmodifiableMap(new LinkedHashMap<>(fields)), List.of());
    }

    public static Node list(String key, Place place, List<Node> items) {
        return new Node(key, place, Form.LIST, "", Map.of(), List.copyOf(items));
    }

    /** Empty unless the text is a finite number. */
    public static OptionalDouble parse(String text) {
        return NUMBER.matcher(text).matches() && Double.isFinite(Double.parseDouble(text))
                ? OptionalDouble.of(Double.parseDouble(text))
                : OptionalDouble.empty();
    }

    /** A declared key. A misspelt one fails here, and is not taken for one that the user left out. */
    public Node at(String name) {
        return isGiven()
                ? Objects.requireNonNull(fields.get(name), () -> keyOf(name) + " is not declared")
                : absent(keyOf(name), place);
    }

    public String keyOf(String name) {
        return key.isEmpty() ? name : key + "." + name;
    }

    /** By the user, or by default. */
    public boolean isGiven() {
        return form != Form.ABSENT;
    }

    public Optional<Node> ifGiven() {
        return Optional.of(this).filter(Node::isGiven);
    }

    /** Those that are given. */
    public Map<String, Node> entries() {
        Map<String, Node> given = new LinkedHashMap<>(fields);
        given.values().removeIf(entry -> !entry.isGiven());
        return given;
    }

    public String text() {
        if (form != Form.VALUE) {
            throw new IllegalStateException(key + " has no single value");
        }
        return value;
    }

    public double number() {
        return Double.parseDouble(text());
    }

    public int whole() {
        return Integer.parseInt(text());
    }

    public boolean flag() {
        return text().equals("true");
    }

    public <E extends Enum<E>> E choice(Class<E> choices) {
        return Spelling.read(choices, text());
    }

    public List<String> texts() {
        return items.stream().map(Node::text).toList();
    }

    public List<Double> numbers() {
        return items.stream().map(Node::number).toList();
    }

    /** Of a setting that is {@link Shape#FILES}. */
    public boolean names(String file) {
        return form == Form.VALUE
                ? FilenameUtils.wildcardMatch(file, value, IOCase.INSENSITIVE)
                : items.stream().anyMatch(item -> item.names(file));
    }

    /** Whether any value within it has this word. */
    public boolean mentions(String word) {
        return List.of(value.split("\\W+", -1)).contains(word)
                || Stream.concat(fields.values().stream(), items.stream()).anyMatch(node -> node.mentions(word));
    }

    /** Sections are merged key by key. Any other value is replaced. */
    public Node with(Node changes) {
        if (form != Form.SECTION || changes.form != Form.SECTION) {
            return changes;
        }
        Map<String, Node> merged = new LinkedHashMap<>(fields);
        changes.entries().forEach((name, change) -> merged.merge(name, change, Node::with));
        return section(key, place, merged);
    }

    /** A section, less these of its keys. */
    public Node without(Collection<String> names) {
        Map<String, Node> rest = new LinkedHashMap<>(fields);
        rest.keySet().removeAll(names);
        return section(key, place, rest);
    }

    /** On one line, much as YAML would have it. */
    public String flow() {
        return switch (form) {
            case ABSENT, VALUE -> value;
            case LIST -> items.stream().map(Node::flow).collect(Collectors.joining(", ", "[", "]"));
            case SECTION ->
                entries().entrySet().stream()
                        .map(entry -> entry.getKey() + ": " + entry.getValue().flow())
                        .collect(Collectors.joining(", ", "{", "}"));
        };
    }

    public void refuse(String mend, Findings findings) {
        String cause = switch (form) {
            case ABSENT, VALUE -> value.isEmpty() ? " is not given." : " cannot be " + Words.quote(value) + ".";
            case SECTION -> " cannot stand as it is.";
            case LIST -> " cannot be this list.";
        };
        findings.error(place, key + cause, mend);
    }
}
