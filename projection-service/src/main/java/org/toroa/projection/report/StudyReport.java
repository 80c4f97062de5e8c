package org.toroa.projection.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.toroa.projection.document.Block;
import org.toroa.projection.document.Chapter;
import org.toroa.projection.document.Document;
import org.toroa.projection.study.StudyResult;
import org.toroa.projection.study.StudyRun;

/** The report.html of any kind but SEFRA. */
public final class StudyReport {
    private static final Map<String, String> SUBJECTS = Map.of(
            "viability", "population viability analysis",
            "management", "comparison of management actions",
            "recapture", "capture-recapture analysis",
            "population", "integrated population model");

    private StudyReport() {}

    public static byte[] of(StudyRun run) {
        StudyResult result = run.result();
        List<Chapter> chapters = new ArrayList<>();
        List<Block> told = result.chapters().stream()
                .flatMap(chapter -> chapter.blocks().stream())
                .toList();
        chapters.add(new Chapter(
                "Main figures",
                result.headlines().stream()
                        .filter(listing -> !told.contains(listing))
                        .map(Block.class::cast)
                        .toList()));
        chapters.addAll(result.chapters());
        chapters.add(Provenance.of(run.version(), run.revision(), "", run.settings(), run.inputSha256()));
        String kind = run.settings().kind().toString();
        return ReportPage.of(new Document(
                run.settings().name(),
                SUBJECTS.getOrDefault(kind, kind),
                run.revision(),
                result.summary(),
                result.convergenceProblems().isEmpty(),
                run.warnings(),
                chapters));
    }
}
