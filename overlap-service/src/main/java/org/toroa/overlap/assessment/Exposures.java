package org.toroa.overlap.assessment;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.toroa.models.biology.Taxon;
import org.toroa.models.cube.Cube;
import org.toroa.models.finding.Finding.Kind;
import org.toroa.models.finding.Findings;
import org.toroa.models.finding.Place;
import org.toroa.models.finding.Words;
import org.toroa.models.fishing.Coverage;
import org.toroa.models.project.Fishing;
import org.toroa.models.sefra.Assessment;
import org.toroa.models.sefra.Exposure;

/** Sums the cube as the model needs it, and checks observed overlap against total. */
final class Exposures {
    /**
     * Where all fishing was observed, rounding can put observed overlap above the total: in the CCSBT tables by 23%,
     * for a species that the fleet hardly meets.
     */
    private static final double ROUNDING_OF_SUM = 1.1;

    private static final double ROUNDING_OF_SPECIES = 2;

    private Exposures() {}

    /** By fishery group, then taxon. */
    static List<Exposure> of(Cube cube, Coverage coverage, List<String> groups, List<Taxon> taxa) {
        Map<String, Integer> firstOfGroup = new HashMap<>();
        groups.forEach(group -> firstOfGroup.put(group, firstOfGroup.size() * taxa.size()));
        double[] atLarge = new double[groups.size() * taxa.size()];
        double[] nesting = new double[atLarge.length];
        for (int s = 0; s < taxa.size(); s++) {
            Taxon taxon = taxa.get(s);
            int offset = s;
            cube.forEachMonth(coverage, taxon.code(), (stratum, overlap) -> {
                int i = Objects.requireNonNull(firstOfGroup.get(stratum.fisheryGroup())) + offset;
                atLarge[i] += overlap * taxon.atLarge(stratum.month());
                nesting[i] += overlap * taxon.nesting(stratum.month());
            });
        }
        List<Exposure> exposures = new ArrayList<>();
        for (int i = 0; i < atLarge.length; i++) {
            exposures.add(new Exposure(atLarge[i], nesting[i]));
        }
        return exposures;
    }

    static void check(Assessment assessment, Fishing fishing, Findings findings) {
        Map<String, Place> observedAt = fishing.groupsWith(Coverage.OBSERVED);
        for (int f = 0; f < assessment.fisheryGroups().size(); f++) {
            String group = assessment.fisheryGroups().get(f);
            Place place = observedAt.getOrDefault(group, Place.PROJECT);
            List<String> aboveTotal = new ArrayList<>();
            boolean farAbove = false;
            double observed = 0;
            double total = 0;
            for (int s = 0; s < assessment.taxa().size(); s++) {
                double seen = assessment.observed(f, s).atLarge();
                double all = assessment.total(f, s).atLarge();
                observed += seen;
                total += all;
                farAbove |= seen > ROUNDING_OF_SPECIES * all;
                if (seen > all) {
                    aboveTotal.add(assessment.taxa().get(s).code());
                }
            }
            if (observed == 0 && total > 0) {
                findings.warn(
                        Kind.OF_FLEET,
                        place,
                        "None of the observed fishing of " + Words.quote(group) + " overlaps any assessed species."
                                + " Its catchability, and so its deaths, come from the other fishery groups alone.",
                        "Check its observed effort.");
            }
            if (farAbove || observed > ROUNDING_OF_SUM * total) {
                findings.warn(
                        Kind.OF_FLEET,
                        place,
                        "The observed overlap of " + Words.quote(group) + " is above its total overlap for "
                                + Words.all(aboveTotal) + ", so their deaths are too low.",
                        "Check the units, and that the total includes the observed fishing.");
            }
        }
    }
}
