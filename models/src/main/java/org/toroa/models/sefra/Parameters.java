package org.toroa.models.sefra;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.toroa.models.biology.Resolution;
import org.toroa.models.biology.Species;
import org.toroa.models.biology.Taxon;
import org.toroa.models.biology.Trait;
import org.toroa.models.fishing.Stratum;
import org.toroa.models.project.Model;

/**
 * The model's groups, and the place of each parameter in a draw: q, Ψ, π, breeding pairs, probability of breeding, and
 * then any that the model's options add.
 */
public final class Parameters {
    public static final String SPECIES_EFFECT_SD = "species_effect_sd";
    public static final String CLUSTERING = "clustering";
    public static final String YEAR_CV = "year_cv";

    private final List<String> fisheryGroups;
    private final List<String> taxa;
    private final List<FleetBlock> blocks;
    private final Map<String, Integer> firstBlocks = new HashMap<>();
    private final TaxonGroups speciesGroups;
    private final TaxonGroups catchabilityGroups;
    private final TaxonGroups piGroups;
    private final List<Resolution> resolutions;
    private final int[][] codeOf;
    private final List<String> dispersions = new ArrayList<>();

    public Parameters(Assessment assessment) {
        Model model = assessment.model();
        fisheryGroups = assessment.fisheryGroups();
        taxa = assessment.taxa().stream().map(Taxon::code).toList();
        blocks = FleetBlock.all(assessment);
        blocks.forEach(block -> firstBlocks.putIfAbsent(block.fisheryGroup(), block.index()));
        resolutions = model.resolution().andCoarser();
        speciesGroups = TaxonGroups.of(assessment.taxa(), model::speciesGroup);
        catchabilityGroups = model.speciesEffects() ? TaxonGroups.of(assessment.taxa(), Species::code) : speciesGroups;
        piGroups = TaxonGroups.of(assessment.taxa(), model::piGroup);
        codeOf = assessment.taxa().stream()
                .map(taxon -> taxon.codes().stream()
                        .mapToInt(assessment.codes()::indexOf)
                        .toArray())
                .toArray(int[][]::new);
        if (model.speciesEffects()) {
            dispersions.add(SPECIES_EFFECT_SD);
        }
        if (model.isNegativeBinomial()) {
            dispersions.addAll(List.of(CLUSTERING, YEAR_CV));
        }
    }

    /** By fishery group, then time block. */
    public List<FleetBlock> blocks() {
        return blocks;
    }

    public List<FleetBlock> blocks(int fishery) {
        return blocks.subList(fishery * periods(), (fishery + 1) * periods());
    }

    /** Takes a stratum of the period. One with no year is allowed only where there is a single time block. */
    public FleetBlock blockOf(Stratum stratum) {
        int index = Objects.requireNonNull(firstBlocks.get(stratum.fisheryGroup()));
        while (stratum.year() > blocks.get(index).years().lastYear()) {
            index++;
        }
        return blocks.get(index);
    }

    public List<FleetBlock> observedBlocks() {
        return blocks.stream().filter(FleetBlock::observed).toList();
    }

    /** The fishery groups that were observed in any time block. */
    public List<Integer> observedFisheries() {
        return observedBlocks().stream().map(FleetBlock::fishery).distinct().toList();
    }

    /** The number of time blocks. */
    public int periods() {
        return blocks.size() / fisheryGroups.size();
    }

    /** Taxa that share Ψ. */
    public TaxonGroups speciesGroups() {
        return speciesGroups;
    }

    /** Taxa that share q: the species groups or, with species effects, each taxon alone. */
    public TaxonGroups catchabilityGroups() {
        return catchabilityGroups;
    }

    public TaxonGroups piGroups() {
        return piGroups;
    }

    public List<Resolution> resolutions() {
        return resolutions;
    }

    public int codeOf(int taxon, int resolution) {
        return codeOf[taxon][resolution];
    }

    /** By code: the one above it, or −1. A bird under a code is counted under all above it by equation 19. */
    public int[] coarserCodes() {
        int[] coarser = new int
                [(int) Arrays.stream(codeOf)
                        .flatMapToInt(Arrays::stream)
                        .distinct()
                        .count()];
        for (int[] codes : codeOf) {
            for (int r = 0; r < codes.length; r++) {
                coarser[codes[r]] = r + 1 < codes.length ? codes[r + 1] : -1;
            }
        }
        return coarser;
    }

    /** The names of the parameters that the options add. */
    public List<String> dispersions() {
        return dispersions;
    }

    public int catchability(int block, int catchabilityGroup) {
        return block * catchabilityGroups.size() + catchabilityGroup;
    }

    public int liveCapture(int fishery, int speciesGroup) {
        return catchability(blocks.size(), 0) + fishery * speciesGroups.size() + speciesGroup;
    }

    public int identification(int block, int piGroup, int resolution) {
        return liveCapture(fisheryGroups.size(), 0)
                + (block * piGroups.size() + piGroup) * resolutions.size()
                + resolution;
    }

    public int breedingPairs(int taxon) {
        return identification(blocks.size(), 0, 0) + taxon;
    }

    public int pBreeding(int taxon) {
        return breedingPairs(taxa.size() + taxon);
    }

    public int dispersion(String name) {
        return pBreeding(taxa.size()) + Objects.checkIndex(dispersions.indexOf(name), dispersions.size());
    }

    public int count() {
        return pBreeding(taxa.size()) + dispersions.size();
    }

    /** As Stan would name them: {@code q[JPN,Mollymawk]}. */
    public List<String> names() {
        List<String> names = new ArrayList<>();
        for (FleetBlock block : blocks) {
            catchabilityGroups.names().forEach(group -> names.add("q[" + block.label() + "," + group + "]"));
        }
        for (String fishery : fisheryGroups) {
            speciesGroups.names().forEach(group -> names.add("psi[" + fishery + "," + group + "]"));
        }
        for (FleetBlock block : blocks) {
            for (String group : piGroups.names()) {
                resolutions.forEach(level -> names.add("pi[" + block.label() + "," + group + "," + level + "]"));
            }
        }
        for (Trait trait : List.of(Trait.N_BREEDING_PAIRS, Trait.P_BREEDING)) {
            taxa.forEach(taxon -> names.add(trait + "[" + taxon + "]"));
        }
        names.addAll(dispersions);
        return names;
    }
}
