package org.toroa.ingest.map;

import java.io.IOException;
import java.io.InputStream;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.toroa.ingest.text.Source;
import org.toroa.models.finding.BadInputException;
import org.toroa.models.finding.Findings;
import org.toroa.models.finding.Place;
import org.toroa.models.finding.Words;
import org.toroa.models.grid.Grid;

/** One map being read: its file, its settings, and the wording that all formats share. */
record MapInput(
        Source source, Function<String, Optional<Source>> sibling, MapOptions options, Grid grid, Findings findings) {
    static final String REPROJECT =
            "Reproject it to latitude and longitude (EPSG:4326): gdalwarp -t_srs EPSG:4326, with -r sum for birds per"
                    + " cell, or ogr2ogr -t_srs EPSG:4326 for polygons.";

    Place place() {
        return Place.file(source.name());
    }

    byte[] bytes() throws IOException {
        return bytes(source);
    }

    /** The file whose name is this one's with another extension. */
    Optional<byte[]> companion(String extension) throws IOException {
        String stem = source.name().substring(0, source.name().lastIndexOf('.') + 1);
        Optional<Source> found =
                sibling.apply(stem + extension).or(() -> sibling.apply(stem + extension.toUpperCase(Locale.ROOT)));
        return found.isPresent() ? Optional.of(bytes(found.get())) : Optional.empty();
    }

    byte[] bytes(Source file) throws IOException {
        try (InputStream in = file.content().open()) {
            byte[] bytes = in.readNBytes(MapLimits.FILE_BYTES);
            if (in.read() >= 0) {
                throw tooLarge("byte", MapLimits.FILE_BYTES);
            }
            return bytes;
        }
    }

    void checkSize(long rows, long columns, long layers) {
        if (rows < 1 || columns < 1 || layers < 1) {
            throw fault("The map has no pixels.", "Export it again.");
        }
        if (Math.max(rows, columns) > MapLimits.PIXELS_A_SIDE) {
            throw tooLarge(rows > columns ? "row" : "column", MapLimits.PIXELS_A_SIDE);
        }
        if ((double) rows * columns * layers > MapLimits.PIXELS) {
            throw tooLarge("pixel", MapLimits.PIXELS);
        }
    }

    void warn(String cause, String mend) {
        findings.warn(place(), cause, mend);
    }

    void warnOfNoCoordinateSystem() {
        warn(
                "The map names no coordinate system, so it is read as degrees of latitude and longitude.",
                "If that is wrong, export it again with its coordinate system (for a shapefile, its .prj file).");
    }

    BadInputException fault(String cause, String mend) {
        return BadInputException.of(place(), cause, mend);
    }

    BadInputException damaged(String how) {
        return fault("The file cannot be read: " + how + ".", "Copy or export it again.");
    }

    BadInputException tooLarge(String noun, long limit) {
        return fault(
                "The map has more than " + Words.count(limit, noun) + ", the most that Toroa reads.",
                "Make it coarser, crop it, or save each month as a file of its own.");
    }

    BadInputException projected(String name) {
        return fault(
                "The map's coordinate system is " + Words.quote(name)
                        + ", and Toroa reads only degrees of latitude and longitude from Greenwich.",
                REPROJECT);
    }
}
