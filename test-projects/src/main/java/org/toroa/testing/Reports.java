package org.toroa.testing;

import io.vertx.core.json.JsonObject;
import java.util.List;
import java.util.stream.Stream;
import org.jsoup.nodes.Document;

/** Reads the data of a report's figures. */
public final class Reports {
    private Reports() {}

    public static JsonObject figure(Document report, String id) {
        return new JsonObject(report.expectFirst("figure#" + id + " > script").data());
    }

    public static Stream<JsonObject> parts(JsonObject whole, String list) {
        return whole.getJsonArray(list).stream().map(JsonObject.class::cast);
    }

    public static List<Double> numbers(JsonObject whole, String list) {
        return whole.getJsonArray(list).stream()
                .map(value -> value == null ? Double.NaN : ((Number) value).doubleValue())
                .toList();
    }

    /** The values of every series of a plot. */
    public static List<Double> points(Document report, String id) {
        return parts(figure(report, id), "panels")
                .flatMap(panel -> parts(panel, "series"))
                .flatMap(series -> numbers(series, "y").stream())
                .toList();
    }
}
