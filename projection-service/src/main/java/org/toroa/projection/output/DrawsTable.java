package org.toroa.projection.output;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.toroa.models.biology.Trait;
import org.toroa.models.sefra.Posterior;
import org.toroa.models.table.Audience;
import org.toroa.models.table.CsvTable;
import org.toroa.models.table.Output;
import org.toroa.projection.risk.Projection;
import org.toroa.projection.risk.Quantity;
import org.toroa.projection.risk.TaxonRisk;

/** draws.csv, as R's {@code posterior::as_draws_df} reads it. */
final class DrawsTable {
    static final Output TABLE = Output.of(
                    "draws.csv",
                    Audience.MEMBERS,
                    "Every draw of each parameter, to 8 digits. It also has each taxon's age at first breeding,"
                            + " survival, deaths and relative mortality. If some fishing was"
                            + " [unobserved](method.md#unobserved-fleets), it has each taxon's `unobserved_deaths` too.")
            .whole(".chain", ".iteration")
            .numberForEach("PARAMETER")
            .keptWhileRecent();

    private static final int DIGITS = 8;

    private final Projection projection;
    private final List<String> names = new ArrayList<>();
    private final List<double[]> columns = new ArrayList<>();

    private DrawsTable(Projection projection) {
        this.projection = projection;
        Posterior posterior = projection.posterior();
        names.addAll(posterior.parameters().names());
        for (int p = 0; p < posterior.parameters().count(); p++) {
            columns.add(posterior.of(p));
        }
        add(Trait.AGE_BREEDING, TaxonRisk::ageAtFirstBreeding);
        add(Trait.ADULT_SURVIVAL, TaxonRisk::adultSurvival);
        add(Quantity.DEATHS, risk -> risk.draws(Quantity.DEATHS));
        add(Quantity.RELATIVE_MORTALITY, risk -> risk.draws(Quantity.RELATIVE_MORTALITY));
        if (projection.isExtrapolated()) {
            add(Quantity.UNOBSERVED_DEATHS, risk -> risk.draws(Quantity.UNOBSERVED_DEATHS));
        }
    }

    private void add(Enum<?> name, Function<TaxonRisk, double[]> draws) {
        for (TaxonRisk risk : projection.taxa()) {
            names.add(name + "[" + risk.taxon().code() + "]");
            columns.add(draws.apply(risk));
        }
    }

    static byte[] of(Projection projection) {
        DrawsTable draws = new DrawsTable(projection);
        CsvTable table = TABLE.beginWith(draws.names);
        int perChain = projection.assessment().settings().sampler().draws();
        for (int i = 0; i < projection.posterior().size(); i++) {
            table.rounded(draws.row(i, perChain), DIGITS);
        }
        return table.toBytes();
    }

    private double[] row(int draw, int perChain) {
        double[] cells = new double[2 + names.size()];
        int chain = draw / perChain;
        cells[0] = chain + 1;
        cells[1] = draw % perChain + 1;
        for (int c = 0; c < columns.size(); c++) {
            cells[c + 2] = columns.get(c)[draw];
        }
        return cells;
    }
}
