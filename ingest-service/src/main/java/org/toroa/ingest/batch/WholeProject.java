package org.toroa.ingest.batch;

import java.io.IOException;
import java.io.OutputStream;
import java.security.DigestInputStream;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.toroa.ingest.project.FileNames;
import org.toroa.ingest.project.Intake;
import org.toroa.ingest.text.Source;
import org.toroa.models.project.Records;
import org.toroa.platform.log.Blobs;
import org.toroa.platform.wire.RecordsWire;
import org.toroa.proto.sefra.v1.RecordsProto.FileRecords;

/**
 * A project's files as a server's first revision would hold them.
 *
 * @param inputSha256 by file name
 */
public record WholeProject(List<Records> files, SortedMap<String, String> inputSha256) {
    /** Throws BadInputException at any fault. A source that is not {@linkplain FileNames#isRead read} is never opened. */
    public static WholeProject read(String project, List<Source> sources, List<String> overrides) throws IOException {
        sources.forEach(source -> Batches.checkName(source.name()));
        Batches batches = Batches.of(Intake.of(project, sources, overrides, List.of()));
        batches.checkNoneNamesAnAgency();
        batches.intake().findings().stopOnErrors();

        WholeProject whole = new WholeProject(new ArrayList<>(), new TreeMap<>());
        for (String name : batches.byName().keySet()) {
            FileRecords stored = batches.stored(name);
            whole.files.addAll(RecordsWire.read(stored));
            if (batches.isBuiltIn(name)) {
                whole.inputSha256.put(name, Blobs.sha256(stored.toByteArray()));
            }
        }
        for (Source source : sources) {
            if (batches.byName().containsKey(source.name()) && FileNames.isRead(source.name())) {
                whole.inputSha256.put(source.name(), sha256(source));
            }
        }
        return whole;
    }

    private static String sha256(Source source) throws IOException {
        try (DigestInputStream content = new DigestInputStream(source.content().open(), Blobs.sha256())) {
            content.transferTo(OutputStream.nullOutputStream());
            return HexFormat.of().formatHex(content.getMessageDigest().digest());
        }
    }
}
