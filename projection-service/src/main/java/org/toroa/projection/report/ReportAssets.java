package org.toroa.projection.report;

import java.io.ByteArrayOutputStream;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.Base64;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;

/** The style, chart code and coastline of a report. They are put in when it is read, so that no revision stores them. */
public final class ReportAssets {
    /** How a stored report starts. The assets go straight after it. */
    static final String OPENING =
            "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n<!-- Toroa report, format 2 -->\n";

    private static final Pattern IMPORT = Pattern.compile("(?m)^import \\{[^}]*} from \"([^\"]+)\";$");

    /** Made at first use. */
    private static final class Joined {
        private static final byte[] HEAD = head().getBytes(StandardCharsets.UTF_8);
    }

    private ReportAssets() {}

    /** Any other file, and a report that an earlier Toroa stored whole, is returned as it is. */
    public static byte[] complete(byte[] stored) {
        byte[] opening = OPENING.getBytes(StandardCharsets.UTF_8);
        if (stored.length < opening.length || !Arrays.equals(stored, 0, opening.length, opening, 0, opening.length)) {
            return stored;
        }
        ByteArrayOutputStream whole = new ByteArrayOutputStream(stored.length + Joined.HEAD.length);
        whole.writeBytes(opening);
        whole.writeBytes(Joined.HEAD);
        whole.write(stored, opening.length, stored.length - opening.length);
        return whole.toByteArray();
    }

    /** The policy lets just these run, and lets nothing be fetched. */
    private static String head() {
        String style = text("document.css");
        String library = "/*\n" + text(PageFiles.D3_LICENCE) + "*/\n" + text(PageFiles.D3);
        String script = withImports("report.js", new HashSet<>());
        return "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; base-uri 'none'; form-action 'none'; style-src "
                + hash(style) + "; script-src " + hash(library) + " " + hash(script) + "\">\n<style>" + style
                + "</style>\n<script>" + library + "</script>\n<script type=\"module\">" + script + "</script>\n";
    }

    /** A module after those that it imports, since a script within a file cannot import another. */
    private static String withImports(String module, Set<String> included) {
        if (!included.add(module)) {
            return "";
        }
        String source = text(module);
        StringBuilder joined = new StringBuilder();
        IMPORT.matcher(source)
                .results()
                .forEach(found -> joined.append(
                        withImports(URI.create(module).resolve(found.group(1)).getPath(), included)));
        return joined + IMPORT.matcher(source).replaceAll("").replaceAll("(?m)^export ", "");
    }

    /** A browser turns each line's end to LF before it takes the hash. */
    private static String text(String name) {
        return new String(PageFiles.read(name).orElseThrow(), StandardCharsets.UTF_8).replace("\r\n", "\n");
    }

    private static String hash(String text) {
        try {
            byte[] digest = MessageDigest.getInstance("SHA-256").digest(text.getBytes(StandardCharsets.UTF_8));
            return "'sha256-" + Base64.getEncoder().encodeToString(digest) + "'";
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
