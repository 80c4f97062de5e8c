package org.toroa.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;
import org.toroa.models.finding.Words;
import org.toroa.models.table.Decimals;
import org.toroa.platform.wire.FindingsWire;
import org.toroa.proto.common.v1.CommonProto;
import org.toroa.proto.ingest.v1.SubmissionRecord;
import org.toroa.proto.projection.v1.DiffResponse;
import org.toroa.proto.projection.v1.Estimate;
import org.toroa.proto.projection.v1.SettingChange;
import org.toroa.proto.projection.v1.SpeciesChange;
import org.toroa.proto.projection.v1.SpeciesRisk;

/** What diff prints. */
final class Changes {
    private static final int DIGITS = 3;

    private Changes() {}

    static List<String> of(String project, DiffResponse diff, List<SubmissionRecord> between) {
        List<String> lines = new ArrayList<>();
        lines.add(project + ", revision " + diff.getFromRevision() + " -> " + diff.getToRevision()
                + (diff.getSpeciesList().isEmpty() ? "" : ": medians")
                + (diff.getConverged() ? "" : " (NOT CONVERGED)"));
        lines.add("");
        lines.addAll(
                diff.getSpeciesList().isEmpty()
                        ? List.of("Changed: " + Words.count(diff.getFiguresCount(), "headline figure") + ".")
                        : species(diff.getSpeciesList()));
        section(lines, "Figures:", diff.getFiguresList().stream().map(Changes::line));
        section(lines, "Settings:", diff.getSettingsList().stream().map(Changes::line));
        section(lines, "New warnings:", warnings(diff.getWarningsAddedList()));
        section(lines, "Warnings that are gone:", warnings(diff.getWarningsGoneList()));
        section(lines, "Submissions between:", between.stream().flatMap(submission -> Deeds.of(submission).stream()));
        return lines;
    }

    private static List<String> species(List<SpeciesChange> changes) {
        TextTable table = new TextTable("code", "taxon", "deaths a year", "relative mortality", "change");
        boolean anyNoise = false;
        for (SpeciesChange change : changes) {
            SpeciesRisk taxon = change.hasTo() ? change.getTo() : change.getFrom();
            boolean noise = change.hasFrom()
                    && change.hasTo()
                    && !change.getBeyondSamplingNoise()
                    && !change.getFrom().equals(change.getTo());
            anyNoise |= noise;
            table.add(
                    taxon.getCode(),
                    taxon.getCommonName(),
                    medians(change, SpeciesRisk::getDeaths),
                    medians(change, SpeciesRisk::getRelativeMortality),
                    proportion(change) + (noise ? " ~" : ""));
        }
        List<String> lines = new ArrayList<>(table.linesFolding(1));
        lines.add("");
        lines.add("Change is in relative mortality." + (anyNoise ? " ~ marks one that is within sampling noise." : ""));
        return lines;
    }

    private static String medians(SpeciesChange change, Function<SpeciesRisk, Estimate> quantity) {
        Function<SpeciesRisk, String> median =
                risk -> Decimals.significant(quantity.apply(risk).getMedian(), DIGITS);
        return (change.hasFrom() ? median.apply(change.getFrom()) : "-") + " -> "
                + (change.hasTo() ? median.apply(change.getTo()) : "-");
    }

    private static String proportion(SpeciesChange change) {
        if (!change.hasFrom() || !change.hasTo()) {
            return change.hasTo() ? "new" : "gone";
        }
        double from = change.getFrom().getRelativeMortality().getMedian();
        double to = change.getTo().getRelativeMortality().getMedian();
        if (from == to) {
            return "none";
        }
        return from == 0 ? "from 0" : String.format(Locale.ROOT, "%+.1f%%", 100 * (to - from) / from);
    }

    private static String line(SettingChange change) {
        return "  " + change.getKey() + ": " + setting(change.getFrom()) + " -> " + setting(change.getTo());
    }

    private static String setting(String value) {
        return value.isEmpty() ? "(not set)" : value;
    }

    private static Stream<String> warnings(List<CommonProto.Finding> warnings) {
        return warnings.stream()
                .map(warning ->
                        CommonProto.Findings.newBuilder().addFindings(warning).build())
                .flatMap(one -> FindingsWire.read(one).warnings().stream())
                .map(warning -> "  " + warning);
    }

    private static void section(List<String> lines, String heading, Stream<String> content) {
        List<String> body = content.toList();
        if (!body.isEmpty()) {
            lines.add("");
            lines.add(heading);
            lines.addAll(body);
        }
    }
}
