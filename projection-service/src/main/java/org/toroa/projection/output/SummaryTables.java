package org.toroa.projection.output;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.toroa.models.method.OutputTables;
import org.toroa.models.sefra.FleetBlock;
import org.toroa.models.sefra.Parameters;
import org.toroa.models.table.Audience;
import org.toroa.models.table.CsvTable;
import org.toroa.models.table.Decimals;
import org.toroa.models.table.Output;
import org.toroa.numerics.summary.Summary;
import org.toroa.projection.check.CaptureFit;
import org.toroa.projection.risk.Projection;
import org.toroa.projection.risk.Quantity;
import org.toroa.projection.risk.TaxonRisk;

/** The tables whose rows each summarise one quantity's draws. */
final class SummaryTables {
    private static final Output RISK = Output.of(
                    "risk.csv",
                    Audience.MEMBERS,
                    "Each taxon's deaths and risk, with a row for each of [these"
                            + " quantities](results.md#quantities-in-riskcsv). Birds are counted per year, as a mean over"
                            + " the period.")
            .text("species", "quantity")
            .summaryIn("");
    private static final Output DEATHS_BY_FISHERY = Output.of(
                    "deaths-by-fishery.csv",
                    Audience.MEMBERS,
                    "The deaths that each fishery group causes. Their means add up to those of risk.csv, but"
                            + " their medians do not. If some fishing was [unobserved](method.md#unobserved-fleets), there"
                            + " is a column `basis`. It is `observed`, or `unobserved:` and where the figure comes from.")
            .text("fishery_group", "species")
            .summaryIn("birds a year")
            .optional(Output.Type.TEXT, "", "basis");
    private static final Output CATCHABILITY = Output.of(
                    "catchability.csv",
                    Audience.MEMBERS,
                    "The catchability q. A model with species effects has the column `species`. One with time"
                            + " blocks has `period`, such as `2012-2016`. `basis` is as in deaths-by-fishery.csv.")
            .text("fishery_group", "species_group")
            .optional(Output.Type.TEXT, "", "species", "period")
            .summaryIn("captures per thousand hooks or hours per bird per km²")
            .optional(Output.Type.TEXT, "", "basis");
    private static final Output LIVE_CAPTURE = Output.of(
                    "live-capture.csv",
                    Audience.MEMBERS,
                    "The chance Ψ that a captured bird is alive. It is the same in every time block. `period` and"
                            + " `basis` are as in catchability.csv.")
            .text("fishery_group", "species_group")
            .optional(Output.Type.TEXT, "", "period")
            .summaryIn("")
            .optional(Output.Type.TEXT, "", "basis");
    private static final Output IDENTIFICATION = Output.of(
                    "identification.csv",
                    Audience.MEMBERS,
                    "The π vectors: the share of captures that is identified at each resolution. `period` and"
                            + " `basis` are as in catchability.csv.")
            .text("fishery_group", "pi_group", "resolution")
            .optional(Output.Type.TEXT, "", "period")
            .summaryIn("")
            .optional(Output.Type.TEXT, "", "basis");
    private static final Output CAPTURES_FIT = Output.of(
                    "annual-captures-fit.csv",
                    Audience.MEMBERS,
                    "The captures that observers saw, beside a summary of those that the model expects them to"
                            + " see. `predictive_lower` and `predictive_upper` are the 95% interval of a new count."
                            + " `observed_in_period` is the number of birds seen in all the years. A fishery group that was"
                            + " never observed has no rows.")
            .text("fishery_group", "code")
            .numbersIn("birds a year", "observed")
            .summaryIn("birds a year")
            .numbersIn("birds a year", "predictive_lower", "predictive_upper")
            .whole("observed_in_period");
    private static final Output DISPERSION = Output.of(
                    "dispersion.csv",
                    Audience.MEMBERS,
                    "The parameters `species_effect_sd`, `clustering` and `year_cv`, if the model is a"
                            + " [variant](method.md#variants) that has them.")
            .text("parameter")
            .summaryIn("");

    static final List<Output> TABLES =
            List.of(RISK, DEATHS_BY_FISHERY, CATCHABILITY, LIVE_CAPTURE, IDENTIFICATION, CAPTURES_FIT, DISPERSION);

    /** Far past Monte Carlo error, so that sums and differences of printed figures still agree. */
    private static final int DIGITS = 10;

    private final Projection projection;
    private final Parameters parameters;
    private final List<String> fisheryGroups;
    private final boolean anyUnobserved;

    SummaryTables(Projection projection) {
        this.projection = projection;
        parameters = projection.parameters();
        fisheryGroups = projection.assessment().fisheryGroups();
        anyUnobserved = parameters.observedBlocks().size() < parameters.blocks().size();
    }

    void addTo(OutputTables tables) {
        tables.add(RISK, this::risk);
        tables.add(DEATHS_BY_FISHERY, this::deathsByFishery);
        tables.add(CATCHABILITY, this::catchability);
        tables.add(LIVE_CAPTURE, this::liveCapture);
        tables.add(IDENTIFICATION, this::identification);
        tables.add(CAPTURES_FIT, this::annualCapturesFit);
        tables.add(DISPERSION, this::dispersion);
    }

    private byte[] risk() {
        CsvTable table = RISK.begin();
        for (TaxonRisk risk : projection.taxa()) {
            for (Quantity quantity : Quantity.given(parameters)) {
                table.row(row(risk.summary(quantity), risk.taxon().code(), quantity));
            }
        }
        return table.toBytes();
    }

    private byte[] catchability() {
        boolean bySpecies = projection.assessment().model().speciesEffects();
        CsvTable table = begin(CATCHABILITY, bySpecies);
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

    private byte[] liveCapture() {
        CsvTable table = begin(LIVE_CAPTURE, false);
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

    private byte[] identification() {
        CsvTable table = begin(IDENTIFICATION, false);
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

    private byte[] dispersion() {
        CsvTable table = DISPERSION.begin();
        parameters.dispersions().forEach(name -> table.row(row(summary(parameters.dispersion(name)), name)));
        return table.toBytes();
    }

    /** Only a project with time blocks has their column, and only one with something unobserved has a basis. */
    private CsvTable begin(Output table, boolean bySpecies) {
        return table.beginWith(List.of(
                bySpecies ? "species" : "", parameters.periods() > 1 ? "period" : "", anyUnobserved ? "basis" : ""));
    }

    private List<Object> blockRow(FleetBlock block, List<Object> keys, int parameter, String basis) {
        List<Object> cells = row(summary(parameter), keys.toArray());
        cells.add(0, block.fisheryGroup());
        if (parameters.periods() > 1) {
            cells.add(1 + keys.size(), block.years().label());
        }
        return flagged(cells, basis);
    }

    private List<Object> flagged(List<Object> cells, String basis) {
        if (anyUnobserved) {
            cells.add(basis);
        }
        return cells;
    }

    private byte[] annualCapturesFit() {
        CsvTable table = CAPTURES_FIT.begin();
        for (CaptureFit fit : projection.captures()) {
            List<Object> row = row(fit.expected(), fit.fisheryGroup(), fit.code(), rounded(fit.observed()));
            row.addAll(List.of(
                    rounded(fit.predicted().lower()), rounded(fit.predicted().upper()), fit.observedInPeriod()));
            table.row(row);
        }
        return table.toBytes();
    }

    private byte[] deathsByFishery() {
        CsvTable table = begin(DEATHS_BY_FISHERY, false);
        for (int f = 0; f < fisheryGroups.size(); f++) {
            String basis = FleetBlock.basis(parameters.blocks(f));
            for (TaxonRisk risk : projection.taxa()) {
                Summary deaths = Summary.of(risk.deaths().of(f));
                table.row(flagged(row(deaths, fisheryGroups.get(f), risk.taxon().code()), basis));
            }
        }
        return table.toBytes();
    }

    private Summary summary(int parameter) {
        return Summary.of(projection.posterior().of(parameter));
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
