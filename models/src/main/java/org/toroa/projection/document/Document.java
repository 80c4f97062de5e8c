package org.toroa.projection.document;

import java.util.List;
import java.util.Locale;
import org.toroa.models.finding.Finding;

/**
 * A whole report, as data.
 *
 * @param subject what kind of study it is
 * @param findings in plain words
 */
public record Document(
        String name,
        String subject,
        long revision,
        List<String> findings,
        boolean converged,
        List<Finding> warnings,
        List<Chapter> chapters) {
    /** The warning that {@code simulated: true} gives. */
    private static final String SIMULATED = "This project has simulated data.";

    /** By its settings, or by its name. */
    public boolean isSimulated() {
        return name.toLowerCase(Locale.ROOT).matches("(?s).*\\bsimulated\\b.*")
                || warnings.stream().anyMatch(warning -> warning.cause().equals(SIMULATED));
    }

    /** What a figure carries with it when it is saved alone. */
    public String source() {
        return "Toroa: " + name + ", revision " + revision + "."
                + (isSimulated() ? " Simulated data." : "")
                + (converged ? "" : " The fit did not converge: do not use these figures.");
    }
}
