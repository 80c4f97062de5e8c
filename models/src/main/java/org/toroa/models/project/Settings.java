package org.toroa.models.project;

import java.util.List;
import java.util.Optional;
import org.toroa.models.finding.Finding;
import org.toroa.models.finding.Findings;
import org.toroa.models.grid.Grid;
import org.toroa.models.study.KindRules;
import org.toroa.models.study.Kinds;
import org.toroa.models.study.Node;
import org.toroa.models.study.ProjectKind;
import org.toroa.models.study.ShapeCheck;
import org.toroa.models.table.Spelling;
import org.toroa.numerics.sampler.SamplerOptions;

/**
 * toroa.yaml, with defaults filled in and overrides applied.
 *
 * @param periodOverridden whether an override changed the period that the file gives
 * @param carryForward whether a fishery group's last year of total effort stands for the years after it
 * @param variants the sensitivity runs, in the order given
 * @param own every key that is not one of the {@link TypedSettings}. Only SEFRA has a use for the model, and for more of the sampler than its seed
 */
public record Settings(
        String name,
        Period period,
        boolean periodOverridden,
        Grid grid,
        Model model,
        SamplerOptions sampler,
        boolean overlapByCell,
        boolean carryForward,
        List<ReadingRule> reading,
        List<Variant> variants,
        String kindName,
        Node own) {
    public static final String FILE = "toroa.yaml";

    /** Of one of the first five kinds. */
    public Settings(
            String name,
            Period period,
            boolean periodOverridden,
            Grid grid,
            Model model,
            SamplerOptions sampler,
            boolean overlapByCell,
            boolean carryForward,
            List<ReadingRule> reading,
            List<Variant> variants,
            ProjectKind kind,
            Node own) {
        this(
                name,
                period,
                periodOverridden,
                grid,
                model,
                sampler,
                overlapByCell,
                carryForward,
                reading,
                variants,
                kind.toString(),
                own);
    }

    /** Of a SEFRA project with no life cycles and no what-ifs. */
    public Settings(
            String name,
            Period period,
            boolean periodOverridden,
            Grid grid,
            Model model,
            SamplerOptions sampler,
            boolean overlapByCell,
            boolean carryForward,
            List<ReadingRule> reading,
            List<Variant> variants) {
        this(
                name,
                period,
                periodOverridden,
                grid,
                model,
                sampler,
                overlapByCell,
                carryForward,
                reading,
                variants,
                ProjectKind.SEFRA,
                ShapeCheck.of(Node.EMPTY, TypedSettings.others(ProjectKind.SEFRA.rules()), new Findings()));
    }

    public static Optional<Settings> among(List<Records> files) {
        return files.stream().flatMap(file -> file.settings().stream()).findFirst();
    }

    /** Throws IllegalArgumentException for any but the first five kinds. {@link #rules} serves them all. */
    public ProjectKind kind() {
        return Spelling.read(ProjectKind.class, kindName);
    }

    public KindRules rules() {
        return Kinds.named(kindName);
    }

    public boolean isSimulated() {
        return own.at(KindRules.SIMULATED.name()).flag();
    }

    /** A sensitivity run. Its settings are complete, and have no variants of their own. */
    public record Variant(String name, Settings settings) {
        /** What the project's own model is called beside its variants. */
        public static final String BASE = "base";

        public static final int MOST = 24;

        /** A warning of this run, as the project's result shows it. */
        public Finding warning(Finding found) {
            return new Finding(found.kind(), found.place(), "Variant " + name + ": " + found.cause(), found.mend());
        }

        /** An error of this run, as a warning of the project's result. */
        public Finding failure(Finding error) {
            return new Finding(
                    error.kind(), error.place(), "Variant " + name + " failed: " + error.cause(), error.mend());
        }
    }
}
