package org.toroa.ingest.table;

import static org.toroa.ingest.table.StratumReader.FISHERY_GROUP;
import static org.toroa.ingest.table.StratumReader.YEAR;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import org.toroa.ingest.text.Column;
import org.toroa.ingest.text.Header;
import org.toroa.ingest.text.Positions;
import org.toroa.ingest.text.Row;
import org.toroa.ingest.text.TableReader;
import org.toroa.models.fishing.CatchWeights;
import org.toroa.models.grid.Longitudes;
import org.toroa.models.project.Period;

/** Reads the weights of fish by which logbook effort is raised. */
record CatchWeightsReader(Reading reading) implements TableReader {
    private static final Column WEST = Column.named("west");
    private static final Column EAST = Column.named("east");
    private static final Column NOMINAL = Column.named("nominal_catch");
    private static final Column LOGBOOK = Column.named("logbook_catch");
    private static final double HEAVIEST = 1e15;

    @Override
    public List<Column> columns() {
        return List.of(FISHERY_GROUP, WEST, EAST, YEAR, NOMINAL, LOGBOOK);
    }

    @Override
    public boolean accept(Header header) {
        boolean readable = header.require(reading.findings(), FISHERY_GROUP, YEAR, NOMINAL, LOGBOOK);
        return (!(header.has(WEST) || header.has(EAST)) || header.require(reading.findings(), WEST, EAST)) && readable;
    }

    @Override
    public void read(Row row) {
        CatchWeights weights = new CatchWeights(
                row.place(),
                row.name(FISHERY_GROUP),
                row.isMissing(WEST) && row.isMissing(EAST)
                        ? Longitudes.ALL
                        : new Longitudes(Positions.lon(row, WEST), Positions.lon(row, EAST)),
                row.whole(YEAR, Period.EARLIEST_YEAR, Period.LATEST_YEAR),
                weight(row, NOMINAL),
                row.isMissing(LOGBOOK) ? OptionalDouble.empty() : OptionalDouble.of(weight(row, LOGBOOK)));
        if (row.isSound()) {
            reading.records().catchWeights().add(weights);
        }
    }

    private static double weight(Row row, Column column) {
        double weight = row.decimal(column, 0, HEAVIEST);
        if (weight == 0 && row.isSound()) {
            row.refuse(column, "gives no raising factor", "Leave logbook_catch blank if unknown, or remove the row.");
        }
        return weight;
    }

    @Override
    public void finish() {
        reading.records()
                .catchWeights()
                .sort(Comparator.comparing(CatchWeights::fisheryGroup)
                        .thenComparingDouble(row -> row.region().west())
                        .thenComparingInt(CatchWeights::year));
    }
}
