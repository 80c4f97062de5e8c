package org.toroa.projection.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.toroa.projection.document.Block;
import org.toroa.projection.document.Chapter;
import org.toroa.projection.document.Document;
import org.toroa.projection.document.Figure;
import org.toroa.projection.document.Figure.Axis;
import org.toroa.projection.document.Figure.Mark;
import org.toroa.projection.document.Figure.Point;
import org.toroa.projection.document.Figure.Series;
import org.toroa.projection.document.Listing;
import org.toroa.projection.document.Paragraph;

class ReportPageTest {
    private static byte[] stored(String name, Block... blocks) {
        return ReportPage.of(
                new Document(name, "test", 1, List.of(name), true, List.of(), List.of(Chapter.of(name, blocks))));
    }

    private static String text(byte[] file) {
        return new String(file, StandardCharsets.UTF_8);
    }

    @Test
    void aNameStaysTextAndAFigureThatIsNotKnownIsNotZero() throws IOException {
        String name = "</script><!-- \"%s\" <u>";
        Listing table = Listing.of(name, name);
        table.row(name);
        List<Point> points = List.of(
                Point.named(name, Double.NaN), Point.named("b", 1.23456789e-20).between(0, Double.POSITIVE_INFINITY));
        String html = text(stored(
                name,
                new Paragraph(name),
                table,
                new Figure(
                        name,
                        name,
                        Axis.categories(name),
                        Axis.log(name),
                        List.of(new Series(name, Mark.POINTS, points)))));
        assertThat(html).doesNotContain("<u>", "><!--").containsOnlyOnce("</script>");
        JsonNode series = new ObjectMapper()
                .readTree(html.replaceAll("(?s).*application/json\">|</script>.*", ""))
                .at("/panels/0/series/0");
        assertThat(series.at("/x/0").asText()).isEqualTo(name);
        assertThat(List.of(series.at("/y/0"), series.at("/upper/1"))).allMatch(JsonNode::isNull);
        assertThat(series.at("/y/1").asDouble()).isBetween(1.23456e-20, 1.23457e-20);
    }

    @Test
    void theChartCodeIsNotStoredAndAnEarlierReportIsLeftAsItWas() {
        byte[] stored = stored("a", new Paragraph("b"));
        assertThat(stored).hasSizeLessThan(2000);
        assertThat(text(ReportAssets.complete(stored)))
                .contains("default-src 'none'", "d3js.org", "function showFigures", "Natural Earth")
                .doesNotContain("\nimport ", "\nexport ")
                .endsWith(text(stored).substring(ReportAssets.OPENING.length()));
        byte[] earlier =
                "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n<title>An earlier Toroa's report</title>"
                        .getBytes(StandardCharsets.UTF_8);
        assertThat(ReportAssets.complete(earlier)).isEqualTo(earlier);
    }

    @Test
    void aWideTableIsSplitWithNoCellLost() {
        List<String> columns =
                IntStream.rangeClosed(0, 13).mapToObj(column -> "run " + column).toList();
        List<String> row = IntStream.rangeClosed(0, 13)
                .mapToObj(column -> column + " (1,000 to 2,000)")
                .toList();
        List<Listing> parts = PrintedWidth.parts(new Listing("", columns, List.of(row)));
        assertThat(parts).hasSize(3).allMatch(part -> part.rows().get(0).get(0).equals(row.get(0)));
        assertThat(parts.stream().flatMap(part -> part.columns().stream().skip(1)))
                .isEqualTo(columns.subList(1, 14));
        assertThat(parts.stream().flatMap(part -> part.rows().get(0).stream().skip(1)))
                .isEqualTo(row.subList(1, 14));
        assertThat(PrintedWidth.parts(new Listing("", columns, List.of(columns))))
                .as("of short cells")
                .hasSize(1);
    }
}
