package org.toroa.ingest.table;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.toroa.ingest.text.Column;
import org.toroa.ingest.text.Header;
import org.toroa.ingest.text.Row;
import org.toroa.ingest.text.TableReader;
import org.toroa.models.finding.Place;
import org.toroa.models.fishing.Coverage;
import org.toroa.models.fishing.Effort;
import org.toroa.models.fishing.Stratum;
import org.toroa.models.project.Records;

/** Sums effort into strata as it reads, so that memory follows strata and not rows. */
final class EffortReader implements TableReader {
    private static final Column HOOKS = Column.named("hooks");
    private static final Column VESSEL = Column.named("vessel");
    private static final Column N_VESSELS = Column.named("n_vessels");
    /** In one stratum. Far above any real figure, and within a long once it is in microhooks. */
    private static final double MOST_THOUSAND_HOOKS = 1e9;

    private static final long MOST_MICROHOOKS = 1_000_000_000_000_000_000L;

    private static final class Sum {
        private final Place first;
        private final SortedSet<String> vessels = new TreeSet<>();
        private long microhooks;
        private int statedVessels;

        Sum(Place first) {
            this.first = first;
        }
    }

    private final Records records;
    private final Coverage coverage;
    private final Column effort;
    private final StratumReader strata;
    private final Map<Stratum, Sum> sums = new HashMap<>();

    EffortReader(Records records, NameHints hints, Coverage coverage) {
        this.records = records;
        this.coverage = coverage;
        effort = coverage == Coverage.OBSERVED
                ? Column.named("effort", "observer_effort")
                : Column.named("effort", "total_effort", "observer_effort");
        strata = new StratumReader(records, hints, true);
    }

    @Override
    public List<Column> columns() {
        return StratumReader.columnsAnd(effort, HOOKS, VESSEL, N_VESSELS);
    }

    @Override
    public boolean accept(Header header) {
        boolean readable = strata.accept(header);
        if (header.has(HOOKS) && header.has(effort)) {
            records.findings()
                    .error(
                            header.place(),
                            "Effort is given twice, as hooks and as " + header.nameOf(effort) + " (thousand hooks).",
                            "Keep one of the two columns.");
            return false;
        }
        if (coverage == Coverage.TOTAL && header.nameOf(effort).equals("observer_effort")) {
            records.findings()
                    .warn(
                            header.place(),
                            "The column observer_effort is read as total effort.",
                            "That is right only if all fishing was observed.");
        }
        return (header.has(HOOKS) || header.require(records.findings(), effort)) && readable;
    }

    @Override
    public void read(Row row) {
        Stratum stratum = strata.read(row);
        BigDecimal thousandHooks = row.has(HOOKS)
                ? row.largeNumber(HOOKS, 0, MOST_THOUSAND_HOOKS * 1000).movePointLeft(3)
                : row.number(effort, 0, MOST_THOUSAND_HOOKS);
        String vessel = row.isMissing(VESSEL) ? "" : row.name(VESSEL);
        int statedVessels = row.isMissing(N_VESSELS) ? 0 : row.count(N_VESSELS);
        if (!row.isSound()) {
            return;
        }
        Sum sum = sums.computeIfAbsent(stratum, key -> new Sum(row.place()));
        long microhooks = thousandHooks
                .movePointRight(Effort.DECIMALS_OF_THOUSAND_HOOKS)
                .setScale(0, RoundingMode.HALF_EVEN)
                .longValueExact();
        if (sum.microhooks + microhooks > MOST_MICROHOOKS) {
            row.refuse(row.has(HOOKS) ? HOOKS : effort, "takes its cell and month past 10^12 hooks", "Check the unit.");
            return;
        }
        sum.microhooks += microhooks;
        sum.statedVessels = Math.max(sum.statedVessels, statedVessels);
        if (!vessel.isEmpty()) {
            sum.vessels.add(vessel);
        }
    }

    @Override
    public void finish() {
        new TreeMap<>(sums)
                .forEach((stratum, sum) -> records.effort()
                        .add(new Effort(
                                sum.first,
                                coverage,
                                stratum,
                                sum.microhooks,
                                List.copyOf(sum.vessels),
                                sum.statedVessels)));
    }
}
