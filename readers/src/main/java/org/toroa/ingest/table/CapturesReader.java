package org.toroa.ingest.table;

import java.util.List;
import java.util.Optional;
import org.toroa.ingest.text.Column;
import org.toroa.ingest.text.FileSetting;
import org.toroa.ingest.text.Header;
import org.toroa.ingest.text.Row;
import org.toroa.ingest.text.TableReader;
import org.toroa.models.finding.Findings;
import org.toroa.models.finding.Words;
import org.toroa.models.fishing.Captures;
import org.toroa.models.fishing.Stratum;
import org.toroa.models.fishing.Tally;
import org.toroa.models.table.Spelling;

/** Reads captures: with birds alive and dead as two columns, as one row a status, or as one row a bird. */
final class CapturesReader implements TableReader {
    private static final Column CODE = Column.named("code", "species");
    private static final Column CAUGHT = Column.named("n_captures");
    private static final Column ALIVE = Column.named("n_captures_alive");
    private static final Column DEAD = Column.named("n_captures_dead");
    private static final Column STATUS = Column.named("status");
    private static final String LIKE_A_COUNT =
            "(.*_)?(n|no|nr|num|number|count|total|birds|qty|quantity|captures?|caught|catch|individuals)(_.*)?";

    private final Reading reading;
    private final Findings findings;
    private final StratumReader strata;
    private final CaptureSums sums = new CaptureSums();

    CapturesReader(Reading reading) {
        this.reading = reading;
        findings = reading.findings();
        strata = new StratumReader(reading, false);
    }

    @Override
    public List<Column> columns() {
        return StratumReader.columnsAnd(CODE, CAUGHT, ALIVE, DEAD, STATUS);
    }

    @Override
    public boolean accept(Header header) {
        boolean readable = strata.accept(header);
        if (!header.has(CODE)) {
            findings.error(
                    header.place(),
                    "There is no column "
                            + Words.quote(reading.options()
                                    .mapping(FileSetting.COLUMNS)
                                    .getOrDefault("code", "code")) + ".",
                    "Add it, or " + FileSetting.COLUMNS.ask("code: NAME")
                            + ". With a column for each species, set species_columns there.");
            return false;
        }
        boolean counted = header.has(ALIVE) || header.has(DEAD);
        if (counted && header.has(STATUS)) {
            findings.error(
                    header.place(),
                    "Life status is given twice: as status, and as numbers alive and dead.",
                    "Keep one of the two forms.");
            return false;
        }
        if (counted || header.unread().stream().anyMatch(name -> name.matches(LIKE_A_COUNT))) {
            readable &= header.require(findings, CAUGHT);
        } else if (readable && !header.has(CAUGHT)) {
            findings.warn(header.place(), "There is no column n_captures, so each row is one bird.", "");
        }
        return (!counted || header.require(findings, ALIVE, DEAD)) && readable;
    }

    @Override
    public void read(Row row) {
        Stratum stratum = strata.read(row);
        String code = reading.codes().apply(row.code(CODE));
        int caught = row.has(CAUGHT) ? row.count(CAUGHT) : 1;
        Tally birds = row.has(ALIVE)
                ? new Tally(caught, row.count(ALIVE), row.count(DEAD))
                : status(row).of(caught);
        if (row.isSound() && birds.ofKnownStatus() > caught) {
            row.fault(
                    CAUGHT,
                    birds.alive() + " alive and " + birds.dead() + " dead are more than the " + caught + " caught.",
                    "Correct the counts: n_captures includes birds alive, dead and of unknown status.");
        }
        if (row.isSound()) {
            sums.add(new Captures(row.place(), stratum, code, birds));
            row.isOf(stratum.year(), caught > 0 ? code : "");
        }
    }

    private Status status(Row row) {
        if (!row.has(STATUS)) {
            return reading.options().choice(FileSetting.STATUS, Status.class).orElse(Status.UNKNOWN);
        }
        Optional<Status> status =
                row.isMissing(STATUS) ? Optional.of(Status.UNKNOWN) : Spelling.find(Status.class, row.text(STATUS));
        if (status.isEmpty()) {
            row.refuse(STATUS, "is not a status", "Write " + Words.either(List.of("alive", "dead", "NA")) + ".");
        }
        return status.orElse(Status.UNKNOWN);
    }

    @Override
    public void finish() {
        strata.finish();
        reading.records().captures().addAll(sums.sorted());
    }
}
