package org.toroa.models.table;

import java.util.Collection;
import java.util.List;
import org.toroa.models.fishing.Stratum;
import org.toroa.models.grid.Grid;

/** @deprecated Toroa itself uses {@link org.toroa.models.fishing.StratumColumns}. */
@Deprecated
public record StratumColumns(boolean year, boolean month, boolean cell, Grid grid) {
    public static StratumColumns of(Collection<Stratum> strata, Grid grid) {
        var columns = org.toroa.models.fishing.StratumColumns.of(strata, grid);
        return new StratumColumns(columns.year(), columns.month(), columns.cell(), grid);
    }

    public List<String> header(List<String> before, List<String> after) {
        return new org.toroa.models.fishing.StratumColumns(year, month, cell, grid).header(before, after);
    }

    public List<Object> row(List<?> before, Stratum stratum, List<?> after) {
        return new org.toroa.models.fishing.StratumColumns(year, month, cell, grid).row(before, stratum, after);
    }
}
