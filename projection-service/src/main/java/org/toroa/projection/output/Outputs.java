package org.toroa.projection.output;

import java.util.List;
import java.util.function.Supplier;
import org.toroa.models.cube.Cube;
import org.toroa.models.fishing.Coverage;
import org.toroa.projection.report.Report;
import org.toroa.projection.report.Run;
import org.toroa.projection.risk.Projection;
import org.toroa.projection.risk.VariantRun;

/** The files of a SEFRA result. docs/results.md describes them. */
public final class Outputs {
    /** A {@code bulky} file is kept only while its revision is recent or pinned; the others are kept for ever. */
    public record Output(String name, boolean bulky, Supplier<byte[]> content) {}

    private Outputs() {}

    public static List<Output> of(Run run, Projection projection, Cube cube) {
        SummaryTables summaries = new SummaryTables(projection);
        CubeTables sums = new CubeTables(cube, projection);
        CheckTables checks = new CheckTables(projection.checks());
        SensitivityTables variants = new SensitivityTables(VariantRun.sideBySide(projection, run.sampling()));
        boolean byCell = projection.assessment().settings().overlapByCell();
        return List.of(
                new Output("risk.csv", false, summaries::risk),
                new Output("catchability.csv", false, summaries::catchability),
                new Output("live-capture.csv", false, summaries::liveCapture),
                new Output("identification.csv", false, summaries::identification),
                new Output("annual-captures-fit.csv", false, summaries::annualCapturesFit),
                new Output("dispersion.csv", false, summaries::dispersion),
                new Output("prior-posterior.csv", false, checks::priorPosterior),
                new Output("predictive-checks.csv", false, checks::predictive),
                new Output("loo.csv", false, checks::leaveOneOut),
                new Output("sensitivity.csv", false, variants::sensitivity),
                new Output("model-comparison.csv", false, variants::comparison),
                new Output(
                        "viability.csv",
                        false,
                        () -> projection.outlook().table().toBytes()),
                new Output("what-if.csv", false, projection.whatIfs()::risk),
                new Output("what-if-effort.csv", false, projection.whatIfs()::effort),
                new Output("what-if-ranking.csv", true, projection.whatIfs()::ranking),
                new Output("deaths-by-fishery.csv", false, summaries::deathsByFishery),
                new Output("deaths-by-cell.csv", false, () -> sums.deathsByCell(false)),
                new Output("deaths-by-cell-and-month.csv", true, () -> sums.deathsByCell(true)),
                new Output("overlap-observed.csv", byCell, () -> sums.overlap(Coverage.OBSERVED, byCell)),
                new Output("overlap-total.csv", byCell, () -> sums.overlap(Coverage.TOTAL, byCell)),
                new Output("findings.csv", false, () -> FindingsTable.of(run.warnings(projection.assessment()))),
                new Output("run.json", false, () -> RunRecord.of(run, projection)),
                new Output("report.html", false, () -> Report.of(run, projection, cube)),
                new Output("draws.csv", true, () -> DrawsTable.of(projection)));
    }
}
