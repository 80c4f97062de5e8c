package org.toroa.ingest.text;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.apache.commons.io.input.BOMInputStream;
import org.apache.commons.io.input.ReaderInputStream;
import org.toroa.models.finding.BadInputException;
import org.toroa.models.finding.Findings;
import org.toroa.models.finding.Place;

/** Turns a file's bytes into UTF-8. */
// juniversalchardet takes a short table with one Japanese or Korean name for Windows-1252, and Chinese for IBM855.
public final class Encoding {
    private static final int BLOCK = 1 << 16;

    private static final long HIGH_BITS = 0x8080808080808080L;

    private Encoding() {}

    /** The encoding that the file marks; else the stated one; else UTF-8 if it is that; else Western if it seems so. */
    public static Charset of(Source source, Optional<Charset> stated, Findings findings) throws IOException {
        if (starts(source, 0xd0, 0xcf, 0x11, 0xe0)) {
            throw BadInputException.of(
                    Place.file(source.name()), "This is an old or locked Excel workbook.", "Save it as xlsx or CSV.");
        }
        if (starts(source, 0xff, 0xfe, 0, 0) || starts(source, 0, 0, 0xfe, 0xff)) {
            return Charset.forName("UTF-32");
        }
        if (starts(source, 0xfe, 0xff) || starts(source, 0)) {
            return StandardCharsets.UTF_16BE;
        }
        if (starts(source, 0xff, 0xfe) || starts(source, -1, 0)) {
            return StandardCharsets.UTF_16LE;
        }
        Charset expected = stated.orElse(StandardCharsets.UTF_8);
        if (isAscii(source) || decodes(source, expected)) {
            return expected;
        }
        if (stated.isPresent() || !seemsWestern(source)) {
            throw BadInputException.of(
                    Place.file(source.name()),
                    "This file is not " + expected + " throughout, and its encoding cannot be told.",
                    "Save it as UTF-8, or " + FileSetting.ENCODING.ask("cp932, gbk, cp949 or cp1251") + ".");
        }
        findings.warn(
                Place.file(source.name()),
                "This file is not UTF-8, so it was read as Windows-1252.",
                "If any name looks wrong, " + FileSetting.ENCODING.ask("cp1250") + ".");
        return Charset.forName("windows-1252");
    }

    /** Several times faster than decoding, and true of most large files. */
    private static boolean isAscii(Source source) throws IOException {
        ByteBuffer block = ByteBuffer.allocate(BLOCK);
        long seen = 0;
        try (InputStream bytes = source.content().open()) {
            while ((seen & HIGH_BITS) == 0 && bytes.readNBytes(block.array(), 0, BLOCK) > 0) {
                seen = allBits(block);
            }
        }
        return (seen & HIGH_BITS) == 0;
    }

    /** Bytes left over from the block before have already passed. */
    private static long allBits(ByteBuffer block) {
        long bits = 0;
        for (int at = 0; at < BLOCK; at += Long.BYTES) {
            bits |= block.getLong(at);
        }
        return bits;
    }

    private static boolean decodes(Source source, Charset charset) throws IOException {
        try (InputStream bytes = new BufferedInputStream(source.content().open(), BLOCK);
                Reader strict = new InputStreamReader(bytes, charset.newDecoder())) {
            strict.transferTo(Writer.nullWriter());
            return true;
        } catch (CharacterCodingException e) {
            return false;
        }
    }

    /** Western text has accents one or two at a time, and never in the pairs that UTF-8 makes of them. */
    private static boolean seemsWestern(Source source) throws IOException {
        try (InputStream bytes = new BufferedInputStream(source.content().open(), BLOCK)) {
            int run = 0;
            int before = 0;
            for (int next = bytes.read(); next >= 0; next = bytes.read()) {
                run = next >= 0x80 ? run + 1 : 0;
                if (run > 2 || (run == 2 && before >= 0xc2 && next < 0xc0)) {
                    return false;
                }
                before = next;
            }
            return true;
        }
    }

    /** Without any byte-order mark. */
    public static InputStream utf8(Source source, Charset charset) throws IOException {
        InputStream bytes = source.content().open();
        if (!charset.equals(StandardCharsets.UTF_8)) {
            bytes = ReaderInputStream.builder()
                    .setReader(new InputStreamReader(bytes, charset))
                    .setCharset(StandardCharsets.UTF_8)
                    .get();
        }
        return BOMInputStream.builder().setInputStream(bytes).get();
    }

    /** −1 stands for any byte. */
    static boolean starts(Source source, int... expected) throws IOException {
        try (InputStream bytes = source.content().open()) {
            for (int wanted : expected) {
                int next = bytes.read();
                if (next < 0 || (wanted >= 0 && next != wanted)) {
                    return false;
                }
            }
            return true;
        }
    }
}
