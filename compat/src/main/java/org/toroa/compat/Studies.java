package org.toroa.compat;

import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.toroa.models.lifecycle.FittedRates;
import org.toroa.models.method.OutputTables;
import org.toroa.models.method.Part;
import org.toroa.models.method.Parts;
import org.toroa.models.method.Results;
import org.toroa.models.method.Work;
import org.toroa.models.project.Settings;
import org.toroa.models.study.Study;
import org.toroa.platform.wire.PartWire;
import org.toroa.projection.report.Edition;
import org.toroa.projection.study.StudyResult;
import org.toroa.projection.study.StudyRun;

/** Presents the first release's records to today's steps. */
public final class Studies {
    /** A study holds its parts by their classes. It has no variants. */
    private record Kept(Study study) implements Parts {
        @Override
        public <T> Optional<T> find(Part<T> part) {
            return part.equals(Work.TABLES)
                    ? Optional.of(part.type().cast(new Work.Tables(study.tables())))
                    : Optional.ofNullable(study.records().get(keyOf(part)))
                            .map(json ->
                                    PartWire.read(part.type(), json.getBytes(StandardCharsets.UTF_8), study.project()));
        }

        @Override
        public <T> void keep(Part<T> part, T content) {
            if (!part.equals(Work.TABLES)) {
                study.records().put(keyOf(part), new String(PartWire.write(content), StandardCharsets.UTF_8));
            }
        }

        @Override
        public Parts ofVariant(int variant) {
            throw new IllegalArgumentException("SEFRA is no study");
        }

        private static String keyOf(Part<?> part) {
            return part.equals(FittedRates.PART)
                    ? "org.toroa.models.lifecycle.EstimatedRates"
                    : part.type().getName();
        }
    }

    /** Adds a method's results. */
    public interface Adding {
        void add(Work work, Results results) throws InterruptedException;
    }

    private Studies() {}

    public static Work work(Study study) {
        return work(study, 1, done -> {});
    }

    public static Work work(Study study, int threads, DoubleConsumer progress) {
        return new Work(
                study.project(),
                study.findings(),
                study.inputSha256(),
                new Kept(study),
                new OutputTables(),
                threads,
                progress);
    }

    public static void checkIsOne(Settings settings) {
        if (settings.rules().takesCaptures()) {
            throw new IllegalArgumentException("SEFRA is no study");
        }
    }

    public static void add(Study study, int threads, StudyResult result, Adding adding) throws InterruptedException {
        Results results = new Results(new OutputTables(result.tables()));
        adding.add(work(study, threads, done -> {}), results);
        result.summary().addAll(results.summary());
        result.headlines().addAll(results.headlines());
        result.chapters().addAll(results.chapters());
        result.convergenceProblems().addAll(results.convergenceProblems());
        result.facts().putAll(results.facts());
    }

    public static Edition edition(StudyRun run) {
        Results results = new Results(new OutputTables());
        results.summary().addAll(run.result().summary());
        results.headlines().addAll(run.result().headlines());
        results.chapters().addAll(run.result().chapters());
        results.convergenceProblems().addAll(run.result().convergenceProblems());
        results.facts().putAll(run.result().facts());
        return new Edition(
                run.project(),
                run.revision(),
                run.version(),
                run.settings(),
                run.findings(),
                run.inputSha256(),
                results,
                Results.Reader.ADMINISTRATOR);
    }
}
