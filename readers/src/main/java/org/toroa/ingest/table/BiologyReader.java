package org.toroa.ingest.table;

import static org.toroa.ingest.table.Columns.CODE;
import static org.toroa.ingest.table.Columns.MONTH;
import static org.toroa.ingest.table.Columns.SPECIES;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.toroa.ingest.text.Column;
import org.toroa.ingest.text.Header;
import org.toroa.ingest.text.Row;
import org.toroa.ingest.text.TableReader;
import org.toroa.models.biology.Availability;
import org.toroa.models.biology.CaptureCode;
import org.toroa.models.biology.Species;
import org.toroa.models.biology.SpeciesPrior;
import org.toroa.models.biology.Trait;
import org.toroa.models.finding.Findings;
import org.toroa.models.project.Records;

/** Reads one of the four biological tables. All their columns are needed, and each row is one record. */
record BiologyReader<T>(
        List<Column> columns, Function<Row, T> parser, Comparator<T> order, List<T> rows, Findings findings)
        implements TableReader {
    private static final Column COMMON_NAME = Column.named("common_name");
    private static final Column SCIENTIFIC_NAME = Column.named("scientific_name");
    private static final Column GENUS = Column.named("genus");
    private static final Column FAMILY = Column.named("family");
    private static final Column SPECIES_GROUP = Column.named("species_group");
    private static final Column NAME = Column.named("name");
    private static final Column RESOLUTION = Column.named("resolution");
    private static final Column PARAMETER = Column.named("parameter");
    private static final Column DISTRIBUTION = Column.named("distribution");
    private static final Column PAR1 = Column.named("par1");
    private static final Column PAR2 = Column.named("par2");
    private static final Column P_NEST = Column.named("p_nest");
    private static final Column P_SOUTHERN = Column.named("p_southern");
    private static final Pattern BETWEEN_CODES = Pattern.compile("[\\s\\u00a0,;]+");
    private static final double LARGEST_PARAMETER = 1e12;

    static TableReader species(Records records) {
        return new BiologyReader<>(
                List.of(CODE, COMMON_NAME, SCIENTIFIC_NAME, GENUS, FAMILY, SPECIES_GROUP),
                row -> new Species(
                        row.place(),
                        row.code(CODE),
                        row.name(COMMON_NAME),
                        row.name(SCIENTIFIC_NAME),
                        row.name(GENUS),
                        row.name(FAMILY),
                        row.name(SPECIES_GROUP)),
                Comparator.comparing(Species::code),
                records.species(),
                records.findings());
    }

    static TableReader captureCodes(Records records) {
        return new BiologyReader<>(
                List.of(CODE, NAME, RESOLUTION, SPECIES),
                BiologyReader::captureCode,
                Comparator.comparing(CaptureCode::code),
                records.captureCodes(),
                records.findings());
    }

    private static CaptureCode captureCode(Row row) {
        List<String> species = BETWEEN_CODES
                .splitAsStream(row.text(SPECIES).toUpperCase(Locale.ROOT))
                .filter(code -> !code.isEmpty())
                .distinct()
                .sorted()
                .toList();
        if (species.isEmpty()) {
            row.fault(SPECIES, "The code covers no species.", "List their codes, with spaces between.");
        }
        return new CaptureCode(
                row.place(), row.code(CODE), row.name(NAME), row.choice(RESOLUTION, CaptureCode.Rank.class), species);
    }

    static TableReader priors(Records records) {
        return new BiologyReader<>(
                List.of(SPECIES, PARAMETER, DISTRIBUTION, PAR1, PAR2),
                BiologyReader::prior,
                Comparator.comparing(SpeciesPrior::species).thenComparing(SpeciesPrior::trait),
                records.priors(),
                records.findings());
    }

    private static SpeciesPrior prior(Row row) {
        SpeciesPrior prior = new SpeciesPrior(
                row.place(),
                row.code(SPECIES),
                row.choice(PARAMETER, Trait.class),
                row.choice(DISTRIBUTION, SpeciesPrior.Family.class),
                row.number(PAR1, 0, LARGEST_PARAMETER).doubleValue(),
                row.number(PAR2, 0, LARGEST_PARAMETER).doubleValue());
        if (row.isSound()) {
            try {
                prior.prior();
            } catch (IllegalArgumentException e) {
                row.fault(
                        DISTRIBUTION,
                        "%s(%s, %s) cannot be the prior of %s: %s."
                                .formatted(
                                        prior.family(), row.text(PAR1), row.text(PAR2), prior.trait(), e.getMessage()),
                        "For " + prior.family() + ", par1 and par2 are "
                                + prior.family().parameters() + ".");
            }
        }
        return prior;
    }

    static TableReader availability(Records records) {
        return new BiologyReader<>(
                List.of(SPECIES, MONTH, P_NEST, P_SOUTHERN),
                row -> new Availability(
                        row.place(),
                        row.code(SPECIES),
                        Columns.month(row),
                        row.number(P_NEST, 0, 1).doubleValue(),
                        row.number(P_SOUTHERN, 0, 1).doubleValue()),
                Comparator.comparing(Availability::species).thenComparingInt(Availability::month),
                records.availability(),
                records.findings());
    }

    @Override
    public boolean accept(Header header) {
        return header.require(findings, columns.toArray(Column[]::new));
    }

    @Override
    public void read(Row row) {
        T parsed = parser.apply(row);
        if (row.isSound()) {
            rows.add(parsed);
        }
    }

    @Override
    public void finish() {
        rows.sort(order);
    }
}
