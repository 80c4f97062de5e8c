package org.toroa.projection.output;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.toroa.models.sefra.FleetBlock;
import org.toroa.models.sefra.Parameters;
import org.toroa.models.table.CsvTable;
import org.toroa.models.table.Decimals;
import org.toroa.numerics.summary.Summary;
import org.toroa.projection.check.CaptureFit;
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
    private final boolean anyUnobserved;

    SummaryTables(Projection projection) {
        this.projection = projection;
        parameters = projection.posterior().parameters();
        fisheryGroups = projection.assessment().fisheryGroups();
        anyUnobserved = parameters.observedBlocks().size() < parameters.blocks().size();
    }

    byte[] risk() {
        CsvTable table = new CsvTable(header("species", "quantity"));
        for (TaxonRisk risk : projection.taxa()) {
            for (Quantity quantity : Quantity.given(parameters)) {
                table.row(row(risk.summary(quantity), risk.taxon().code(), quantity));
            }
        }
        return table.toBytes();
    }

    byte[] catchability() {
        boolean bySpecies = projection.assessment().model().speciesEffects();
        CsvTable table =
                new CsvTable(bySpecies ? blockHeader("species_group", "species") : blockHeader("species_group"));
        List<String> groups = parameters.catchabilityGroups().names();
        for (FleetBlock block : parameters.blocks()) {
            for (int z = 0; z < groups.size(); z++) {
                String speciesGroup = parameters
                        .speciesGroups()
                        .names()
                        .get(bySpecies ? parameters.speciesGroups().of(z) : z);
                List<Object> keys = bySpecies ? List.of(speciesGroup, groups.get(z)) : List.of(speciesGroup);
                table.row(blockRow(block, keys, parameters.catchability(block.index(), z), block.basis()));
            }
        }
        return table.toBytes();
    }

    /** Ψ is the same in every time block. */
    byte[] liveCapture() {
        CsvTable table = new CsvTable(blockHeader("species_group"));
        List<Integer> observed = parameters.observedFisheries();
        for (FleetBlock block : parameters.blocks()) {
            String proxy =
                    projection.assessment().model().fleet(block.fisheryGroup()).proxy();
            String basis = FleetBlock.basis(observed.contains(block.fishery()), proxy);
            for (int z = 0; z < parameters.speciesGroups().size(); z++) {
                table.row(blockRow(
                        block,
                        List.of(parameters.speciesGroups().names().get(z)),
                        parameters.liveCapture(block.fishery(), z),
                        basis));
            }
        }
        return table.toBytes();
    }

    byte[] identification() {
        CsvTable table = new CsvTable(blockHeader("pi_group", "resolution"));
        for (FleetBlock block : parameters.blocks()) {
            for (int g = 0; g < parameters.piGroups().size(); g++) {
                for (int r = 0; r < parameters.resolutions().size(); r++) {
                    table.row(blockRow(
                            block,
                            List.of(
                                    parameters.piGroups().names().get(g),
                                    parameters.resolutions().get(r)),
                            parameters.identification(block.index(), g, r),
                            block.observed() ? block.basis() : "unobserved: prior"));
                }
            }
        }
        return table.toBytes();
    }

    byte[] dispersion() {
        CsvTable table = new CsvTable(header("parameter"));
        parameters.dispersions().forEach(name -> table.row(row(summary(parameters.dispersion(name)), name)));
        return table.toBytes();
    }

    private List<String> blockHeader(String... keys) {
        List<String> names = header(keys);
        names.add(0, "fishery_group");
        if (parameters.periods() > 1) {
            names.add(1 + keys.length, "period");
        }
        return flagged(names, "basis");
    }

    private List<Object> blockRow(FleetBlock block, List<Object> keys, int parameter, String basis) {
        List<Object> cells = row(summary(parameter), keys.toArray());
        cells.add(0, block.fisheryGroup());
        if (parameters.periods() > 1) {
            cells.add(1 + keys.size(), block.years().label());
        }
        return flagged(cells, basis);
    }

    /** Only a project with something unobserved has the column. */
    private <T> List<T> flagged(List<T> cells, T basis) {
        if (anyUnobserved) {
            cells.add(basis);
        }
        return cells;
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
        CsvTable table = new CsvTable(flagged(header("fishery_group", "species"), "basis"));
        for (int f = 0; f < fisheryGroups.size(); f++) {
            String basis = FleetBlock.basis(parameters.blocks(f));
            for (TaxonRisk risk : projection.taxa()) {
                table.row(flagged(
                        row(
                                Summary.of(risk.deaths().of(f)),
                                fisheryGroups.get(f),
                                risk.taxon().code()),
                        basis));
            }
        }
        return table.toBytes();
    }

    private Summary summary(int parameter) {
        return Summary.of(projection.posterior().of(parameter));
    }

    static List<String> header(String... keys) {
        List<String> names = new ArrayList<>(List.of(keys));
        names.addAll(List.of("mean", "sd", "median", "lower", "upper"));
        return names;
    }

    static List<Object> row(Summary summary, Object... keys) {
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
