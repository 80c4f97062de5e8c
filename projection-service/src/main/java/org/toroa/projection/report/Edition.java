package org.toroa.projection.report;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.apiguardian.api.API;
import org.toroa.models.finding.Finding;
import org.toroa.models.finding.Findings;
import org.toroa.models.finding.Place;
import org.toroa.models.finding.Words;
import org.toroa.models.method.Method;
import org.toroa.models.method.Results;
import org.toroa.models.method.Work;
import org.toroa.models.project.Settings;
import org.toroa.projection.document.Chapter;
import org.toroa.projection.document.Document;

/** A result and what produced it, with the warnings and files that its reader may see. */
@API(status = API.Status.INTERNAL)
public record Edition(
        String project,
        long revision,
        String version,
        Settings settings,
        Findings findings,
        SortedMap<String, String> inputSha256,
        Results results,
        Results.Reader reader) {
    /** The administrator's, which is whole. */
    public static Edition of(String project, long revision, String version, Work work, Results results) {
        return new Edition(
                project,
                revision,
                version,
                work.project(),
                work.findings(),
                work.inputSha256(),
                results,
                Results.Reader.ADMINISTRATOR);
    }

    public Edition forMembers(Findings shown, Predicate<String> seesFile) {
        SortedMap<String, String> hashes = new TreeMap<>(inputSha256);
        hashes.keySet().removeIf(seesFile.negate());
        return new Edition(project, revision, version, settings, shown, hashes, results, Results.Reader.MEMBER);
    }

    /** All that a reader of the figures must know, the gravest first. */
    public List<Finding> warnings() {
        return warnings(results.convergenceProblems(), findings);
    }

    public static List<Finding> warnings(List<String> convergenceProblems, Findings findings) {
        List<Finding> warnings = new ArrayList<>();
        for (String problem : convergenceProblems) {
            warnings.add(new Finding(Place.PROJECT, "The fit did not converge: " + problem + ".", ""));
        }
        warnings.addAll(findings.warnings());
        long more = findings.warningsNotListed();
        if (more > 0) {
            warnings.add(new Finding(Place.PROJECT, "And " + Words.count(more, "more warning") + ".", ""));
        }
        return warnings;
    }

    /** report.html, without its {@link ReportAssets}. */
    public byte[] report() {
        Results.Story story = results.story(reader);
        List<Chapter> chapters = new ArrayList<>(story.chapters());
        chapters.add(Provenance.of(version, revision, story.method(), settings, inputSha256));
        return ReportPage.of(new Document(
                settings.name(),
                Method.of(settings).subject(),
                revision,
                story.findings(),
                results.convergenceProblems().isEmpty(),
                warnings(),
                chapters));
    }
}
