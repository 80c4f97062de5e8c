package org.example.agency;

import com.google.protobuf.InvalidProtocolBufferException;
import com.google.protobuf.Message;
import com.google.protobuf.Struct;
import com.google.protobuf.util.JsonFormat;
import com.google.protobuf.util.Values;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.toroa.proto.ingest.v1.BatchName;
import org.toroa.proto.ingest.v1.Records;
import org.toroa.proto.ingest.v1.SubmitRequest;

/** Reads a trip from two CSV files. Replace this with a query of your own database. */
final class Trip {
    private Trip() {}

    /** The trip is one batch. Send it with a higher version to correct it. */
    static List<SubmitRequest> read(Path folder, long version) throws IOException {
        BatchName name = BatchName.newBuilder()
                .setName(folder.toRealPath().getFileName().toString())
                .setVersion(version)
                .build();
        List<SubmitRequest> parts = new ArrayList<>();
        parts.add(SubmitRequest.newBuilder().setBatch(name).build());
        parts.addAll(rows(folder.resolve("effort.csv"), Records.Builder::addEffortObservedBuilder));
        parts.addAll(rows(folder.resolve("captures.csv"), Records.Builder::addCapturesBuilder));
        return parts;
    }

    /** Columns are named as the record's fields. A blank is missing, never zero. */
    private static List<SubmitRequest> rows(Path table, Function<Records.Builder, Message.Builder> newRecord)
            throws IOException {
        List<SubmitRequest> parts = new ArrayList<>();
        try (CsvReader<NamedCsvRecord> rows =
                CsvReader.builder().detectBomHeader(true).ofNamedCsvRecord(table)) {
            for (NamedCsvRecord row : rows) {
                Struct.Builder given = Struct.newBuilder();
                row.getFieldsAsMap().forEach((column, cell) -> {
                    if (!cell.isEmpty()) {
                        given.putFields(column, Values.of(cell));
                    }
                });
                Records.Builder records = Records.newBuilder();
                JsonFormat.parser().merge(JsonFormat.printer().print(given), newRecord.apply(records));
                parts.add(SubmitRequest.newBuilder().setRecords(records).build());
            }
        } catch (InvalidProtocolBufferException e) {
            throw new IOException(table + ", row " + (parts.size() + 1) + ": " + e.getMessage(), e);
        }
        return parts;
    }
}
