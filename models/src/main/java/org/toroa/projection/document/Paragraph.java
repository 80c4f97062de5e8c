package org.toroa.projection.document;

/** An {@code alarming} one tells of a check that failed. */
public record Paragraph(String text, boolean alarming) implements Block {
    public Paragraph(String text) {
        this(text, false);
    }
}
