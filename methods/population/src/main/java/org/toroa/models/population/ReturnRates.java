package org.toroa.models.population;

/** The chance that an adult breeds at the start of a year, by how its last attempt ended: φ of Supplement 2.2. */
public record ReturnRates(double successful, double failed) {}
