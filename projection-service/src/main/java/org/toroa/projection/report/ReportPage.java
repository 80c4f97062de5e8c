package org.toroa.projection.report;

import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.toroa.projection.document.Atlas;
import org.toroa.projection.document.Block;
import org.toroa.projection.document.Chapter;
import org.toroa.projection.document.Document;
import org.toroa.projection.document.Facets;
import org.toroa.projection.document.Figure;
import org.toroa.projection.document.HeatTable;
import org.toroa.projection.document.Listing;
import org.toroa.projection.document.Paragraph;

/** A document as HTML, without its {@link ReportAssets}. Its text and tables need no script; its figures are data. */
final class ReportPage {
    private static final Pattern FIGURES = Pattern.compile("(?s)([-+−<>≤≥±~$(]? ?\\d.*|NA|unknown|[-–—]|)");
    private static final Pattern SHA_256 = Pattern.compile("[0-9a-f]{64}");
    private static final Pattern WITH_INTERVAL = Pattern.compile("(\\S+) (\\(\\S+ to \\S+\\))(.*)");
    private static final int SHORT_CELL = 16;
    private static final int LONG_CELL = 36;

    private final Markup page = new Markup();

    /** These are taken by the report itself, and by the page that may show it. */
    private final Set<String> ids = new HashSet<>(
            List.of("findings", "warnings", "simulated", "unconverged", "main", "view", "state", "report"));

    private int figures;
    private int tables;

    private ReportPage() {}

    static byte[] of(Document document) {
        ReportPage report = new ReportPage();
        List<Chapter> chapters = document.chapters().stream()
                .filter(chapter -> !chapter.blocks().isEmpty())
                .toList();
        report.opening(document);
        report.page.add("<nav class=\"contents\" aria-label=\"Contents\"><h2>Contents</h2><ol>");
        for (int c = 0; c < chapters.size(); c++) {
            report.page.add(
                    "<li><a href=\"#chapter-%d\">%s</a></li>",
                    c + 1, chapters.get(c).title());
        }
        report.page.add("</ol></nav>");
        for (int c = 0; c < chapters.size(); c++) {
            report.page.add(
                    "<h2 id=\"chapter-%d\">%d. %s</h2>",
                    c + 1, c + 1, chapters.get(c).title());
            chapters.get(c).blocks().forEach(report::block);
        }
        return (ReportAssets.OPENING + report.page.add("</main>\n</body>\n</html>")).getBytes(StandardCharsets.UTF_8);
    }

    private void opening(Document document) {
        page.add("<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">")
                .add("<title>%s: %s</title>\n</head>\n<body>", document.name(), document.subject())
                .add("<main data-source=\"%s\">", document.source())
                .add(
                        "<header><h1>%s: %s</h1><p class=\"muted\">Revision %d</p></header>",
                        document.name(), document.subject(), document.revision())
                .add(
                        "<noscript><p class=\"caution\">Scripts are off, so the figures are not drawn. The text and tables are whole.</p></noscript>");
        if (!document.converged()) {
            page.add("<p id=\"unconverged\" class=\"alarm\">The fit did not converge. Do not use these figures.</p>");
        }
        if (document.isSimulated()) {
            page.add("<p id=\"simulated\" class=\"caution\">Simulated data: these are not real figures.</p>");
        }
        page.add("<div class=\"opening\"><section id=\"findings\"><h2>Findings</h2><ul>");
        document.findings().forEach(finding -> page.add("<li>%s</li>", finding));
        page.add("</ul></section>");
        if (!document.warnings().isEmpty()) {
            page.add("<section id=\"warnings\" class=\"caution\"><h2>Warnings</h2><ul>");
            document.warnings().forEach(warning -> page.add("<li>%s</li>", warning));
            page.add("</ul></section>");
        }
        page.add("</div>");
    }

    private void block(Block block) {
        if (block instanceof Paragraph paragraph) {
            page.add("<p%s>%s</p>", alarmIf(paragraph.alarming()), paragraph.text());
        } else if (block instanceof Listing listing) {
            table(listing);
        } else if (block instanceof Figure figure) {
            block(Facets.of(figure, Facets.Scales.OWN));
        } else if (block instanceof Facets facets) {
            if (facets.facets().stream()
                    .flatMap(facet -> facet.series().stream())
                    .anyMatch(series -> !series.points().isEmpty())) {
                figure(facets, facets.id(), facets.caption());
            }
        } else if (block instanceof Atlas atlas) {
            figure(atlas, atlas.id(), atlas.caption());
        } else if (block instanceof HeatTable heat) {
            figure(heat, heat.id(), heat.caption());
        }
    }

    private void figure(Block figure, String name, String text) {
        Caption caption = Caption.of("Figure " + ++figures, text);
        String id = unique(name);
        page.add(
                        "<figure id=\"%s\"><figcaption><b>%s</b> <span>%s</span></figcaption>",
                        id, caption.title(), caption.rest())
                .add(
                        "<script type=\"application/json\">%s</script></figure>",
                        Markup.trusted(FigureJson.of(figure, id, caption)));
    }

    private void table(Listing listing) {
        String label = "Table " + ++tables;
        List<Listing> parts = PrintedWidth.parts(listing);
        table(parts.get(0), Caption.of(label, listing.caption()));
        parts.subList(1, parts.size()).forEach(part -> table(part, new Caption(label + ", continued.", "")));
    }

    private void table(Listing listing, Caption caption) {
        List<String> styles = IntStream.range(0, listing.columns().size())
                .mapToObj(c -> style(listing, c))
                .toList();
        page.add("<p class=\"table-title\"><b>%s</b> <span>%s</span></p>", caption.title(), caption.rest())
                .add(
                        "<div class=\"wide\" tabindex=\"0\" role=\"group\" aria-label=\"%s\"><table id=\"%s\"><thead>",
                        caption.title(), unique(listing.id().isEmpty() ? "table-" + tables : listing.id()))
                .add("<tr>%s</thead><tbody>", cells("th", listing.columns(), styles));
        for (int r = 0; r < listing.rows().size(); r++) {
            page.add(
                    "<tr%s>%s",
                    alarmIf(listing.alarming().contains(r)),
                    cells("td", listing.rows().get(r), styles));
        }
        page.add("</tbody></table></div>");
    }

    private static Markup cells(String tag, List<String> texts, List<String> styles) {
        Markup row = new Markup();
        for (int c = 0; c < texts.size(); c++) {
            String style = c < styles.size() ? styles.get(c) : "";
            row.add("<" + tag + (style.isEmpty() ? "" : " class=\"" + style + "\"") + ">%s", unbroken(texts.get(c)));
        }
        return row;
    }

    /** On a narrow page a cell may break before its interval, but not within it. */
    private static Markup unbroken(String cell) {
        Matcher parts = WITH_INTERVAL.matcher(cell);
        return parts.matches()
                ? new Markup()
                        .add(
                                "<span class=\"unbroken\">%s</span> <span class=\"unbroken\">%s</span>%s",
                                parts.group(1), parts.group(2), parts.group(3))
                : new Markup().add("%s", cell);
    }

    /** Figures stand to the right, and words to the left. */
    private static String style(Listing listing, int column) {
        List<String> cells = listing.rows().stream()
                .filter(row -> column < row.size())
                .map(row -> row.get(column))
                .toList();
        if (cells.stream().anyMatch(SHA_256.asMatchPredicate())) {
            return "name hash";
        }
        if (cells.stream().anyMatch(cell -> cell.length() > LONG_CELL && cell.matches("(?s).*\\p{L}{3}.*"))) {
            return "name long";
        }
        long figures = cells.stream().filter(FIGURES.asMatchPredicate()).count();
        if (column > 0 && 2 * figures > cells.size()) {
            return "";
        }
        return cells.stream().allMatch(cell -> cell.length() <= SHORT_CELL) ? "name short" : "name";
    }

    private static Markup alarmIf(boolean alarming) {
        return Markup.trusted(alarming ? " class=\"outside\"" : "");
    }

    /** An id names a saved file, and the parts of a drawing. */
    private String unique(String name) {
        String plain = name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9_]+", "-");
        String id = plain;
        for (int n = 2; !ids.add(id); n++) {
            id = plain + "-" + n;
        }
        return id;
    }
}
