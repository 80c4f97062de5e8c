package org.toroa.projection.service;

import com.google.rpc.Code;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.toroa.models.biology.Taxon;
import org.toroa.models.finding.Words;
import org.toroa.models.fishing.EffortUnit;
import org.toroa.models.fishing.Stratum;
import org.toroa.models.grid.Grid;
import org.toroa.platform.api.HeavyReads;
import org.toroa.platform.api.Refusals;
import org.toroa.platform.identity.Caller;
import org.toroa.platform.identity.Sight;
import org.toroa.platform.log.EventLog;
import org.toroa.platform.stage.Published;
import org.toroa.projection.footprint.CellSums;
import org.toroa.projection.footprint.Footprint;
import org.toroa.projection.footprint.Measure;
import org.toroa.proto.projection.v1.GetMapRequest;
import org.toroa.proto.projection.v1.GetMapResponse;

/** Answers GetMap, from the fishery groups whose cells the caller may see. */
final class Mapping {
    /** As many as fit a gRPC client's usual limit. A 1° grid of the world has 64,800. */
    private static final int MOST_CELLS = 100_000;

    private final EventLog log;
    private final Latest<Footprint> footprints;

    Mapping(EventLog log) {
        this.log = log;
        footprints = new Latest<>(log.blobs(), all -> new Footprint(all.cube(), all.projection()));
    }

    GetMapResponse answer(Caller caller, GetMapRequest request) {
        Measure measure = measureOf(request);
        if (request.getMonthsList().stream().anyMatch(month -> month < 1 || month > 12)) {
            throw Refusals.invalid("months", "Give months from 1 to 12, or none for the whole year.");
        }
        Published published = Published.withCube(log, request.getProject(), request.getRevision());
        Sight sight = Sight.of(caller, published.outcome());
        Refusals.requireCells(sight, request.getFisheryGroup());
        return HeavyReads.inTurn(() -> map(footprints.of(published), sight, measure, request))
                .setRevision(published.revision())
                .build();
    }

    private static Measure measureOf(GetMapRequest request) {
        return Stream.of(Measure.values())
                .filter(measure -> measure.toString().equals(request.getMeasure()))
                .findFirst()
                .orElseThrow(() -> Refusals.invalid(
                        "measure",
                        Words.quote(request.getMeasure()) + " cannot be mapped. Give "
                                + Words.either(List.of(Measure.values())) + "."));
    }

    private static GetMapResponse.Builder map(
            Footprint footprint, Sight sight, Measure measure, GetMapRequest request) {
        List<String> seen = footprint.assessment().fisheryGroups().stream()
                .filter(sight::seesCellsOf)
                .toList();
        EffortUnit unit = request.getTrawl() ? EffortUnit.TRAWL_HOURS : EffortUnit.HOOKS;
        Set<String> groups = chosen("fishery_group", request.getFisheryGroup(), seen).stream()
                .filter(group -> !measure.hasUnitOfEffort() || footprint.unitOf(group) == unit)
                .collect(Collectors.toSet());
        Set<Integer> months = Set.copyOf(request.getMonthsList());
        List<String> codes =
                footprint.assessment().taxa().stream().map(Taxon::code).toList();
        List<String> taxa = chosen("species", request.getSpecies(), codes);
        double weight = measure == Measure.RELATIVE_MORTALITY ? 1.0 / taxa.size() : 1;
        CellSums sums = new CellSums();
        double[] byMonth = new double[13];
        ObjDoubleConsumer<Footprint.Patch> add = (patch, value) -> {
            // Fishing with no month is spread evenly, as it is in the fit.
            double share = months.isEmpty() || months.contains(patch.month())
                    ? 1
                    : patch.month() == Stratum.NO_MONTH ? months.size() / 12.0 : 0;
            if (share > 0 && groups.contains(patch.block().fisheryGroup())) {
                sums.add(patch.cell(), value * share * weight);
                byMonth[patch.month()] += Double.isNaN(value) ? 0 : value * share * weight;
            }
        };
        if (measure == Measure.EFFORT) {
            footprint.forEachEffort(add);
        } else {
            taxa.forEach(code -> footprint.forEach(measure, codes.indexOf(code), add));
        }
        return write(sums, byMonth, footprint.grid())
                .addAllFisheryGroups(seen)
                .setHasTrawl(seen.stream().anyMatch(group -> footprint.unitOf(group) == EffortUnit.TRAWL_HOURS));
    }

    /** The one that is named, or all if none is. */
    private static List<String> chosen(String field, String name, List<String> known) {
        if (!name.isEmpty() && !known.contains(name)) {
            throw Refusals.invalid(
                    field,
                    "This revision has no " + field.replace('_', ' ') + " " + Words.quote(name) + ". "
                            + Words.didYouMean(name, known) + "Give another, or none for all.");
        }
        return name.isEmpty() ? known : List.of(name);
    }

    private static GetMapResponse.Builder write(CellSums sums, double[] byMonth, Grid grid) {
        if (sums.size() > MOST_CELLS) {
            throw Refusals.of(
                    Code.RESOURCE_EXHAUSTED,
                    "This map would have more than " + Words.count(MOST_CELLS, "cell")
                            + ". Ask for one fishery group, or one month.");
        }
        GetMapResponse.Builder map = GetMapResponse.newBuilder()
                .setGridDegrees(grid.degrees())
                .setTotal(sums.total())
                .setWithoutPosition(sums.unplaced())
                .setWithoutMonth(byMonth[Stratum.NO_MONTH]);
        Arrays.stream(byMonth, 1, byMonth.length).forEach(map::addByMonth);
        Set<Integer> incomplete = sums.incomplete();
        sums.byCell(1).forEach((cell, value) -> {
            GetMapResponse.Cell.Builder listed =
                    map.addCellsBuilder().setLat(grid.lat(cell)).setLon(grid.lon(cell));
            if (!value.isNaN()) {
                listed.setValue(value).setIncomplete(incomplete.contains(cell));
            }
        });
        return map;
    }
}
