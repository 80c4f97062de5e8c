package org.toroa.models.study;

import org.toroa.models.table.Spelling;

/** The five kinds of the first release. {@link Kinds} has these and any others. */
public enum ProjectKind {
    SEFRA,
    VIABILITY,
    MANAGEMENT,
    RECAPTURE,
    POPULATION;

    public KindRules rules() {
        return Kinds.named(toString());
    }

    /** No two kinds have a table of one name that differs in this. */
    public static boolean isAgencys(String table) {
        return Kinds.all().stream().anyMatch(rules -> rules.isAgencys(table));
    }

    @Override
    public String toString() {
        return Spelling.of(this);
    }
}
