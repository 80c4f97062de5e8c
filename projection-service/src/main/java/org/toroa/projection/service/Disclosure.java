package org.toroa.projection.service;

import java.util.Optional;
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
import org.toroa.projection.output.Consequences;
import org.toroa.projection.output.FindingsTable;
import org.toroa.projection.release.ReadTable;
import org.toroa.projection.release.Release;
import org.toroa.projection.report.ReportAssets;
import org.toroa.proto.log.v1.Audience;
import org.toroa.proto.log.v1.Blob;
import org.toroa.proto.projection.v1.Result;

/**
 * A result as one caller may see it. A part of a table never has the whole one's name, so it cannot be taken for it.
 */
final class Disclosure {
    static final String MEMBERS = "members/";
    private static final String DEATHS_BY_CELL = "deaths-by-cell.csv";

    private static final String OWN = "own-";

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
                .forEach(product ->
                        Job.fileOf(product).ifPresent(name -> (isWhollySeen(name) ? expired : withheld).add(name)));
    }

    private boolean isWhollySeen(String name) {
        return sight.all() || Audiences.of(name, sight.access()) == Audience.AUDIENCE_MEMBERS;
    }

    private void offer(String name, Blob blob) {
        Blob forMembers = published.outcome().getProductsMap().get(Stage.PROJECTION.product(MEMBERS + name));
        if (isWhollySeen(name)) {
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
        Audience audience = Audiences.of(name, sight.access());
        if (audience == Audience.AUDIENCE_OWN_FISHERY_GROUPS) {
            return Optional.of(() -> ReadTable.of(blobs.get(whole)).keeping("fishery_group", sight::seesCellsOf));
        }
        if (audience == Audience.AUDIENCE_OWN_FILES) {
            return Optional.of(() -> ReadTable.of(blobs.get(whole)).keeping("file", sight::seesFile));
        }
        return Optional.ofNullable(
                switch (name) {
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
        Consequences all = Consequences.of(published.work(blobs));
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
