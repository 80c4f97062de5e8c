package org.toroa.ingest.service;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.toroa.ingest.batch.Batches;
import org.toroa.ingest.project.FileNames;
import org.toroa.ingest.project.Sending;
import org.toroa.ingest.text.Source;
import org.toroa.models.finding.BadInputException;
import org.toroa.models.finding.Place;
import org.toroa.models.finding.Words;
import org.toroa.models.project.Settings;
import org.toroa.platform.log.Blobs;
import org.toroa.proto.ingest.v1.BatchName;
import org.toroa.proto.ingest.v1.SubmitHeader;
import org.toroa.proto.ingest.v1.SubmitRequest;

/** The files, batches and withdrawals of one submission, as they arrive. */
final class Upload {
    /** So that the event that names them stays well under Kafka's limit of 1 MiB. */
    private static final int MOST_NAMES = 1000;

    private final SubmitHeader header;
    private final Spool spool;
    private final SortedMap<String, Long> versions = new TreeMap<>();
    private final Map<String, Spool.Held> files = new TreeMap<>();
    private final Map<String, StreamedBatch> batches = new TreeMap<>();
    private final List<String> withdrawals = new ArrayList<>();
    private String current = "";

    Upload(SubmitHeader header, Spool spool) {
        this.header = header;
        this.spool = spool;
    }

    void receive(SubmitRequest request) throws IOException {
        switch (request.getPartCase()) {
            case FILE_NAME ->
                files.put(
                        begin(BatchName.newBuilder()
                                .setName(request.getFileName())
                                .build()),
                        spool.hold());
            case FILE -> files.put(begin(request.getFile()), spool.hold());
            case BATCH -> batches.put(beginBatch(request.getBatch()), new StreamedBatch(current, spool));
            case WITHDRAWAL -> withdrawals.add(begin(request.getWithdrawal()));
            case CONTENT -> {
                Spool.Held file = begun(files.get(current), "Content came before its file's name.");
                FileNames.checkSize(current, file.size() + request.getContent().size());
                file.append(request.getContent().toByteArray());
            }
            case RECORDS ->
                begun(batches.get(current), "Records came before their batch's name.")
                        .add(request.getRecords());
            case HEADER -> throw withoutOneHeader();
            case PART_NOT_SET ->
                throw BadInputException.of(Place.PROJECT, "A message is empty.", "Set one of its parts.");
        }
    }

    static BadInputException withoutOneHeader() {
        return BadInputException.of(Place.PROJECT, "A submission has one header.", "Send it first, and once.");
    }

    private static <T> T begun(@Nullable T part, String otherwise) {
        if (part == null) {
            throw BadInputException.of(Place.PROJECT, otherwise, "Send the name first.");
        }
        return part;
    }

    private String beginBatch(BatchName batch) {
        String name = batch.getName();
        if (name.contains("/")
                || name.equals(Settings.FILE)
                || !Words.printable(name).equals(name)
                || !name.strip().equals(name)) {
            throw BadInputException.of(
                    Place.PROJECT,
                    Words.quote(name) + " cannot be a batch's name.",
                    "Give one line with no slash, and no space at either end.");
        }
        return begin(batch);
    }

    private String begin(BatchName batch) {
        finish();
        String name = batch.getName();
        Batches.checkName(name);
        if (batch.getVersion() < 0) {
            throw BadInputException.about(name, "Its version is negative.", "Count from 1.");
        }
        if (versions.put(name, batch.getVersion()) != null) {
            throw BadInputException.about(name, "This is sent twice.", "Send it once.");
        }
        if (versions.size() > MOST_NAMES) {
            throw BadInputException.about(
                    name,
                    "There are more than " + MOST_NAMES + " files and batches.",
                    "Join files of one table, or send several submissions.");
        }
        current = name;
        return name;
    }

    /** Ends the file or batch in hand. */
    void finish() {
        Spool.Held file = files.get(current);
        if (file != null) {
            file.finish();
        }
        StreamedBatch batch = batches.get(current);
        if (batch != null) {
            batch.finish();
        }
    }

    SubmitHeader header() {
        return header;
    }

    Sending sending() {
        return new Sending(
                files.entrySet().stream()
                        .map(file -> Source.of(file.getKey(), file.getValue().path()))
                        .toList(),
                batches.values().stream()
                        .flatMap(batch -> batch.tables().stream())
                        .toList(),
                header.getOverridesList());
    }

    List<String> withdrawals() {
        return withdrawals;
    }

    long version(String name) {
        return versions.getOrDefault(name, 0L);
    }

    /** Empty for what is not read. */
    String sha256(String name) {
        Spool.Held file = files.get(name);
        StreamedBatch batch = batches.get(name);
        return batch != null ? batch.sha256() : file != null && FileNames.isRead(name) ? file.sha256() : "";
    }

    /** The same for a retry, in whatever pieces it comes. */
    String fingerprint() {
        List<String> all = new ArrayList<>(List.of(header.getAgency(), Boolean.toString(header.getPin())));
        all.addAll(header.getOverridesList());
        versions.forEach((name, version) -> all.addAll(List.of(name, version.toString(), sha256(name))));
        return Blobs.fingerprint(all);
    }
}
