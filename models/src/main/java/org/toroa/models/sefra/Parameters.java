package org.toroa.models.sefra;

import java.util.ArrayList;
import java.util.List;
import org.toroa.models.biology.Resolution;
import org.toroa.models.biology.Taxon;
import org.toroa.models.biology.Trait;

/** The model's groups, and the place of each parameter in a draw: q, Ψ, π, breeding pairs, probability of breeding. */
public final class Parameters {
    private final List<String> fisheryGroups;
    private final List<String> taxa;
    private final List<String> speciesGroups;
    private final List<String> piGroups;
    private final List<Resolution> resolutions;
    private final int[] speciesGroupOf;
    private final int[] piGroupOf;
    private final int[][] codeOf;

    public Parameters(Assessment assessment) {
        fisheryGroups = assessment.fisheryGroups();
        taxa = assessment.taxa().stream().map(Taxon::code).toList();
        resolutions = assessment.settings().resolution().andCoarser();
        List<String> speciesGroupNames = assessment.taxa().stream()
                .map(taxon -> taxon.species().speciesGroup())
                .toList();
        List<String> piGroupNames = assessment.taxa().stream()
                .map(taxon -> assessment.settings().piBy().groupOf(taxon.species()))
                .toList();
        speciesGroups = speciesGroupNames.stream().distinct().sorted().toList();
        piGroups = piGroupNames.stream().distinct().sorted().toList();
        speciesGroupOf = indices(speciesGroupNames, speciesGroups);
        piGroupOf = indices(piGroupNames, piGroups);
        codeOf = assessment.taxa().stream()
                .map(taxon -> indices(taxon.codes(), assessment.codes()))
                .toArray(int[][]::new);
    }

    private static int[] indices(List<String> names, List<String> among) {
        return names.stream().mapToInt(among::indexOf).toArray();
    }

    public List<String> speciesGroups() {
        return speciesGroups;
    }

    public List<String> piGroups() {
        return piGroups;
    }

    public List<Resolution> resolutions() {
        return resolutions;
    }

    public int speciesGroupOf(int taxon) {
        return speciesGroupOf[taxon];
    }

    public int piGroupOf(int taxon) {
        return piGroupOf[taxon];
    }

    public int codeOf(int taxon, int resolution) {
        return codeOf[taxon][resolution];
    }

    public int catchability(int fishery, int speciesGroup) {
        return fishery * speciesGroups.size() + speciesGroup;
    }

    public int liveCapture(int fishery, int speciesGroup) {
        return catchability(fisheryGroups.size() + fishery, speciesGroup);
    }

    public int identification(int fishery, int piGroup, int resolution) {
        return liveCapture(fisheryGroups.size(), 0)
                + (fishery * piGroups.size() + piGroup) * resolutions.size()
                + resolution;
    }

    public int breedingPairs(int taxon) {
        return identification(fisheryGroups.size(), 0, 0) + taxon;
    }

    public int pBreeding(int taxon) {
        return breedingPairs(taxa.size() + taxon);
    }

    public int count() {
        return pBreeding(taxa.size());
    }

    /** As Stan would name them: {@code q[JPN,Mollymawk]}. */
    public List<String> names() {
        List<String> names = new ArrayList<>();
        for (String symbol : List.of("q", "psi")) {
            for (String fishery : fisheryGroups) {
                speciesGroups.forEach(group -> names.add(symbol + "[" + fishery + "," + group + "]"));
            }
        }
        for (String fishery : fisheryGroups) {
            for (String group : piGroups) {
                resolutions.forEach(level -> names.add("pi[" + fishery + "," + group + "," + level + "]"));
            }
        }
        for (Trait trait : List.of(Trait.N_BREEDING_PAIRS, Trait.P_BREEDING)) {
            taxa.forEach(taxon -> names.add(trait + "[" + taxon + "]"));
        }
        return names;
    }
}
