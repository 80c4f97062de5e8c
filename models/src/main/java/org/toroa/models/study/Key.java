package org.toroa.models.study;

import java.util.List;
import java.util.Optional;

/**
 * A setting, declared once. The checks of toroa.yaml, the settings reference and the JSON Schema all come from these.
 *
 * @param doc whole sentences, with the unit
 * @param byDefault as it would be written; empty for a section whose own keys' defaults apply
 */
public record Key(
        String name, Shape shape, String doc, boolean isRequired, Optional<String> byDefault, boolean isVariable) {
    public Key(String name, Shape shape, String doc, boolean isRequired, Optional<String> byDefault) {
        this(name, shape, doc, isRequired, byDefault, false);
    }

    /** One that may be left out. */
    public static Key of(String name, Shape shape, String doc) {
        return new Key(name, shape, doc, false, Optional.empty());
    }

    /** One that is there, with its defaults, even if it is left out. */
    public static Key section(String name, String doc, Key... keys) {
        return of(name, Shape.fields(keys), doc).orElse("");
    }

    public Key required() {
        return new Key(name, shape, doc, true, Optional.empty(), isVariable);
    }

    public Key orElse(Object value) {
        return new Key(name, shape, doc, false, Optional.of(value.toString()), isVariable);
    }

    /** A variant may change it, and any key within it. */
    public Key mayVary() {
        return new Key(name, shape, doc, isRequired, byDefault, true);
    }

    /** The same section, with other keys. */
    public Key holding(List<Key> keys) {
        return new Key(name, new Shape.Fields(keys), doc, isRequired, byDefault, isVariable);
    }
}
