package org.toroa.projection.document;

/** The first sentence of a block's caption is its title. */
public sealed interface Block permits Paragraph, Listing, Figure, Facets, Atlas, HeatTable {}
