package org.toroa.recapture.fit;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.toroa.models.recapture.Formula;

/** One value of a parameter on the link scale, which any number of cells may share. */
final class Logit {
    /** A column of the design matrix: one term of a formula, at one level of each of its factors. */
    record Column(int term, List<Label> levels, String numbers) {}

    final String parameter;
    final Formula formula;
    final List<Label> labels;

    /** Its row of the design matrix. */
    final Map<Column, Double> entries;

    /** The same for a bird whose covariates are at their means. Estimates are reported for that bird. */
    final Logit typical;

    /** Its place among the logits that the likelihood needs, once that is known. */
    int index = -1;

    Logit(String parameter, Formula formula, List<Label> labels, Map<Column, Double> entries, @Nullable Logit typical) {
        this.parameter = parameter;
        this.formula = formula;
        this.labels = labels;
        this.entries = entries;
        this.typical = typical == null ? this : typical;
    }
}
