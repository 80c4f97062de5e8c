package org.toroa.ingest.table;

import static org.toroa.ingest.table.Columns.CODE;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.SortedMap;
import java.util.TreeMap;
import org.toroa.ingest.text.Column;
import org.toroa.ingest.text.Header;
import org.toroa.ingest.text.Row;
import org.toroa.ingest.text.TableReader;
import org.toroa.models.fishing.Captures;
import org.toroa.models.fishing.Stratum;
import org.toroa.models.fishing.Tally;
import org.toroa.models.project.Records;

/** Reads captures, with birds alive and dead as two columns or as one row a status. */
final class CapturesReader implements TableReader {
    private static final Column CAUGHT = Column.named("n_captures");
    private static final Column ALIVE = Column.named("n_captures_alive");
    private static final Column DEAD = Column.named("n_captures_dead");
    private static final Column STATUS = Column.named("status");

    private final Records records;
    private final StratumReader strata;
    private final SortedMap<Captures, Captures> sums =
            new TreeMap<>(Comparator.comparing(Captures::stratum).thenComparing(Captures::code));

    CapturesReader(Records records, NameHints hints) {
        this.records = records;
        strata = new StratumReader(records, hints, false);
    }

    @Override
    public List<Column> columns() {
        return StratumReader.columnsAnd(CODE, CAUGHT, ALIVE, DEAD, STATUS);
    }

    @Override
    public boolean accept(Header header) {
        boolean readable = strata.accept(header);
        readable &= header.require(records.findings(), CODE, CAUGHT);
        if (!header.has(ALIVE) && !header.has(DEAD)) {
            return readable;
        }
        if (header.has(STATUS)) {
            records.findings()
                    .error(
                            header.place(),
                            "Life status is given twice: as status, and as numbers alive and dead.",
                            "Keep one of the two forms.");
            return false;
        }
        return header.require(records.findings(), ALIVE, DEAD) && readable;
    }

    @Override
    public void read(Row row) {
        Stratum stratum = strata.read(row);
        String code = row.code(CODE);
        int caught = row.count(CAUGHT);
        Tally birds = row.has(ALIVE) ? new Tally(caught, row.count(ALIVE), row.count(DEAD)) : byStatus(row, caught);
        if (row.isSound() && birds.ofKnownStatus() > caught) {
            row.fault(
                    CAUGHT,
                    birds.alive() + " alive and " + birds.dead() + " dead are more than the " + caught + " caught.",
                    "Correct the counts: n_captures includes birds alive, dead and of unknown status.");
        }
        if (row.isSound()) {
            Captures captures = new Captures(row.place(), stratum, code, birds);
            sums.merge(captures, captures, CapturesReader::sum);
        }
    }

    /** A message about these captures should point at a row that has some. */
    private static Captures sum(Captures earlier, Captures later) {
        Captures named = earlier.birds().caught() == 0 && later.birds().caught() > 0 ? later : earlier;
        return new Captures(
                named.place(), named.stratum(), named.code(), earlier.birds().plus(later.birds()));
    }

    private static Tally byStatus(Row row, int caught) {
        String status = row.isMissing(STATUS) ? "unknown" : row.text(STATUS).toLowerCase(Locale.ROOT);
        if (!List.of("alive", "dead", "unknown").contains(status)) {
            row.refuse(STATUS, "is not a status", "Write alive, dead or NA.");
        }
        return new Tally(caught, status.equals("alive") ? caught : 0, status.equals("dead") ? caught : 0);
    }

    @Override
    public void finish() {
        strata.finish();
        records.captures().addAll(sums.values());
    }
}
