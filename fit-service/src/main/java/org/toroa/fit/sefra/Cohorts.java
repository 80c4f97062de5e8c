package org.toroa.fit.sefra;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.toroa.models.sefra.Assessment;
import org.toroa.models.sefra.Parameters;

/**
 * Taxa that the likelihood cannot tell apart: they share a species group, a π group and every capture code.
 *
 * <p>Their overlap is summed first, which turns the 25 CCSBT taxa into 4 cohorts. Arrays here run by fishery group,
 * then cohort, and point into the model's other arrays, which also run by fishery group first.
 */
final class Cohorts {
    final int perFishery;
    final int count;
    /** By taxon alone. */
    final int[] ofTaxon;
    /** Index of the cohort's q and Ψ. */
    final int[] speciesGroup;
    /** Index of its π vector. */
    final int[] piGroup;
    /** Index of its captures; by cohort, then resolution. */
    final int[] code;

    Cohorts(Assessment assessment, Parameters parameters) {
        int levels = parameters.resolutions().size();
        Map<List<Object>, Integer> numbers = new LinkedHashMap<>();
        List<Integer> members = new ArrayList<>();
        ofTaxon = new int[assessment.taxa().size()];
        for (int s = 0; s < ofTaxon.length; s++) {
            List<Object> shared = List.of(
                    parameters.speciesGroupOf(s),
                    parameters.piGroupOf(s),
                    assessment.taxa().get(s).codes());
            ofTaxon[s] = numbers.computeIfAbsent(shared, key -> members.size());
            if (ofTaxon[s] == members.size()) {
                members.add(s);
            }
        }
        perFishery = members.size();
        count = perFishery * assessment.fisheryGroups().size();
        speciesGroup = new int[count];
        piGroup = new int[count];
        code = new int[count * levels];
        for (int c = 0; c < count; c++) {
            int fishery = c / perFishery;
            int taxon = members.get(c % perFishery);
            speciesGroup[c] = fishery * parameters.speciesGroups().size() + parameters.speciesGroupOf(taxon);
            piGroup[c] = fishery * parameters.piGroups().size() + parameters.piGroupOf(taxon);
            for (int r = 0; r < levels; r++) {
                code[c * levels + r] = fishery * assessment.codes().size() + parameters.codeOf(taxon, r);
            }
        }
    }
}
