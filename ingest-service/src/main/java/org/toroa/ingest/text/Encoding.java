package org.toroa.ingest.text;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.toroa.models.finding.BadInputException;
import org.toroa.models.finding.Findings;
import org.toroa.models.finding.Place;

/** Turns a file's bytes into text. */
public final class Encoding {
    private static final char BYTE_ORDER_MARK = '\uFEFF';
    private static final Charset WESTERN = Charset.forName("windows-1252");

    private Encoding() {}

    /** UTF-16 by its mark or its zero bytes; else UTF-8 if the whole file is that; else Windows-1252, with a warning. */
    public static Charset of(Source source, Findings findings) throws IOException {
        byte[] head;
        try (InputStream bytes = source.content().open()) {
            head = bytes.readNBytes(4);
        }
        if (starts(head, 'P', 'K', 3, 4) || starts(head, 0x1f, 0x8b) || starts(head, 0xd0, 0xcf, 0x11, 0xe0)) {
            throw BadInputException.of(
                    Place.file(source.name()),
                    "This is a workbook or an archive, not text.",
                    "Unpack it, or save it as CSV.");
        }
        if (starts(head, 0xff, 0xfe, 0, 0) || starts(head, 0, 0, 0xfe, 0xff)) {
            return Charset.forName("UTF-32");
        }
        if (starts(head, 0xff, 0xfe) || (head.length > 1 && head[0] != 0 && head[1] == 0)) {
            return StandardCharsets.UTF_16LE;
        }
        if (starts(head, 0xfe, 0xff) || starts(head, 0)) {
            return StandardCharsets.UTF_16BE;
        }
        try (Reader strict = new InputStreamReader(source.content().open(), StandardCharsets.UTF_8.newDecoder())) {
            strict.transferTo(Writer.nullWriter());
            return StandardCharsets.UTF_8;
        } catch (CharacterCodingException e) {
            findings.warn(
                    Place.file(source.name()),
                    "This file is not UTF-8, so it was read as Windows-1252.",
                    "If any name looks wrong, save the file as UTF-8.");
            return WESTERN;
        }
    }

    /** Without any byte-order mark. */
    public static BufferedReader open(Source source, Charset charset) throws IOException {
        BufferedReader text =
                new BufferedReader(new InputStreamReader(source.content().open(), charset));
        text.mark(1);
        if (text.read() != BYTE_ORDER_MARK) {
            text.reset();
        }
        return text;
    }

    private static boolean starts(byte[] head, int... expected) {
        for (int i = 0; i < expected.length; i++) {
            if (i >= head.length || (head[i] & 0xff) != expected[i]) {
                return false;
            }
        }
        return true;
    }
}
