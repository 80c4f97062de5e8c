package org.toroa.projection.output;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntBinaryOperator;
import org.toroa.models.sefra.Parameters;
import org.toroa.models.table.CsvTable;
import org.toroa.models.table.Decimals;
import org.toroa.numerics.summary.Summary;
import org.toroa.projection.risk.CaptureFit;
import org.toroa.projection.risk.Projection;
import org.toroa.projection.risk.Quantity;
import org.toroa.projection.risk.TaxonRisk;

/** The tables whose rows each summarise one quantity's draws. */
final class SummaryTables {
    /** Far past Monte Carlo error, so that sums and differences of printed figures still agree. */
    private static final int DIGITS = 10;

    private final Projection projection;
    private final Parameters parameters;
    private final List<String> fisheryGroups;

    SummaryTables(Projection projection) {
        this.projection = projection;
        parameters = projection.posterior().parameters();
        fisheryGroups = projection.assessment().fisheryGroups();
    }

    byte[] risk() {
        CsvTable table = new CsvTable(header("species", "quantity"));
        for (TaxonRisk risk : projection.taxa()) {
            for (Quantity quantity : Quantity.values()) {
                table.row(row(risk.summary(quantity), risk.taxon().code(), quantity));
            }
        }
        return table.toBytes();
    }

    byte[] catchability() {
        return bySpeciesGroup(parameters::catchability);
    }

    byte[] liveCapture() {
        return bySpeciesGroup(parameters::liveCapture);
    }

    private byte[] bySpeciesGroup(IntBinaryOperator parameter) {
        CsvTable table = new CsvTable(header("fishery_group", "species_group"));
        for (int f = 0; f < fisheryGroups.size(); f++) {
            for (int z = 0; z < parameters.speciesGroups().size(); z++) {
                table.row(row(
                        summary(parameter.applyAsInt(f, z)),
                        fisheryGroups.get(f),
                        parameters.speciesGroups().get(z)));
            }
        }
        return table.toBytes();
    }

    byte[] identification() {
        CsvTable table = new CsvTable(header("fishery_group", "pi_group", "resolution"));
        for (int f = 0; f < fisheryGroups.size(); f++) {
            for (int g = 0; g < parameters.piGroups().size(); g++) {
                for (int r = 0; r < parameters.resolutions().size(); r++) {
                    table.row(row(
                            summary(parameters.identification(f, g, r)),
                            fisheryGroups.get(f),
                            parameters.piGroups().get(g),
                            parameters.resolutions().get(r)));
                }
            }
        }
        return table.toBytes();
    }

    byte[] annualCapturesFit() {
        List<String> header = header("fishery_group", "code", "observed");
        header.addAll(List.of("predictive_lower", "predictive_upper", "observed_in_period"));
        CsvTable table = new CsvTable(header);
        for (CaptureFit fit : projection.captures()) {
            List<Object> row = row(fit.expected(), fit.fisheryGroup(), fit.code(), rounded(fit.observed()));
            row.addAll(List.of(
                    rounded(fit.predicted().lower()), rounded(fit.predicted().upper()), fit.observedInPeriod()));
            table.row(row);
        }
        return table.toBytes();
    }

    byte[] deathsByFishery() {
        CsvTable table = new CsvTable(header("fishery_group", "species"));
        for (int f = 0; f < fisheryGroups.size(); f++) {
            for (TaxonRisk risk : projection.taxa()) {
                table.row(row(
                        Summary.of(risk.deaths().of(f)),
                        fisheryGroups.get(f),
                        risk.taxon().code()));
            }
        }
        return table.toBytes();
    }

    private Summary summary(int parameter) {
        return Summary.of(projection.posterior().of(parameter));
    }

    private static List<String> header(String... keys) {
        List<String> names = new ArrayList<>(List.of(keys));
        names.addAll(List.of("mean", "sd", "median", "lower", "upper"));
        return names;
    }

    private static List<Object> row(Summary summary, Object... keys) {
        List<Object> cells = new ArrayList<>(List.of(keys));
        for (double value : List.of(summary.mean(), summary.sd(), summary.median(), summary.lower(), summary.upper())) {
            cells.add(rounded(value));
        }
        return cells;
    }

    /** The draws of a chain that went astray can overflow; the table then says NA. */
    static Object rounded(double value) {
        return Double.isFinite(value) ? new BigDecimal(Decimals.significant(value, DIGITS)) : "NA";
    }
}
