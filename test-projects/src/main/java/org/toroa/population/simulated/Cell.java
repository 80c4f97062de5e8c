package org.toroa.population.simulated;

/** The centre of a 5° cell. */
record Cell(double lat, double lon) {}
