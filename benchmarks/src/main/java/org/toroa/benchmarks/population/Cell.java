package org.toroa.benchmarks.population;

/** The centre of a 5° cell. */
record Cell(double lat, double lon) {}
