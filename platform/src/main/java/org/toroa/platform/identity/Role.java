package org.toroa.platform.identity;

import org.toroa.models.table.Spelling;

/** What a token allows. It names each as "submitter" for all projects, or as "submitter:NAME" for one. */
public enum Role {
    /** Sees results, but no cell that is not released. */
    READER,
    /** Also writes its agency's fishery groups, and sees their cells. */
    SUBMITTER,
    /** Writes and sees everything in a project. */
    ADMINISTRATOR,
    /** Reads the server's metrics, and nothing of any project. */
    OPERATOR;

    boolean includes(Role other) {
        return this == other || (this != OPERATOR && other != OPERATOR && compareTo(other) > 0);
    }

    @Override
    public String toString() {
        return Spelling.of(this);
    }
}
