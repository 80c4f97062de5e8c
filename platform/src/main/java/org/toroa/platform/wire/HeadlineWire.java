package org.toroa.platform.wire;

import org.apiguardian.api.API;
import org.toroa.models.method.Results;
import org.toroa.models.method.Work;
import org.toroa.models.project.Settings;
import org.toroa.numerics.summary.Summary;
import org.toroa.projection.document.Listing;
import org.toroa.proto.projection.v1.Estimate;
import org.toroa.proto.projection.v1.HeadlineTable;
import org.toroa.proto.projection.v1.Result;
import org.toroa.proto.projection.v1.SpeciesRisk;

/** A result's headline, as it is stored, served and printed. */
@API(status = API.Status.INTERNAL)
public final class HeadlineWire {
    private HeadlineWire() {}

    public static Result write(long revision, Work work, Results results) {
        Settings settings = work.project();
        Result.Builder headline = Result.newBuilder()
                .setKind(settings.kindName())
                .setName(settings.name())
                .setRevision(revision)
                .addAllSummary(results.summary())
                .addAllConvergenceProblems(results.convergenceProblems())
                .setWarnings(FindingsWire.write(work.findings()));
        if (settings.rules().takesFishing()) {
            headline.setFirstYear(settings.period().firstYear())
                    .setLastYear(settings.period().lastYear());
        }
        if (results.facts().get(Results.MIN_BULK_ESS) instanceof Double draws) {
            headline.setMinBulkEss(draws);
        }
        results.risks().forEach(risk -> headline.addSpecies(write(risk)));
        for (Listing listing : results.headlines()) {
            HeadlineTable.Builder table =
                    HeadlineTable.newBuilder().setCaption(listing.caption()).addAllColumns(listing.columns());
            listing.rows()
                    .forEach(row -> table.addRows(HeadlineTable.Row.newBuilder().addAllCells(row)));
            headline.addHeadlines(table);
        }
        return headline.build();
    }

    public static SpeciesRisk write(Results.Risk risk) {
        return SpeciesRisk.newBuilder()
                .setCode(risk.code())
                .setCommonName(risk.commonName())
                .setDeaths(write(risk.deaths()))
                .setRelativeMortality(write(risk.relativeMortality()))
                .build();
    }

    public static Estimate write(Summary summary) {
        return Estimate.newBuilder()
                .setMedian(summary.median())
                .setLower(summary.lower())
                .setUpper(summary.upper())
                .build();
    }
}
