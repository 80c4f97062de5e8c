package org.toroa.ingest.table;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.toroa.ingest.effort.EffortSums;
import org.toroa.ingest.effort.Extent;
import org.toroa.ingest.effort.Square;
import org.toroa.ingest.text.CellReader;
import org.toroa.ingest.text.Column;
import org.toroa.ingest.text.FileSetting;
import org.toroa.ingest.text.Header;
import org.toroa.ingest.text.Row;
import org.toroa.ingest.text.TableReader;
import org.toroa.models.finding.Findings;
import org.toroa.models.finding.Place;
import org.toroa.models.finding.Words;
import org.toroa.models.fishing.Coverage;
import org.toroa.models.fishing.Effort;
import org.toroa.models.fishing.EffortUnit;
import org.toroa.models.fishing.Stratum;
import org.toroa.models.table.Decimals;

/** Reads an agency's own effort: one row a set, or already summed. */
final class EffortReader implements TableReader {
    private static final Column HOOKS = Column.named("hooks");
    private static final Column TRAWL_HOURS = Column.named("trawl_hours");
    private static final Column UNIT = Column.named("effort_unit", "effort_units", "unit", "units");
    private static final Column QUARTER = Column.named("quarter");
    private static final Column VESSEL = Column.named("vessel");
    private static final Column N_VESSELS = Column.named("n_vessels");
    private static final String ASK_UNIT = FileSetting.UNIT.ask("hooks, thousand_hooks or trawl_hours");
    /** No fleet in Michael 2017 (Table S1.2) averages this many hooks in a cell and month. */
    private static final double IMPOSSIBLE_MEAN_HOOKS = 1e7;
    /** A set has some hundreds to tens of thousands of hooks. */
    private static final double FEWEST_HOOKS_A_ROW = 100;

    private static final double DOUBTFUL_HOOKS_A_ROW = 1e6;

    private final Reading reading;
    private final Findings findings;
    private final Coverage coverage;
    private final Column effort;
    private final StratumReader strata;
    private final EffortSums hooks;
    private final EffortSums hours;
    private final OptionalDouble squareSize;
    private final CellReader<Unit> units = new CellReader<>(UNIT, (row, column) -> row.choice(column, Unit.class));
    private final CellReader<String> vessels =
            new CellReader<>(VESSEL, (row, column) -> row.isMissing(column) ? "" : row.name(column));
    private Column amount;
    private Unit unit = Unit.THOUSAND_HOOKS;
    private boolean unitByRow;
    private boolean unitStated;
    private boolean monthly;
    private long rowsWithEffort;

    EffortReader(Reading reading, Coverage coverage) {
        this.reading = reading;
        this.coverage = coverage;
        findings = reading.findings();
        effort = coverage == Coverage.OBSERVED
                ? Column.named("effort", "observer_effort")
                : Column.named("effort", "total_effort", "observer_effort");
        amount = effort;
        strata = new StratumReader(reading, true);
        hooks = new EffortSums(reading.records().grid());
        hours = new EffortSums(reading.records().grid());
        squareSize = reading.options().number(FileSetting.CELL_DEGREES);
    }

    @Override
    public List<Column> columns() {
        return StratumReader.columnsAnd(QUARTER, effort, HOOKS, TRAWL_HOURS, UNIT, VESSEL, N_VESSELS);
    }

    @Override
    public boolean accept(Header header) {
        boolean readable = strata.accept(header);
        monthly = strata.hasMonths(header);
        if (readable && !monthly && !header.has(QUARTER)) {
            findings.warn(
                    header.place(),
                    "There is no month, quarter or date, so each year's effort is spread evenly over it.",
                    "Give months if the fishing is seasonal.");
        }
        List<Column> given =
                Stream.of(effort, HOOKS, TRAWL_HOURS).filter(header::has).toList();
        if (given.size() > 1) {
            findings.error(
                    header.place(),
                    "Effort is given twice, as "
                            + Words.all(given.stream().map(header::nameOf).toList()) + ".",
                    "Keep one of those columns.");
            return false;
        }
        amount = given.isEmpty() ? effort : given.get(0);
        return header.require(findings, amount) && acceptUnit(header) && readable;
    }

    private boolean acceptUnit(Header header) {
        Optional<Unit> stated = reading.options().choice(FileSetting.UNIT, Unit.class);
        unitByRow = header.has(UNIT);
        unitStated = unitByRow || stated.isPresent();
        unit = stated.orElse(
                amount.equals(HOOKS)
                        ? Unit.HOOKS
                        : amount.equals(TRAWL_HOURS) ? Unit.TRAWL_HOURS : Unit.THOUSAND_HOOKS);
        if (!unitStated && amount.equals(effort) && !effort.names().contains(header.nameOf(effort))) {
            findings.error(
                    header.place().column(header.nameOf(effort)),
                    "This effort has no unit.",
                    "Please " + ASK_UNIT + ".");
            return false;
        }
        if (coverage == Coverage.TOTAL && header.nameOf(amount).equals("observer_effort")) {
            findings.warn(
                    header.place(),
                    "The column observer_effort is read as total effort.",
                    "That is right only if all fishing was observed.");
        }
        return true;
    }

    @Override
    public void read(Row row) {
        Stratum stratum = strata.read(row);
        Unit itsUnit = unitByRow ? units.read(row) : unit;
        boolean legible = itsUnit != Unit.HOOKS || row.checkNoThousandsSeparator(amount);
        long millionths = legible ? row.scaled(amount, itsUnit.places, itsUnit.most) : 0;
        String vessel = row.has(VESSEL) ? vessels.read(row) : "";
        int statedVessels = row.isMissing(N_VESSELS) ? 0 : row.count(N_VESSELS);
        int quarter = monthly || !row.has(QUARTER) ? 0 : row.whole(QUARTER, 1, 4);
        if (row.isSound()) {
            EffortSums sums = itsUnit.counts == EffortUnit.HOOKS ? hooks : hours;
            EffortSums.Sum sum = monthly && squareSize.isEmpty()
                    ? sums.of(stratum, row)
                    : sums.of(extent(row, stratum, quarter), row);
            sum.add(millionths);
            if (millionths > 0) {
                sum.addVessels(vessel, statedVessels);
            }
            row.isOf(stratum.year(), "");
            rowsWithEffort += millionths > 0 ? 1 : 0;
        }
    }

    private Extent extent(Row row, Stratum stratum, int quarter) {
        Square square = squareSize.isPresent()
                ? Square.centred(Columns.lat(row), Columns.lon(row), squareSize.getAsDouble())
                : Square.cell(reading.records().grid(), stratum.cell());
        if (!square.isOnEarth()) {
            row.refuse(Columns.LAT, "is the centre of a square that passes the pole", "Check cell_degrees.");
        }
        int first = monthly ? stratum.month() : Math.max(1, 3 * quarter - 2);
        int months = monthly ? 1 : quarter > 0 ? 3 : 12;
        return new Extent(stratum.fisheryGroup(), YearMonth.of(stratum.year(), first), months, square);
    }

    @Override
    public void finish() {
        strata.finish();
        List<Effort> rows = new ArrayList<>(hooks.sorted(coverage, EffortUnit.HOOKS));
        if (!unitStated && !rows.isEmpty()) {
            checkPlausible(rows);
        }
        rows.addAll(hours.sorted(coverage, EffortUnit.TRAWL_HOURS));
        reading.records().effort().addAll(rows);
    }

    /** Hooks under a column of thousands, or the reverse, put deaths out by a factor of a thousand. */
    private void checkPlausible(List<Effort> rows) {
        double total = 1000 * rows.stream().mapToDouble(Effort::thousandHooks).sum();
        long fished = rows.stream().filter(row -> row.microhooks() > 0).count();
        double perRow = total / rowsWithEffort;
        Place place = Place.file(reading.records().file()).column(amount.name());
        String reads = "Read as " + (unit == Unit.HOOKS ? "single" : "thousands of") + " hooks, the mean row has "
                + Decimals.significant(perRow, 3) + " hooks";
        if (unit == Unit.THOUSAND_HOOKS && total / fished > IMPOSSIBLE_MEAN_HOOKS) {
            findings.error(
                    place,
                    reads + " and the mean cell " + Decimals.significant(total / fished, 3)
                            + " a month, which is more than any fleet sets.",
                    "Please " + ASK_UNIT + ".");
        } else if (unit == Unit.HOOKS ? perRow < FEWEST_HOOKS_A_ROW : perRow > DOUBTFUL_HOOKS_A_ROW) {
            findings.warn(place, reads + ", so the unit may be wrong.", "To settle it, " + ASK_UNIT + ".");
        }
    }
}
