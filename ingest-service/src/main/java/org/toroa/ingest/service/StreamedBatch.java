package org.toroa.ingest.service;

import com.google.protobuf.Descriptors.FieldDescriptor;
import com.google.protobuf.Message;
import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import de.siegmar.fastcsv.writer.QuoteStrategies;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.toroa.ingest.project.RecordTable;
import org.toroa.ingest.table.Table;
import org.toroa.ingest.text.Source;
import org.toroa.models.finding.BadInputException;
import org.toroa.models.finding.Place;
import org.toroa.models.finding.Words;
import org.toroa.models.table.Decimals;
import org.toroa.platform.log.Blobs;
import org.toroa.proto.ingest.v1.EffortRecord;
import org.toroa.proto.ingest.v1.Records;

/** A batch of records as it arrives. Each field is written as the column of the same name. */
final class StreamedBatch {
    /** A table may lack these altogether, as a file may lack their columns. */
    private static final Set<String> OPTIONAL = Set.of("year", "month", "lat", "lon");

    private static final class Rows {
        private final Spool.Held held;
        private final List<FieldDescriptor> fields;
        private final Set<String> given = new HashSet<>();
        private long count;

        Rows(Spool.Held held, List<FieldDescriptor> fields) {
            this.held = held;
            this.fields = fields;
        }
    }

    private final String name;
    private final Spool spool;
    private final Map<Table, Rows> tables = new EnumMap<>(Table.class);

    StreamedBatch(String name, Spool spool) {
        this.name = name;
        this.spool = spool;
    }

    void add(Records records) throws IOException {
        refuseUnknown(records, Place.file(name));
        add(Table.EFFORT_OBSERVED, records.getEffortObservedList());
        add(Table.EFFORT_TOTAL, records.getEffortTotalList());
        add(Table.CAPTURES, records.getCapturesList());
        add(Table.OVERLAP_OBSERVED, records.getOverlapObservedList());
        add(Table.OVERLAP_TOTAL, records.getOverlapTotalList());
    }

    private void add(Table table, List<? extends Message> records) throws IOException {
        if (records.isEmpty()) {
            return;
        }
        Rows rows = tables.computeIfAbsent(table, key -> new Rows(spool.hold(), fields(records.get(0))));
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        try (CsvWriter csv = CsvWriter.builder()
                .lineDelimiter(LineDelimiter.LF)
                .quoteStrategy(QuoteStrategies.NON_EMPTY)
                .build(text)) {
            for (Message record : records) {
                Place place = Place.row(name + "/" + table, ++rows.count);
                refuseUnknown(record, place);
                if (record instanceof EffortRecord effort
                        && effort.getEffortCase() != EffortRecord.EffortCase.EFFORT_NOT_SET
                        && !fields(record).equals(rows.fields)) {
                    throw BadInputException.of(
                            place,
                            "This batch has both hooks and trawl hours.",
                            "Send each gear as a batch of its own.");
                }
                csv.writeRecord(cells(record, rows));
            }
        }
        rows.held.append(text.toByteArray());
    }

    /** A later client's field would otherwise be dropped in silence. */
    private static void refuseUnknown(Message message, Place place) {
        if (!message.getUnknownFields().asMap().isEmpty()) {
            throw BadInputException.of(
                    place,
                    "This has a field that this server does not know.",
                    "Generate the client from the proto files of the server's version of Toroa.");
        }
    }

    private static List<FieldDescriptor> fields(Message record) {
        String otherUnit = record instanceof EffortRecord effort && effort.hasTrawlHours() ? "hooks" : "trawl_hours";
        return record.getDescriptorForType().getFields().stream()
                .filter(field -> !field.getName().equals(otherUnit))
                .toList();
    }

    private static List<String> cells(Message record, Rows rows) {
        List<String> cells = new ArrayList<>();
        for (FieldDescriptor field : rows.fields) {
            if (field.hasPresence() && !record.hasField(field)) {
                cells.add("NA");
            } else {
                rows.given.add(field.getName());
                cells.add(
                        record.getField(field) instanceof Double number
                                ? text(number)
                                : Words.printable(record.getField(field).toString()));
            }
        }
        return cells;
    }

    /** A further 0 shows that the point of 1.234 does not mark thousands. */
    private static String text(double number) {
        if (!Double.isFinite(number)) {
            return Double.isNaN(number) ? "not a number" : "infinite";
        }
        String text = Decimals.exact(number);
        return text.length() > 4 && text.charAt(text.length() - 4) == '.' && !text.contains("E") ? text + "0" : text;
    }

    void finish() {
        if (tables.isEmpty()) {
            throw BadInputException.about(name, "This batch has no records.", "To take a batch back, withdraw it.");
        }
        tables.values().forEach(rows -> rows.held.finish());
    }

    String sha256() {
        return Blobs.sha256(tables.entrySet().stream()
                .map(table -> table.getKey() + " " + columns(table.getValue()) + " "
                        + table.getValue().held.sha256())
                .collect(Collectors.joining("\n"))
                .getBytes(StandardCharsets.UTF_8));
    }

    List<RecordTable> tables() {
        List<RecordTable> all = new ArrayList<>();
        tables.forEach((table, rows) ->
                all.add(new RecordTable(table, columns(rows), Source.of(name + "/" + table, rows.held.path()))));
        return all;
    }

    private static boolean isOptional(FieldDescriptor field) {
        return field.getContainingType().equals(EffortRecord.getDescriptor())
                ? field.getName().equals("month")
                : OPTIONAL.contains(field.getName());
    }

    private static List<String> columns(Rows rows) {
        return rows.fields.stream()
                .map(field -> isOptional(field) && !rows.given.contains(field.getName())
                        ? "unset" + field.getNumber()
                        : field.getName())
                .toList();
    }
}
