package org.toroa.projection.document;

import java.util.List;

/** A part of a report, as data. Every text in it is plain, and is never read as markup. */
public record Chapter(String title, List<Block> blocks) {
    public static Chapter of(String title, Block... blocks) {
        return new Chapter(title, List.of(blocks));
    }
}
