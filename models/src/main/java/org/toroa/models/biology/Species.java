package org.toroa.models.biology;

import org.toroa.models.finding.Place;

/** A species or subspecies. Those of one species group share a catchability. */
public record Species(
        Place place,
        String code,
        String commonName,
        String scientificName,
        String genus,
        String family,
        String speciesGroup) {}
