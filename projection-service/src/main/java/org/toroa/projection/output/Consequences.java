package org.toroa.projection.output;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apiguardian.api.API;
import org.toroa.models.cube.Cube;
import org.toroa.models.method.OutputTables;
import org.toroa.models.method.Results;
import org.toroa.models.method.Work;
import org.toroa.models.sefra.Assessment;
import org.toroa.models.sefra.FleetBlock;
import org.toroa.models.sefra.Parameters;
import org.toroa.models.sefra.Sampling;
import org.toroa.models.sefra.SefraMethod;
import org.toroa.numerics.diagnostics.Convergence;
import org.toroa.projection.check.CrossValidation;
import org.toroa.projection.report.RiskStory;
import org.toroa.projection.report.SettingsTree;
import org.toroa.projection.risk.Projection;
import org.toroa.projection.risk.VariantRun;
import org.toroa.projection.viability.ViabilityTable;
import org.toroa.projection.whatif.WhatIfResults;

/** What follows from a SEFRA revision's cube and fit. The same parts always give the same. */
@API(status = API.Status.INTERNAL)
public record Consequences(Projection projection, Sampling sampling, Cube cube) {
    /** The projection's warnings are the work's. */
    public static Consequences of(Work work) {
        Assessment stored = work.get(SefraMethod.ASSESSMENT);
        Assessment assessment = new Assessment(
                stored.settings(),
                stored.fisheryGroups(),
                stored.taxa(),
                stored.codes(),
                stored.sums(),
                work.findings(),
                stored.inputSha256());
        Projection projection =
                Projection.of(assessment, work.get(SefraMethod.DRAWS).posterior(new Parameters(assessment)));
        return new Consequences(projection, work.get(SefraMethod.SAMPLING), work.get(SefraMethod.CUBE));
    }

    /** deaths-by-cell.csv. Deaths are linear in overlap, so any part of the cube has its own. */
    public byte[] deathsByCell(Cube part) {
        return new CubeTables(part, projection).deathsByCell(false);
    }

    /** Its tables, headline, report and facts. */
    public void addTo(Results results) {
        OutputTables tables = results.outputs();
        new SummaryTables(projection).addTo(tables);
        new CubeTables(cube, projection).addTo(tables);
        new CheckTables(projection.checks()).addTo(tables);
        new SensitivityTables(VariantRun.sideBySide(projection, sampling)).addTo(tables);
        projection.whatIfs().addTo(tables);
        tables.add(ViabilityTable.TABLE, () -> projection.outlook().table().toBytes());
        tables.add(DrawsTable.TABLE, () -> DrawsTable.of(projection));

        projection.ranked().forEach(risk -> results.risks().add(risk.headline()));
        results.summary().addAll(projection.whatIfs().summary());
        results.convergenceProblems().addAll(sampling.convergence().problems());
        results.tell(reader -> reader == Results.Reader.ADMINISTRATOR
                ? RiskStory.of(projection, sampling, cube)
                : RiskStory.of(
                        projection.with(projection.variants(), projection.outlook(), WhatIfResults.NONE),
                        sampling,
                        new Cube(cube.grid(), List.of(), List.of(), List.of())));
        addSampling(results.facts());
        addChecks(results.facts());
    }

    private void addSampling(Map<String, Object> facts) {
        Convergence convergence = sampling.convergence();
        facts.put("sampling_seconds", sampling.seconds());
        facts.put("gradients", sampling.gradients());
        facts.put("attempts", sampling.attempts());
        facts.put(Results.MIN_BULK_ESS, convergence.minBulkEss());
        facts.put("min_tail_ess", convergence.minTailEss());
        facts.put("max_rhat", convergence.maxRhat());
        facts.put("min_bfmi", convergence.minBfmi());
        facts.put("divergences", convergence.divergences());
    }

    private void addChecks(Map<String, Object> facts) {
        facts.put(
                "unobserved",
                projection.parameters().blocks().stream()
                        .filter(FleetBlock::isExtrapolated)
                        .map(block -> SettingsTree.map(
                                "fishery_group",
                                block.fisheryGroup(),
                                "period",
                                block.years().label(),
                                "basis",
                                block.basis()))
                        .toList());
        CrossValidation loo = projection.checks().crossValidation();
        facts.put("priors_moved", projection.checks().moved().size());
        facts.put("dispersion_p_value", projection.checks().dispersion().pValue());
        facts.put("elpd_loo", loo.elpd());
        facts.put("high_pareto_k", loo.unreliable());
        Map<String, Object> statuses = new LinkedHashMap<>();
        projection.variants().forEach(run -> statuses.put(run.name(), run.status()));
        facts.put("variants", statuses);
    }
}
