package org.toroa.projection.document;

public sealed interface Block permits Paragraph, Listing, Figure {}
