package org.toroa.projection.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.toroa.models.table.Decimals;
import org.toroa.models.table.Spelling;
import org.toroa.projection.document.Atlas;
import org.toroa.projection.document.Block;
import org.toroa.projection.document.Facets;
import org.toroa.projection.document.Figure;
import org.toroa.projection.document.Figure.Axis;
import org.toroa.projection.document.Figure.Point;
import org.toroa.projection.document.Figure.Series;
import org.toroa.projection.document.HeatTable;

/** A figure as the page's chart/types.js describes it. */
record FigureJson(JsonGenerator json) {
    private static final JsonFactory FACTORY = new JsonFactory();
    private static final int DIGITS = 6;

    /** Maps hold most of a report's numbers. */
    private static final int MAP_DIGITS = 4;

    /** It has no "<", so no name in it can end the element that holds it. */
    static String of(Block figure, String id, Caption caption) {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = FACTORY.createGenerator(text)) {
            json.writeStartObject();
            json.writeStringField("id", id);
            json.writeStringField("title", caption.title());
            json.writeStringField("caption", caption.rest());
            new FigureJson(json).write(figure);
            json.writeEndObject();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString().replace("<", "\\u003c");
    }

    private void write(Block figure) throws IOException {
        if (figure instanceof Atlas atlas) {
            atlas(atlas);
        } else if (figure instanceof HeatTable heat) {
            heat(heat);
        } else {
            plot((Facets) figure);
        }
    }

    private void plot(Facets plot) throws IOException {
        json.writeStringField("kind", "plot");
        json.writeBooleanField("shared", plot.scales() != Facets.Scales.OWN);
        json.writeArrayFieldStart("panels");
        for (Facets.Facet facet : plot.facets()) {
            json.writeStartObject();
            json.writeStringField("title", facet.title());
            json.writeBooleanField("diagonal", plot.scales() == Facets.Scales.EQUAL);
            axis("x", plot.x());
            axis("y", plot.y());
            json.writeArrayFieldStart("series");
            for (Series series : facet.series()) {
                series(series, plot.x().spacing() == Figure.Spacing.CATEGORIES);
            }
            json.writeEndArray();
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void axis(String name, Axis axis) throws IOException {
        json.writeObjectFieldStart(name);
        json.writeStringField("label", axis.label());
        json.writeStringField(
                "scale", axis.spacing() == Figure.Spacing.CATEGORIES ? "linear" : Spelling.of(axis.spacing()));
        json.writeFieldName("references");
        numbers(axis.references().stream().filter(Double::isFinite).toList(), DIGITS);
        json.writeEndObject();
    }

    private void series(Series series, boolean named) throws IOException {
        List<Point> points = series.points();
        List<String> labels = points.stream().map(Point::label).toList();
        json.writeStartObject();
        json.writeStringField("name", series.name());
        json.writeStringField("mark", Spelling.of(series.mark()));
        if (named) {
            texts("x", labels);
        } else {
            column("x", points, Point::x);
            if (labels.stream().anyMatch(label -> !label.isEmpty())) {
                texts("notes", labels);
            }
        }
        column("y", points, Point::y);
        if (points.stream().anyMatch(point -> Double.isFinite(point.lower()) || Double.isFinite(point.upper()))) {
            column("lower", points, Point::lower);
            column("upper", points, Point::upper);
        }
        json.writeEndObject();
    }

    private void atlas(Atlas atlas) throws IOException {
        json.writeStringField("kind", "map");
        json.writeStringField("unit", atlas.unit());
        json.writeNumberField("degrees", atlas.grid().degrees());
        json.writeArrayFieldStart("layers");
        for (Atlas.Layer layer : atlas.layers()) {
            json.writeStartObject();
            json.writeStringField("title", layer.title());
            json.writeArrayFieldStart("cells");
            for (int cell : layer.byCell().keySet()) {
                json.writeNumber(cell);
            }
            json.writeEndArray();
            json.writeFieldName("values");
            numbers(layer.byCell().values(), MAP_DIGITS);
            if (!layer.incomplete().isEmpty()) {
                texts(
                        "statuses",
                        layer.byCell().entrySet().stream()
                                .map(cell -> cell.getValue().isNaN()
                                        ? "unknown"
                                        : layer.incomplete().contains(cell.getKey()) ? "incomplete" : "shown")
                                .toList());
            }
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void heat(HeatTable heat) throws IOException {
        json.writeStringField("kind", "heat");
        json.writeStringField("unit", heat.unit());
        texts("rows", heat.rows());
        texts("columns", heat.columns());
        json.writeArrayFieldStart("values");
        for (List<Double> row : heat.values()) {
            numbers(row, DIGITS);
        }
        json.writeEndArray();
    }

    private void texts(String name, List<String> texts) throws IOException {
        json.writeFieldName(name);
        json.writeArray(texts.toArray(String[]::new), 0, texts.size());
    }

    private void column(String name, List<Point> points, ToDoubleFunction<Point> field) throws IOException {
        json.writeFieldName(name);
        numbers(points.stream().map(field::applyAsDouble).toList(), DIGITS);
    }

    /** JSON has no NaN. */
    private void numbers(Collection<Double> values, int digits) throws IOException {
        json.writeStartArray();
        for (double value : values) {
            json.writeRawValue(Double.isFinite(value) ? Decimals.significant(value, digits) : "null");
        }
        json.writeEndArray();
    }
}
