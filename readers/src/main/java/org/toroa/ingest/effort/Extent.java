package org.toroa.ingest.effort;

import java.time.YearMonth;

/** Who fished, over which months and in which box, where that is more than one stratum. */
public record Extent(String fisheryGroup, YearMonth first, int months, Square square) {}
