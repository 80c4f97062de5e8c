package org.toroa.models.biology;

import java.util.List;
import org.toroa.models.table.Spelling;

/** How finely a capture was identified, finest first (equation 14). */
public enum Resolution {
    /** To a species or a species complex. */
    SUBGENUS,
    GENUS,
    FAMILY,
    CLASS;

    public List<Resolution> andCoarser() {
        List<Resolution> all = List.of(values());
        return all.subList(all.indexOf(this), all.size());
    }

    @Override
    public String toString() {
        return Spelling.of(this);
    }
}
