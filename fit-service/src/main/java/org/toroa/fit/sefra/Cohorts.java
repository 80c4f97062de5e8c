package org.toroa.fit.sefra;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.toroa.models.fishing.Tally;
import org.toroa.models.sefra.Assessment;
import org.toroa.models.sefra.FleetBlock;
import org.toroa.models.sefra.Parameters;
import org.toroa.models.sefra.Sample;
import org.toroa.models.sefra.TaxonGroups;

/**
 * Taxa that the likelihood cannot tell apart: they share q, Ψ, a π vector and every capture code.
 *
 * <p>Their overlap is summed first, which turns the 25 CCSBT taxa into 4 cohorts. Arrays here run by sample, then
 * cohort, and point into the model's other arrays. Those hold only what was observed: q and π run by block first, Ψ
 * by fishery group, and captures by sample.
 */
final class Cohorts {
    final List<Sample> samples;
    final List<FleetBlock> blocks;
    final List<Integer> fisheries;
    final int levels;
    final int perSample;
    final int count;
    /** By taxon alone. */
    final int[] ofTaxon;
    /** Index of the cohort's q. */
    final int[] catchability;
    /** Index of its Ψ. */
    final int[] speciesGroup;
    /** Index of its π vector. */
    final int[] piGroup;
    /** Index of its captures; by cohort, then resolution. */
    final int[] code;
    /** By sample, then code. */
    final List<Tally> captures;

    Cohorts(Assessment assessment, Parameters parameters) {
        samples = Sample.fitted(assessment, parameters);
        blocks = parameters.observedBlocks();
        fisheries = parameters.observedFisheries();
        levels = parameters.resolutions().size();
        captures = samples.stream()
                .flatMap(sample -> sample.sums().captures().stream())
                .toList();
        Map<List<Object>, Integer> numbers = new LinkedHashMap<>();
        List<Integer> members = new ArrayList<>();
        ofTaxon = new int[assessment.taxa().size()];
        for (int s = 0; s < ofTaxon.length; s++) {
            List<Object> shared = List.of(
                    parameters.catchabilityGroups().of(s),
                    parameters.piGroups().of(s),
                    assessment.taxa().get(s).codes());
            ofTaxon[s] = numbers.computeIfAbsent(shared, key -> members.size());
            if (ofTaxon[s] == members.size()) {
                members.add(s);
            }
        }
        perSample = members.size();
        count = perSample * samples.size();
        catchability = new int[count];
        speciesGroup = new int[count];
        piGroup = new int[count];
        code = new int[count * levels];
        List<Integer> blockIndices = blocks.stream().map(FleetBlock::index).toList();
        for (int c = 0; c < count; c++) {
            int sample = c / perSample;
            int block = blockIndices.indexOf(samples.get(sample).block().index());
            int taxon = members.get(c % perSample);
            catchability[c] = place(block, parameters.catchabilityGroups(), taxon);
            speciesGroup[c] = place(fisheries.indexOf(blocks.get(block).fishery()), parameters.speciesGroups(), taxon);
            piGroup[c] = place(block, parameters.piGroups(), taxon);
            for (int r = 0; r < levels; r++) {
                code[c * levels + r] = sample * assessment.codes().size() + parameters.codeOf(taxon, r);
            }
        }
    }

    private static int place(int row, TaxonGroups groups, int taxon) {
        return row * groups.size() + groups.of(taxon);
    }
}
