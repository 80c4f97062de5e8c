package org.toroa.models.fishing;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.toroa.models.grid.Grid;

/** The optional columns year, month, lat and lon. One is written if any row has it, and is blank in rows that do not. */
@API(status = API.Status.INTERNAL)
public record StratumColumns(boolean year, boolean month, boolean cell, Grid grid) {
    public static StratumColumns of(Collection<Stratum> strata, Grid grid) {
        return new StratumColumns(
                strata.stream().anyMatch(Stratum::hasYear),
                strata.stream().anyMatch(Stratum::hasMonth),
                strata.stream().anyMatch(Stratum::hasCell),
                grid);
    }

    /** Those that are written. */
    public List<String> names() {
        return around(List.of(), "year", "month", List.of("lat", "lon"), List.of());
    }

    public List<String> header(List<String> before, List<String> after) {
        return Stream.of(before, names(), after).flatMap(List::stream).toList();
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
