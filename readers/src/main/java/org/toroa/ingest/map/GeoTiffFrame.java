package org.toroa.ingest.map;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Where a GeoTIFF's rows and columns lie on the globe. */
record GeoTiffFrame(List<Span> lats, List<Span> lons) {
    private static final int PIXEL_SCALE = 33550;
    private static final int TIE_POINT = 33922;
    private static final int TRANSFORMATION = 34264;
    private static final int KEYS = 34735;
    private static final int KEY_TEXT = 34737;

    private static final int MODEL_TYPE = 1024;
    private static final int RASTER_TYPE = 1025;
    private static final int CITATION = 1026;
    private static final int GEOGRAPHIC_SYSTEM = 2048;
    private static final int GEOGRAPHIC_CITATION = 2049;
    private static final int PRIME_MERIDIAN = 2051;
    private static final int ANGULAR_UNIT = 2054;
    private static final int PRIME_MERIDIAN_LONGITUDE = 2061;
    private static final int PROJECTED_SYSTEM = 3072;
    private static final int PROJECTED_CITATION = 3073;
    private static final int PROJECTION_METHOD = 3075;

    private static final int KEY_NUMBERS = 34736;
    private static final int GEOGRAPHIC = 2;
    private static final int PIXEL_IS_POINT = 2;
    private static final int USER_DEFINED = 32767;
    private static final int GREENWICH = 8901;
    private static final Set<Integer> DEGREES = Set.of(9102, 9122);
    private static final Map<Integer, String> METHODS = Map.of(
            1, "Transverse Mercator",
            7, "Mercator",
            8, "Lambert Conformal Conic",
            10, "Lambert Azimuthal Equal Area",
            11, "Albers Equal Area",
            12, "Azimuthal Equidistant",
            15, "Polar Stereographic",
            17, "Equirectangular",
            24, "Sinusoidal",
            28, "Cylindrical Equal Area");

    private record Keys(Map<Integer, Double> numbers, Map<Integer, String> texts) {
        int code(int key, int otherwise) {
            return numbers.getOrDefault(key, (double) otherwise).intValue();
        }
    }

    static GeoTiffFrame of(MapInput input, TiffDirectory tags, int rows, int columns) {
        Keys keys = keys(tags);
        checkGeographic(input, keys);
        double lonStep;
        double latStep;
        double lon;
        double lat;
        if (tags.count(PIXEL_SCALE) > 0 && tags.count(TIE_POINT) == 6) {
            lonStep = tags.number(PIXEL_SCALE, 0);
            latStep = -tags.number(PIXEL_SCALE, 1);
            if (latStep > 0) {
                // GDAL ignores this sign and the standard obeys it, so either reading may turn the map over.
                throw input.fault(
                        "The pixels' height is negative, so it is unclear which way up the map is.",
                        "Check it in a GIS, and copy it with gdal_translate.");
            }
            lon = tags.number(TIE_POINT, 3) - tags.number(TIE_POINT, 0) * lonStep;
            lat = tags.number(TIE_POINT, 4) - tags.number(TIE_POINT, 1) * latStep;
        } else if (tags.count(TRANSFORMATION) > 0) {
            if (tags.number(TRANSFORMATION, 1) != 0 || tags.number(TRANSFORMATION, 4) != 0) {
                throw input.fault("The map is rotated.", MapInput.REPROJECT);
            }
            lonStep = tags.number(TRANSFORMATION, 0);
            lon = tags.number(TRANSFORMATION, 3);
            latStep = tags.number(TRANSFORMATION, 5);
            lat = tags.number(TRANSFORMATION, 7);
        } else {
            throw input.fault(
                    "The TIFF does not say where on the globe its pixels lie.",
                    "Export it as GeoTIFF; gdalwarp takes in a .tfw file or control points.");
        }
        double shift = keys.code(RASTER_TYPE, 1) == PIXEL_IS_POINT ? 0.5 : 0;
        return new GeoTiffFrame(
                Span.evenly(lat - shift * latStep, latStep, rows),
                Span.evenly(lon - shift * lonStep, lonStep, columns));
    }

    private static void checkGeographic(MapInput input, Keys keys) {
        int model = keys.code(MODEL_TYPE, 0);
        int system = keys.code(GEOGRAPHIC_SYSTEM, 0);
        if (model != GEOGRAPHIC
                && (model != 0 || keys.code(PROJECTED_SYSTEM, 0) != 0 || keys.code(PROJECTION_METHOD, 0) != 0)) {
            throw input.projected(projectionName(keys));
        }
        // EPSG's systems that count from Paris, Rome and other meridians.
        boolean otherMeridian = (system >= 4801 && system <= 4821) || (system >= 4901 && system <= 4904);
        if (otherMeridian
                || !Set.of(GREENWICH, USER_DEFINED).contains(keys.code(PRIME_MERIDIAN, GREENWICH))
                || keys.numbers().getOrDefault(PRIME_MERIDIAN_LONGITUDE, 0.0) != 0
                || !DEGREES.contains(keys.code(ANGULAR_UNIT, 9102))) {
            throw input.projected(keys.texts().getOrDefault(GEOGRAPHIC_CITATION, "EPSG:" + system));
        }
        if (model == 0 && system == 0) {
            input.warnOfNoCoordinateSystem();
        }
    }

    private static String projectionName(Keys keys) {
        String cited =
                keys.texts().getOrDefault(PROJECTED_CITATION, keys.texts().getOrDefault(CITATION, "unnamed"));
        int code = keys.code(PROJECTED_SYSTEM, USER_DEFINED);
        if (code != USER_DEFINED) {
            return "EPSG:" + code + ", " + cited;
        }
        return METHODS.getOrDefault(keys.code(PROJECTION_METHOD, 0), Wkt.name(cited));
    }

    /** After a header, each key is four numbers: its id, the tag that holds its value, a count, and a value or place. */
    private static Keys keys(TiffDirectory tags) {
        Keys keys = new Keys(new HashMap<>(), new HashMap<>());
        String text = tags.text(KEY_TEXT);
        int count = tags.count(KEYS) == 0 ? 0 : (int) tags.number(KEYS, 3);
        for (int i = 1; i <= count; i++) {
            int id = (int) tags.number(KEYS, 4 * i);
            int holder = (int) tags.number(KEYS, 4 * i + 1);
            int length = (int) tags.number(KEYS, 4 * i + 2);
            int value = (int) tags.number(KEYS, 4 * i + 3);
            if (holder == 0) {
                keys.numbers().put(id, (double) value);
            } else if (holder == KEY_NUMBERS) {
                keys.numbers().put(id, tags.number(KEY_NUMBERS, value));
            } else if (holder == KEY_TEXT && value < text.length() && id <= PROJECTED_CITATION) {
                String part = text.substring(value, Math.min(text.length(), value + length));
                keys.texts().put(id, part.replace('|', ' ').strip());
            }
        }
        return keys;
    }
}
