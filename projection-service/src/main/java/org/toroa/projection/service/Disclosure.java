package org.toroa.projection.service;

import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.toroa.models.finding.Words;
import org.toroa.models.study.ProjectKind;
import org.toroa.platform.api.HeavyReads;
import org.toroa.platform.api.Refusals;
import org.toroa.platform.identity.Sight;
import org.toroa.platform.log.BatchKey;
import org.toroa.platform.log.Blobs;
import org.toroa.platform.log.History;
import org.toroa.platform.stage.Job;
import org.toroa.platform.stage.Published;
import org.toroa.platform.stage.Stage;
import org.toroa.platform.wire.FindingsWire;
import org.toroa.projection.output.FindingsTable;
import org.toroa.projection.release.ReadTable;
import org.toroa.projection.release.Release;
import org.toroa.projection.report.ReportAssets;
import org.toroa.proto.log.v1.Blob;
import org.toroa.proto.projection.v1.Result;

/**
 * A result as one caller may see it. A file that is not listed here is the administrator's alone. A part of a table
 * never has the whole one's name, so it cannot be taken for it.
 */
final class Disclosure {
    static final String MEMBERS = "members/";
    static final String DEATHS_BY_CELL = "deaths-by-cell.csv";

    private static final String OWN = "own-";
    private static final String RELEASED = "released-";

    /** Estimates for whole fleets and populations. */
    private static final Set<String> FOR_ALL = Set.of(
            "risk.csv",
            "catchability.csv",
            "live-capture.csv",
            "identification.csv",
            "annual-captures-fit.csv",
            "deaths-by-fishery.csv",
            "dispersion.csv",
            "prior-posterior.csv",
            "predictive-checks.csv",
            "sensitivity.csv",
            "model-comparison.csv",
            "viability.csv",
            "draws.csv");

    /** These list findings or files, so the projection stage writes each a second time. */
    private static final Set<String> WITH_MEMBERS_VERSION = Set.of("findings.csv", "run.json", "report.html");

    /** Exact sums over cells. Those of two revisions would give away the cell of the trip between them. */
    private static final Set<String> BY_FISHERY_GROUP = Set.of(
            "overlap-observed.csv",
            "overlap-total.csv",
            "raised-effort.csv",
            "loo.csv",
            "zero-overlap-captures.csv",
            "population-in-fished-cells.csv");

    private final Blobs blobs;
    private final Published published;
    private final Sight sight;
    private final SortedMap<String, Supplier<byte[]>> files = new TreeMap<>();
    private final SortedSet<String> withheld = new TreeSet<>();
    private final SortedSet<String> expired = new TreeSet<>();

    Disclosure(Blobs blobs, Published published, Sight sight) {
        this.blobs = blobs;
        this.published = published;
        this.sight = sight;
        published
                .outcome()
                .getProductsMap()
                .forEach((product, blob) -> Job.fileOf(product).ifPresent(name -> offer(name, blob)));
        published
                .expired()
                .forEach(product -> Job.fileOf(product)
                        .ifPresent(name -> (sight.all() || FOR_ALL.contains(name) ? expired : withheld).add(name)));
    }

    static boolean hasMembersVersion(String file) {
        return WITH_MEMBERS_VERSION.contains(file);
    }

    private void offer(String name, Blob blob) {
        Blob forMembers = published.outcome().getProductsMap().get(Stage.PROJECTION.product(MEMBERS + name));
        if (sight.all()
                || FOR_ALL.contains(name)
                || name.startsWith(RELEASED)
                || sight.access().getOpenResultsList().contains(name)) {
            files.put(name, () -> blobs.get(blob));
            return;
        }
        if (forMembers != null) {
            files.put(name, () -> blobs.get(forMembers));
        } else {
            withheld.add(name);
        }
        if (!sight.agency().isEmpty()) {
            ownPart(name, blob).ifPresent(part -> files.put(OWN + name, part));
        }
    }

    private Optional<Supplier<byte[]>> ownPart(String name, Blob whole) {
        if (BY_FISHERY_GROUP.contains(name)) {
            return Optional.of(() -> ReadTable.of(blobs.get(whole)).keeping("fishery_group", sight::seesCellsOf));
        }
        return Optional.ofNullable(
                switch (name) {
                    case "inputs.csv" -> () -> ReadTable.of(blobs.get(whole)).keeping("file", sight::seesFile);
                    case "findings.csv" -> this::ownFindings;
                    case DEATHS_BY_CELL ->
                        published.expired().isEmpty() ? () -> HeavyReads.inTurn(this::ownDeaths) : null;
                    default -> null;
                });
    }

    private byte[] ownFindings() {
        return FindingsTable.of(FindingsWire.read(result().getWarnings()).warnings().stream()
                .filter(warning -> BatchKey.agencyOf(warning.place().file()).isPresent())
                .toList());
    }

    private byte[] ownDeaths() {
        Consequences all = Consequences.of(blobs, published.outcome());
        return all.deathsByCell(Release.part(all.cube(), stratum -> sight.seesCellsOf(stratum.fisheryGroup())));
    }

    Result result() {
        Result stored = ProjectionStage.HEADLINE.read(blobs, published.outcome());
        // SEFRA's summary is of its what-ifs, which act on every agency's cells.
        return (sight.all() || stored.getSpeciesList().isEmpty()
                        ? stored.toBuilder()
                        : stored.toBuilder().clearSummary())
                .setKind(stored.getKind().isEmpty() ? ProjectKind.SEFRA.toString() : stored.getKind())
                .setWarnings(FindingsWire.write(sight.narrow(FindingsWire.read(stored.getWarnings()))))
                .addAllFiles(files.keySet())
                .addAllFilesWithheld(withheld)
                .addAllFilesExpired(expired)
                .setPinned(published.pinned())
                .setReleased(published.released())
                .build();
    }

    byte[] file(String name) {
        Supplier<byte[]> file = files.get(name);
        if (file != null) {
            return name.equals("report.html") ? ReportAssets.complete(file.get()) : file.get();
        }
        if (withheld.contains(name)) {
            throw Refusals.denied(name + " shows other agencies' fishing, so only the project's administrator sees it."
                    + (files.containsKey(OWN + name) ? " Your own part is " + OWN + name + "." : ""));
        }
        throw Refusals.notFound(
                expired.contains(name)
                        ? name + " is kept for pinned revisions and the last " + History.RECENT + " others."
                        : "This result has no " + Words.quote(name) + ". It has " + String.join(", ", files.keySet())
                                + ".");
    }
}
