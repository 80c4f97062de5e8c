package org.toroa.projection.report;
import org.toroa.projection.study.StudyRun;
import org.toroa.projection.document.Block;
import org.toroa.projection.document.Listing;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.toroa.projection.document.Chapter;
import org.toroa.projection.document.Paragraph;

/** A study's report.html. */
public final class StudyReport {
    private StudyReport() {}

    public static byte[] of(StudyRun run) {
        Markup page = new Markup()
                .add("<!DOCTYPE html><html lang=\"en\"><meta charset=\"utf-8\"><title>%s</title>", run.settings().name())
                .add("<h1>%s</h1>", run.settings().name());
        run.result().summary().forEach(sentence -> page.add("<p>%s</p>", sentence));
        run.warnings().forEach(warning -> page.add("<p>Warning: %s</p>", warning));
        for (Chapter chapter : run.result().chapters()) {
            page.add("<h2>%s</h2>", chapter.title());
            for (Block block : chapter.blocks()) {
                if (block instanceof Paragraph paragraph) {
                    page.add("<p>%s</p>", paragraph.text());
                } else if (block instanceof Listing listing) {
                    page.add("<table><caption>%s</caption><tr>", listing.caption());
                    listing.columns().forEach(column -> page.add("<th>%s", column));
                    for (List<String> row : listing.rows()) {
                        page.add("<tr>");
                        row.forEach(cell -> page.add("<td>%s", cell));
                    }
                    page.add("</table>");
                }
            }
        }
        return page.toString().getBytes(StandardCharsets.UTF_8);
    }
}
