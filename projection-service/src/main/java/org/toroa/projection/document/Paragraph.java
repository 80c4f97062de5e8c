package org.toroa.projection.document;

public record Paragraph(String text) implements Block {}
