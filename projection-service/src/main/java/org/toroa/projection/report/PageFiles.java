package org.toroa.projection.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Optional;
import java.util.regex.Pattern;

/** The files of the web page, some of which go in each report too. */
public final class PageFiles {
    static final String D3 = "d3.min.js";
    static final String D3_LICENCE = "d3-licence.txt";

    /** The version is that of pom.xml. */
    private static final String WEBJAR = "/META-INF/resources/webjars/d3/7.9.0/";

    /** With no dot but the last, a name cannot lead out of the page's folder. */
    private static final Pattern NAME = Pattern.compile("([a-z]+/)?[a-z-]+\\.(html|css|js|svg)");

    private PageFiles() {}

    public static Optional<byte[]> read(String name) {
        return switch (name) {
            case D3 -> resource(WEBJAR + "dist/d3.min.js");
            case D3_LICENCE -> resource(WEBJAR + "LICENSE");
            default -> NAME.matcher(name).matches() ? resource("/org/toroa/projection/page/" + name) : Optional.empty();
        };
    }

    private static Optional<byte[]> resource(String path) {
        try (InputStream content = PageFiles.class.getResourceAsStream(path)) {
            return content == null ? Optional.empty() : Optional.of(content.readAllBytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
