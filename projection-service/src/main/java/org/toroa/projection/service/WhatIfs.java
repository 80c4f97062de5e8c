package org.toroa.projection.service;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.toroa.models.finding.Findings;
import org.toroa.models.finding.Place;
import org.toroa.models.grid.Grid;
import org.toroa.models.sefra.SefraRules;
import org.toroa.models.study.Node;
import org.toroa.models.study.ShapeCheck;
import org.toroa.models.table.Spelling;
import org.toroa.platform.api.HeavyReads;
import org.toroa.platform.api.Refusals;
import org.toroa.platform.identity.Caller;
import org.toroa.platform.identity.Sight;
import org.toroa.platform.log.EventLog;
import org.toroa.platform.stage.Published;
import org.toroa.platform.wire.HeadlineWire;
import org.toroa.projection.release.ReadTable;
import org.toroa.projection.release.Withholding;
import org.toroa.projection.whatif.Reach;
import org.toroa.projection.whatif.TaxonChange;
import org.toroa.projection.whatif.TotalFishing;
import org.toroa.projection.whatif.WhatIf;
import org.toroa.proto.projection.v1.Point;
import org.toroa.proto.projection.v1.WhatIfRequest;
import org.toroa.proto.projection.v1.WhatIfResponse;

/** Answers what-ifs, each within its caller's reach. */
final class WhatIfs {
    private static final Place REQUEST = Place.file("request");
    private static final int RANKED_BY_DEFAULT = 100;
    private static final int MOST_RANKED = 10_000;
    private static final String RELEASED_CELLS = "released-deaths-by-cell.csv";

    private final EventLog log;
    private final Results results;
    private final Latest<TotalFishing> latest;

    WhatIfs(EventLog log, Results results) {
        this.log = log;
        this.results = results;
        latest = new Latest<>(log.blobs(), all -> new TotalFishing(all.projection(), all.cube()));
    }

    WhatIfResponse answer(Caller caller, WhatIfRequest request) {
        Node settings = settings(request);
        Published published = Published.withCube(log, request.getProject(), request.getRevision());
        Sight sight = Sight.of(caller, published.outcome());
        Disclosure disclosed = results.disclosed(caller, published);
        WhatIf whatIf = HeavyReads.inTurn(() -> {
            TotalFishing fishing = latest.of(published);
            return WhatIf.of(
                    settings,
                    fishing,
                    sight.all()
                            ? Reach.ALL
                            : new Reach(sight::seesCellsOf, releasedCells(published, disclosed, fishing.grid())));
        });
        WhatIfResponse.Builder answer = WhatIfResponse.newBuilder().setRevision(published.revision());
        if (!disclosed.result().getConvergenceProblemsList().isEmpty()) {
            answer.addNotes("The fit did not converge. Do not use these figures.");
        }
        if (!sight.all() && (request.hasClose() || request.hasRank())) {
            answer.addNotes(reach(published));
        }
        return write(whatIf, request.getRank().getLimit(), answer.addAllNotes(whatIf.notes()));
    }

    private static String reach(Published published) {
        return "Closures and rankings act only on your own fishery groups' cells"
                + (published.released()
                        ? ", and on the cells that this revision's release shows whole. Others' fishing there closes only all year, for all groups, with its effort removed, and with none of their groups scaled. Its interval is approximate."
                        : ". To act on a release's cells too, ask of the revision that was released.");
    }

    private static Set<Integer> releasedCells(Published published, Disclosure disclosed, Grid grid) {
        if (!published.released()) {
            return Set.of();
        }
        ReadTable map = ReadTable.of(disclosed.file(RELEASED_CELLS));
        return map.rows().stream()
                .filter(row -> map.cell(row, "status").equals(Spelling.of(Withholding.Status.SHOWN)))
                .map(row -> map.position(row, grid))
                .filter(cell -> cell != Grid.NO_CELL)
                .collect(Collectors.toSet());
    }

    /** As toroa.yaml would have it, so that one set of checks serves both. */
    private static Node settings(WhatIfRequest request) {
        Map<String, Object> given = new LinkedHashMap<>();
        if (request.hasClose()) {
            WhatIfRequest.Closure close = request.getClose();
            Map<String, Object> closure = new LinkedHashMap<>();
            closure.put("cells", points(close.getCellsList()));
            closure.put("polygon", points(close.getPolygonList()));
            closure.put("months", close.getMonthsList());
            closure.put("fishery_groups", close.getFisheryGroupsList());
            closure.values().removeIf(List.of()::equals);
            closure.put("effort", close.getEffort().isEmpty() ? "remove" : close.getEffort());
            given.put("close", closure);
        }
        given.put("scale_effort", request.getScaleEffortMap());
        given.put("scale_catchability", request.getScaleCatchabilityMap());
        if (request.hasRank()) {
            WhatIfRequest.Rank rank = request.getRank();
            if (rank.getLimit() < 0 || rank.getLimit() > MOST_RANKED) {
                throw Refusals.invalid("rank.limit", "Give a limit from 0 to " + MOST_RANKED + ".");
            }
            given.put(
                    "rank",
                    rank.hasThreshold()
                            ? Map.of("species", rank.getSpecies(), "threshold", rank.getThreshold())
                            : Map.of("species", rank.getSpecies()));
        }
        Findings findings = new Findings();
        Node settings = ShapeCheck.of(node("", given), SefraRules.ONE_WHAT_IF, findings);
        findings.stopOnErrors();
        SefraRules.checkWhatIf(settings, findings);
        findings.stopOnErrors();
        return settings;
    }

    private static List<Map<String, Object>> points(List<Point> points) {
        return points.stream()
                .map(point -> Map.<String, Object>of(
                        "lat", point.hasLat() ? point.getLat() : "", "lon", point.hasLon() ? point.getLon() : ""))
                .toList();
    }

    private static Node node(String key, Object value) {
        Node at = Node.absent(key, REQUEST);
        if (value instanceof Map<?, ?> section) {
            Map<String, Node> fields = new TreeMap<>();
            section.forEach((name, entry) -> fields.put(name.toString(), node(at.keyOf(name.toString()), entry)));
            return Node.section(key, REQUEST, fields);
        }
        return value instanceof List<?> items
                ? Node.list(
                        key,
                        REQUEST,
                        IntStream.range(0, items.size())
                                .mapToObj(i -> node(at.keyOf(Integer.toString(i + 1)), items.get(i)))
                                .toList())
                : Node.value(key, REQUEST, value.toString());
    }

    private static WhatIfResponse write(WhatIf whatIf, int limit, WhatIfResponse.Builder answer) {
        for (TaxonChange taxon : whatIf.taxa()) {
            answer.addSpeciesBuilder()
                    .setBefore(HeadlineWire.write(taxon.before().headline()))
                    .setDeaths(HeadlineWire.write(taxon.deaths()))
                    .setRelativeMortality(HeadlineWire.write(taxon.relativeMortality()))
                    .setChangeInDeaths(HeadlineWire.write(taxon.changeInDeaths()))
                    .setChangeInRelativeMortality(HeadlineWire.write(taxon.changeInRelativeMortality()));
        }
        whatIf.effort()
                .forEach(fleet -> answer.addEffortBuilder()
                        .setFisheryGroup(fleet.fisheryGroup())
                        .setBefore(fleet.before())
                        .setClosed(fleet.closed())
                        .setDisplaced(fleet.displaced())
                        .setAfter(fleet.after()));
        whatIf.ranking().ifPresent(ranking -> {
            answer.setRankedInAll(ranking.ranked().size());
            ranking.ranked().stream()
                    .limit(limit == 0 ? RANKED_BY_DEFAULT : limit)
                    .forEach(cell -> answer.addRankedBuilder()
                            .setLat(cell.lat())
                            .setLon(cell.lon())
                            .setMonth(cell.month())
                            .setThousandHooks(cell.thousandHooks())
                            .setRelativeMortality(cell.relativeMortality()));
            ranking.cut().ifPresent(cut -> {
                answer.getCutBuilder().setEvenShare(cut.evenShare());
                cut.closed().ifPresent(answer.getCutBuilder()::setRankedToClose);
            });
        });
        return answer.build();
    }
}
