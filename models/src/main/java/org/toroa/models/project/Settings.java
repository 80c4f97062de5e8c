package org.toroa.models.project;

import java.util.List;
import org.toroa.models.finding.Finding;
import org.toroa.models.grid.Grid;
import org.toroa.numerics.sampler.SamplerOptions;

/**
 * toroa.yaml, with defaults filled in and overrides applied.
 *
 * @param periodOverridden whether an override changed the period that the file gives
 * @param carryForward whether a fishery group's last year of total effort stands for the years after it
 * @param variants the sensitivity runs, in the order given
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
        List<Variant> variants) {
    public static final String FILE = "toroa.yaml";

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
