package org.toroa.models.method;

/**
 * Something that one step hands on to the next.
 *
 * @param version raise it whenever the content changes, so that what another Toroa stored is refused and not misread
 * @param type a record of numbers, texts, enums, arrays, lists, maps and other such records, with no Optional or interface; or a type that has a
 *     message of its own
 */
public record Part<T>(String name, int version, Class<T> type) {}
