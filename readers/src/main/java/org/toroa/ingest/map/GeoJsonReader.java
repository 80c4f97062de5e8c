package org.toroa.ingest.map;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LinearRing;
import org.toroa.models.finding.BadInputException;
import org.toroa.models.finding.Place;
import org.toroa.models.finding.Words;

/** Reads range polygons from GeoJSON. An object's members may come in any order. */
// JTS's own reader refuses range.geojson, which GDAL wrote for the tests, and any feature with a null geometry.
final class GeoJsonReader {
    /** WGS84, and the common datums within metres of it: NAD83, ETRS89, GDA94, GDA2020 and NZGD2000. */
    private static final Pattern GEOGRAPHIC =
            Pattern.compile("(?i)(CRS:?84h?|EPSG[:/][:/.\\d]{0,12}?(?<=[:/])(4326|4979|4269|4258|4283|7844|4167))$");

    private final MapInput input;
    private final JsonParser json;
    private final Rings rings;
    private final Range range;
    /** Kept until the end, because the coordinate system may be named last. */
    private final List<List<?>> polygons = new ArrayList<>();

    private int features;
    private int others;

    private GeoJsonReader(MapInput input, JsonParser json) {
        this.input = input;
        this.json = json;
        rings = new Rings(input);
        range = new Range(input);
    }

    static List<GriddedMap> read(MapInput input) throws IOException {
        byte[] bytes = input.bytes();
        try (JsonParser json = new JsonFactory().createParser(bytes)) {
            return new GeoJsonReader(input, json).maps();
        } catch (IOException e) {
            // The bytes are in memory, so this is a fault in the text.
            int line = e instanceof JsonProcessingException syntax && syntax.getLocation() != null
                    ? Math.max(0, syntax.getLocation().getLineNr())
                    : 0;
            throw BadInputException.of(
                    Place.row(input.source().name(), line),
                    "The file is not valid JSON.",
                    "Export it again as GeoJSON.");
        }
    }

    private List<GriddedMap> maps() throws IOException {
        json.nextToken();
        readObject();
        if (json.nextToken() != null) {
            throw input.fault("The file holds more than one JSON value.", "Put the features in one FeatureCollection.");
        }
        for (List<?> polygon : polygons) {
            List<LinearRing> all = polygon.stream().map(this::ring).toList();
            if (!all.isEmpty()) {
                range.add(all.get(0), all.subList(1, all.size()));
            }
        }
        List<GriddedMap> maps = range.maps(features);
        if (others > 0) {
            input.warn(
                    "The range leaves out " + Words.count(others, "shape")
                            + " with no area: points, lines or empty features.",
                    "If birds are there, draw polygons.");
        }
        return maps;
    }

    private void readObject() throws IOException {
        expect(JsonToken.START_OBJECT);
        String type = "";
        Object coordinates = List.of();
        while (json.nextToken() == JsonToken.FIELD_NAME) {
            String name = json.currentName();
            if (json.nextToken() == JsonToken.VALUE_NULL) {
                others += name.equals("geometry") ? 1 : 0;
                continue;
            }
            switch (name) {
                case "type" -> {
                    expect(JsonToken.VALUE_STRING);
                    type = json.getText();
                }
                case "coordinates" -> coordinates = readCoordinates();
                case "geometry" -> readObject();
                case "features", "geometries" -> {
                    expect(JsonToken.START_ARRAY);
                    while (json.nextToken() != JsonToken.END_ARRAY) {
                        readObject();
                    }
                }
                case "crs" -> checkSystem();
                default -> json.skipChildren();
            }
        }
        switch (type) {
            case "Polygon" -> polygons.add(list(coordinates));
            case "MultiPolygon" -> list(coordinates).forEach(polygon -> polygons.add(list(polygon)));
            case "Point", "MultiPoint", "LineString", "MultiLineString" -> others++;
            case "Feature" -> features++;
            case "FeatureCollection", "GeometryCollection" -> {}
            default -> throw notGeoJson("an object has the type " + Words.quote(type));
        }
    }

    /** A position, or a list of these, or a list of such lists. */
    private Object readCoordinates() throws IOException {
        expect(JsonToken.START_ARRAY);
        rings.count(1);
        if (json.nextToken().isNumeric()) {
            double lon = json.getDoubleValue();
            if (!json.nextToken().isNumeric()) {
                throw notGeoJson("a position has no latitude");
            }
            Coordinate position = new Coordinate(lon, json.getDoubleValue());
            while (json.nextToken() != JsonToken.END_ARRAY) {
                json.skipChildren();
            }
            return position;
        }
        List<Object> items = new ArrayList<>();
        for (; json.currentToken() != JsonToken.END_ARRAY; json.nextToken()) {
            items.add(readCoordinates());
        }
        return items;
    }

    /** The GeoJSON of 2008 could name another system, and GDAL still writes it. */
    private void checkSystem() throws IOException {
        String name = json.currentToken() == JsonToken.VALUE_STRING ? json.getText() : "unnamed";
        for (int depth = json.currentToken().isStructStart() ? 1 : 0; depth > 0; ) {
            JsonToken token = json.nextToken();
            depth += token.isStructStart() ? 1 : token.isStructEnd() ? -1 : 0;
            if (token.isScalarValue() && "name".equals(json.currentName())) {
                name = json.getText();
            } else if (token.isScalarValue() && "code".equals(json.currentName())) {
                name = "EPSG:" + json.getText();
            }
        }
        if (!GEOGRAPHIC.matcher(name).find()) {
            throw input.projected(name);
        }
    }

    private LinearRing ring(Object positions) {
        if (!list(positions).stream().allMatch(Coordinate.class::isInstance)) {
            throw notGeoJson("a polygon's brackets are nested too deeply");
        }
        return rings.ring(list(positions).stream().map(Coordinate.class::cast).toArray(Coordinate[]::new));
    }

    private List<?> list(Object coordinates) {
        if (coordinates instanceof List<?> list) {
            return list;
        }
        throw notGeoJson("a polygon lacks a level of brackets");
    }

    private void expect(JsonToken token) {
        if (json.currentToken() != token) {
            throw notGeoJson("line " + json.currentLocation().getLineNr() + " has the wrong kind of value");
        }
    }

    private BadInputException notGeoJson(String why) {
        return input.fault("The file is not GeoJSON: " + why + ".", "Export it again as GeoJSON.");
    }
}
