package org.toroa.projection.whatif;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.toroa.models.finding.Words;
import org.toroa.models.study.Node;
import org.toroa.models.table.Decimals;
import org.toroa.projection.risk.TaxonRisk;

/**
 * A change to the fishing, worked out from the same draws. The fit sees only observed effort, so it needs no refit.
 *
 * @param taxa highest relative mortality before the change first
 * @param notes what a reader must know of it, in whole sentences
 */
public record WhatIf(
        List<TaxonChange> taxa, List<FleetEffort> effort, Optional<CellRanking> ranking, List<String> notes) {
    /** One fishery group's effort a year, in thousand hooks or hours. {@code closed} includes {@code displaced}. */
    public record FleetEffort(String fisheryGroup, double before, double closed, double displaced, double after) {}

    /** Takes settings that have passed {@link SefraRules}. Throws BadInputException if this fishing cannot be changed so. */
    public static WhatIf of(Node given, TotalFishing fishing, Reach reach) {
        Change change = new Change(given, fishing, reach);
        double[] factors = change.factors();
        List<TaxonRisk> before = fishing.projection.taxa();
        List<TaxonChange> taxa = fishing.projection.ranked().parallelStream()
                .map(risk -> TaxonChange.of(risk, change.deaths(before.indexOf(risk), factors)))
                .toList();
        Optional<CellRanking> ranking = given.at("rank").ifGiven().map(rank -> CellRanking.of(rank, change, fishing));
        List<String> notes = new ArrayList<>();
        ranking.flatMap(CellRanking::described).ifPresent(notes::add);
        notes.addAll(change.notes);
        List<String> small = taxa.stream()
                .filter(taxon -> taxon.changeInDeaths().median() == 0
                        && taxon.changeInDeaths().mean() != 0)
                .map(taxon -> Decimals.significant(taxon.changeInDeaths().mean(), 2) + " for "
                        + taxon.before().taxon().code())
                .toList();
        if (!small.isEmpty()) {
            notes.add("Deaths are whole birds over the period, so a small change has a median of 0. Its mean a year is "
                    + Words.all(small) + ".");
        }
        if (fishing.projection.isExtrapolated()) {
            notes.add("Some of these deaths are from fishing that had no observers.");
        }
        return new WhatIf(taxa, change.moved(), ranking, notes);
    }
}
