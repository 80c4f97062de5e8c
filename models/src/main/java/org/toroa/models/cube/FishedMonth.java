package org.toroa.models.cube;

import java.util.ArrayList;
import java.util.List;
import org.toroa.models.fishing.Coverage;
import org.toroa.models.fishing.Effort;
import org.toroa.models.fishing.Stratum;
import org.toroa.models.grid.CellValues;

/** One fishery group's effort in one month of one year, packed so that a map can be swept over it. */
public final class FishedMonth {
    private final List<Effort> rows;
    private final Coverage coverage;
    private final Stratum stratum;
    private final int[] cells;
    private final double[] thousandHooks;

    private FishedMonth(List<Effort> rows) {
        this.rows = rows;
        coverage = rows.get(0).coverage();
        stratum = rows.get(0).stratum().withoutCell();
        cells = new int[rows.size()];
        thousandHooks = new double[rows.size()];
        for (int i = 0; i < cells.length; i++) {
            cells[i] = rows.get(i).stratum().cell();
            thousandHooks[i] = rows.get(i).thousandHooks();
        }
    }

    /** Takes sorted effort. */
    static List<FishedMonth> of(List<Effort> effort) {
        List<FishedMonth> months = new ArrayList<>();
        int first = 0;
        for (int i = 1; i <= effort.size(); i++) {
            if (i == effort.size()
                    || effort.get(i).coverage() != effort.get(first).coverage()
                    || !effort.get(i).stratum().isSameMonth(effort.get(first).stratum())) {
                months.add(new FishedMonth(effort.subList(first, i)));
                first = i;
            }
        }
        return months;
    }

    public List<Effort> rows() {
        return rows;
    }

    public Coverage coverage() {
        return coverage;
    }

    public Stratum stratum() {
        return stratum;
    }

    /** Equation 8, summed over cells. A cell that the map does not list adds nothing; the overlap stage warns of it. */
    double overlap(CellValues density) {
        double sum = 0;
        for (int i = 0; i < cells.length; i++) {
            sum += thousandHooks[i] * density.orZero(cells[i]);
        }
        return sum;
    }

    /** Over the cells with any effort. NaN if one of them is not listed. */
    public double sumOverFishedCells(CellValues values) {
        double sum = 0;
        for (int i = 0; i < cells.length; i++) {
            sum += thousandHooks[i] > 0 ? values.at(cells[i]) : 0;
        }
        return sum;
    }
}
