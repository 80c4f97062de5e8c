package org.toroa.models.table;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.toroa.models.fishing.Stratum;
import org.toroa.models.grid.Grid;

/** The optional columns year, month, lat and lon. One is written if any row has it, and is blank in rows that do not. */
public record StratumColumns(boolean year, boolean month, boolean cell, Grid grid) {
    public static StratumColumns of(Collection<Stratum> strata, Grid grid) {
        return new StratumColumns(
                strata.stream().anyMatch(Stratum::hasYear),
                strata.stream().anyMatch(Stratum::hasMonth),
                strata.stream().anyMatch(Stratum::hasCell),
                grid);
    }

    public List<String> header(List<String> before, List<String> after) {
        return around(before, "year", "month", List.of("lat", "lon"), after);
    }

    public List<Object> row(List<?> before, Stratum stratum, List<?> after) {
        return this.<Object>around(
                before,
                stratum.hasYear() ? stratum.year() : "",
                stratum.hasMonth() ? stratum.month() : "",
                stratum.hasCell() ? List.of(grid.lat(stratum.cell()), grid.lon(stratum.cell())) : List.of("", ""),
                after);
    }

    private <T> List<T> around(
            List<? extends T> before, T yearCell, T monthCell, List<? extends T> position, List<? extends T> after) {
        List<T> cells = new ArrayList<>(before);
        if (year) {
            cells.add(yearCell);
        }
        if (month) {
            cells.add(monthCell);
        }
        if (cell) {
            cells.addAll(position);
        }
        cells.addAll(after);
        return cells;
    }
}
