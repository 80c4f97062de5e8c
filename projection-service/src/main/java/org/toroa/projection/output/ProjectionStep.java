package org.toroa.projection.output;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.toroa.models.finding.Findings;
import org.toroa.models.method.Results;
import org.toroa.models.method.Work;
import org.toroa.models.project.Settings;
import org.toroa.models.sefra.Assessment;
import org.toroa.models.sefra.Draws;
import org.toroa.models.sefra.Parameters;
import org.toroa.models.sefra.SefraMethod;
import org.toroa.models.table.Output;
import org.toroa.projection.outlook.Outlook;
import org.toroa.projection.risk.Projection;
import org.toroa.projection.risk.VariantRun;
import org.toroa.projection.viability.ViabilityTable;
import org.toroa.projection.whatif.WhatIfResults;

/** SEFRA's last step: from the posterior to deaths, risk, viability and what-ifs. */
@API(status = API.Status.INTERNAL)
public final class ProjectionStep implements SefraMethod.Projecting {
    @Override
    public List<Output> outputs() {
        return Stream.of(
                        SummaryTables.TABLES,
                        CubeTables.TABLES,
                        CheckTables.TABLES,
                        SensitivityTables.TABLES,
                        WhatIfResults.TABLES,
                        List.of(ViabilityTable.TABLE, DrawsTable.TABLE))
                .flatMap(List::stream)
                .toList();
    }

    @Override
    public void project(Work work, Results results) throws InterruptedException {
        Consequences fitted = Consequences.of(work);
        Projection own = fitted.projection();
        own.warn(work.findings());
        List<VariantRun> variants = IntStream.range(0, work.project().variants().size())
                .mapToObj(v -> variant(work.project().variants().get(v), work.variant(v)))
                .toList();
        variants.forEach(variant -> variant.warnings().forEach(work.findings()::warn));
        Projection whole = own.with(variants, Outlook.of(own), WhatIfResults.of(own, fitted.cube()));
        new Consequences(whole, fitted.sampling(), fitted.cube()).addTo(results);
    }

    /** It keeps summaries, so only one variant's draws are held at once. */
    private static VariantRun variant(Settings.Variant variant, Work run) {
        Optional<Draws> draws = run.find(SefraMethod.DRAWS);
        if (draws.isEmpty()) {
            // With no failure here, the overlap step refused it, and has warned of that.
            return VariantRun.failed(
                    variant, run.find(Work.FAILURE).map(Findings::errors).orElse(List.of()));
        }
        Assessment assessment = run.get(SefraMethod.ASSESSMENT);
        return VariantRun.fitted(
                variant, assessment, draws.get().posterior(new Parameters(assessment)), run.get(SefraMethod.SAMPLING));
    }
}
