package org.toroa.projection.service;

import io.vertx.core.json.JsonArray;
import io.vertx.core.json.JsonObject;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.toroa.platform.api.Refusals;
import org.toroa.platform.identity.Caller;
import org.toroa.platform.log.EventLog;
import org.toroa.platform.log.Topic;
import org.toroa.platform.stage.Published;
import org.toroa.proto.common.v1.CommonProto.Finding;
import org.toroa.proto.projection.v1.DiffRequest;
import org.toroa.proto.projection.v1.DiffResponse;
import org.toroa.proto.projection.v1.Estimate;
import org.toroa.proto.projection.v1.HeadlineTable;
import org.toroa.proto.projection.v1.Result;
import org.toroa.proto.projection.v1.SettingChange;
import org.toroa.proto.projection.v1.SpeciesChange;

/** What changed between two results. */
record Comparison(EventLog log, Results results) {
    /** A median's standard error is √(π/2) sd / √ESS, and a 95% interval is 3.92 sd wide. */
    private static final double MEDIAN_ERROR_PER_WIDTH = Math.sqrt(Math.PI / 2) / 3.92;

    private static final double STANDARD_ERRORS = 3;

    DiffResponse of(Caller caller, DiffRequest request) {
        String project = request.getProject();
        Published later = Published.good(log, project, request.getToRevision());
        long from = request.getFromRevision() != 0
                ? request.getFromRevision()
                : log.history(Topic.RESULTS).state().goodBefore(project, later.revision());
        if (from == 0) {
            throw Refusals.notFound("Revision " + later.revision()
                    + " is the project's first result, so there is none to compare it with.");
        }
        Disclosure before = results.disclosed(caller, Published.good(log, project, from));
        Disclosure after = results.disclosed(caller, later);
        Result one = before.result();
        Result other = after.result();
        DiffResponse.Builder diff = DiffResponse.newBuilder()
                .setFromRevision(from)
                .setToRevision(later.revision())
                .addAllSpecies(species(one, other))
                .addAllWarningsAdded(onlyIn(other, one))
                .addAllWarningsGone(onlyIn(one, other))
                .setConverged(one.getConvergenceProblemsCount() + other.getConvergenceProblemsCount() == 0);
        return diff.addAllSettings(changes(settings(before), settings(after)))
                .addAllFigures(changes(figures(one), figures(other)))
                .build();
    }

    private static List<SettingChange> changes(Map<String, String> was, Map<String, String> is) {
        return Stream.concat(was.keySet().stream(), is.keySet().stream())
                .distinct()
                .sorted()
                .filter(key -> !was.getOrDefault(key, "").equals(is.getOrDefault(key, "")))
                .map(key -> SettingChange.newBuilder()
                        .setKey(key)
                        .setFrom(was.getOrDefault(key, ""))
                        .setTo(is.getOrDefault(key, ""))
                        .build())
                .toList();
    }

    /** Each cell of the headline tables, by the names of its row and its column. */
    private static Map<String, String> figures(Result result) {
        Map<String, String> cells = new TreeMap<>();
        for (HeadlineTable table : result.getHeadlinesList()) {
            for (HeadlineTable.Row row : table.getRowsList()) {
                for (int i = 1; i < row.getCellsCount(); i++) {
                    cells.merge(
                            row.getCells(0) + ", " + table.getColumns(i),
                            row.getCells(i),
                            (first, next) -> first + "; " + next);
                }
            }
        }
        return cells;
    }

    private static List<SpeciesChange> species(Result before, Result after) {
        SortedMap<String, SpeciesChange.Builder> changes = new TreeMap<>();
        before.getSpeciesList()
                .forEach(risk -> changes.computeIfAbsent(risk.getCode(), code -> SpeciesChange.newBuilder())
                        .setFrom(risk));
        after.getSpeciesList()
                .forEach(risk -> changes.computeIfAbsent(risk.getCode(), code -> SpeciesChange.newBuilder())
                        .setTo(risk));
        double fewestDraws = Math.min(before.getMinBulkEss(), after.getMinBulkEss());
        return changes.values().stream()
                .map(change -> change.setBeyondSamplingNoise(!change.hasFrom()
                                || !change.hasTo()
                                || differ(
                                        change.getFrom().getDeaths(),
                                        change.getTo().getDeaths(),
                                        fewestDraws)
                                || differ(
                                        change.getFrom().getRelativeMortality(),
                                        change.getTo().getRelativeMortality(),
                                        fewestDraws))
                        .build())
                .sorted(Comparator.comparingDouble(change ->
                        -Math.abs(change.getTo().getRelativeMortality().getMedian()
                                - change.getFrom().getRelativeMortality().getMedian())))
                .toList();
    }

    /** If the effective draws are not known, no change is put down to noise. */
    private static boolean differ(Estimate one, Estimate other, double effectiveDraws) {
        double change = Math.abs(one.getMedian() - other.getMedian());
        double width = Math.hypot(one.getUpper() - one.getLower(), other.getUpper() - other.getLower());
        return change
                > (effectiveDraws > 0
                        ? STANDARD_ERRORS * MEDIAN_ERROR_PER_WIDTH * width / Math.sqrt(effectiveDraws)
                        : 0);
    }

    private static List<Finding> onlyIn(Result one, Result other) {
        List<Finding> others = other.getWarnings().getFindingsList();
        return one.getWarnings().getFindingsList().stream()
                .filter(warning -> !others.contains(warning))
                .toList();
    }

    private static Map<String, String> settings(Disclosure result) {
        JsonObject run = new JsonObject(new String(result.file("run.json"), StandardCharsets.UTF_8));
        Map<String, String> settings = new TreeMap<>(Map.of("version", run.getString("version")));
        flatten("", run.getJsonObject("settings"), settings);
        return settings;
    }

    private static void flatten(String prefix, JsonObject section, Map<String, String> flat) {
        for (String key : section.fieldNames()) {
            Object value = section.getValue(key);
            if (value instanceof JsonObject inner) {
                flatten(prefix + key + ".", inner, flat);
            } else if (key.equals("reading") && value instanceof JsonArray rules) {
                rules.forEach(rule -> flat.put(
                        rule.toString().replaceFirst("=.*", ""), rule.toString().replaceFirst("[^=]*=", "")));
            } else {
                flat.put(prefix + key, String.valueOf(value));
            }
        }
    }
}
