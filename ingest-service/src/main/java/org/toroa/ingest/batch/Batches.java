package org.toroa.ingest.batch;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.toroa.ingest.project.FileNames;
import org.toroa.ingest.project.Intake;
import org.toroa.ingest.project.Origin;
import org.toroa.models.finding.BadInputException;
import org.toroa.models.finding.Place;
import org.toroa.models.finding.Words;
import org.toroa.models.project.FileName;
import org.toroa.models.project.Records;
import org.toroa.platform.wire.RecordsWire;
import org.toroa.proto.sefra.v1.RecordsProto.FileRecords;

/** What was read of a submission, by the name of each file or batch, in order. */
public record Batches(Intake intake, Map<String, List<Records>> byName) {
    private static final int LONGEST_NAME = 255;

    public static Batches of(Intake intake) {
        return new Batches(
                intake,
                intake.records().stream()
                        .collect(Collectors.groupingBy(Records::source, TreeMap::new, Collectors.toList())));
    }

    public static void checkName(String name) {
        if (name.isEmpty() || name.length() > LONGEST_NAME || name.startsWith("built-in ")) {
            throw BadInputException.of(
                    Place.PROJECT,
                    Words.quote(name) + " cannot be a file's or batch's name.",
                    "Give 1 to " + LONGEST_NAME + " characters.");
        }
        if (name.contains("/") && FileNames.isRead(name.substring(0, name.indexOf('/')))) {
            throw BadInputException.about(name, "This is in a folder that is named like a file.", "Rename the folder.");
        }
    }

    /** Reports any name that would be taken for an agency's file. */
    public void checkNoneNamesAnAgency() {
        byName.forEach((name, parts) -> {
            if (isRead(parts) && !FileName.of(name).agency().isEmpty()) {
                intake.findings()
                        .error(
                                Place.file(name),
                                "A word and a colon at the start of a name stand for an agency.",
                                "Rename it.");
            }
        });
    }

    public boolean isAnythingRead() {
        return byName.values().stream()
                .anyMatch(parts -> isRead(parts) && !parts.get(0).builtIn());
    }

    private static boolean isRead(List<Records> parts) {
        return parts.stream()
                .anyMatch(part -> Intake.isReference(part)
                        || !part.density().isEmpty()
                        || !part.accounts().isEmpty());
    }

    public FileRecords stored(String name) {
        Origin origin = intake.originOf(name);
        FileRecords.Builder message = RecordsWire.write(parts(name)).toBuilder()
                .setStreamed(origin.streamed())
                .addAllFlags(origin.flags());
        origin.codesOfNames()
                .forEach((bird, code) ->
                        message.addNamedCodesBuilder().setName(bird).setCode(code));
        return message.build();
    }

    /** The built-in biology was never a file, and goes by the hash of its stored form. */
    public boolean isBuiltIn(String name) {
        return parts(name).get(0).builtIn();
    }

    private List<Records> parts(String name) {
        return Objects.requireNonNull(byName.get(name));
    }
}
