package org.toroa.models.fishing;

import org.toroa.models.finding.Place;

/** The rows of a file that share a stratum, summed. */
public sealed interface FishingRow permits Effort, Captures, Overlap {
    /** The first of those rows. */
    Place place();

    Stratum stratum();
}
