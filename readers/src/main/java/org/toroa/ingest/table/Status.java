package org.toroa.ingest.table;

import org.toroa.models.fishing.Tally;

/** A captured bird's state at the vessel. */
public enum Status {
    ALIVE,
    DEAD,
    UNKNOWN;

    Tally of(int birds) {
        return new Tally(birds, this == ALIVE ? birds : 0, this == DEAD ? birds : 0);
    }
}
