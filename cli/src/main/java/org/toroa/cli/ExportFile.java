package org.toroa.cli;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** An export on the user's disk. */
final class ExportFile {
    private static final String MANIFEST = "manifest.json";
    private static final int LARGEST_MANIFEST_BYTES = 16 << 20;

    private ExportFile() {}

    /** Empty unless the file is a zip, whole to its end, with an export's manifest. */
    static Optional<String> project(Path file) throws IOException {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            ZipEntry entry = zip.getEntry(MANIFEST);
            if (entry == null) {
                return Optional.empty();
            }
            JsonNode manifest =
                    new ObjectMapper().readTree(zip.getInputStream(entry).readNBytes(LARGEST_MANIFEST_BYTES));
            return manifest.has("format")
                    ? Optional.ofNullable(manifest.path("project").textValue())
                    : Optional.empty();
        } catch (ZipException | EOFException | JacksonException e) {
            return Optional.empty();
        }
    }
}
