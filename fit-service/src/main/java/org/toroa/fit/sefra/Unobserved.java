package org.toroa.fit.sefra;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.toroa.models.sefra.Assessment;
import org.toroa.models.sefra.FleetBlock;
import org.toroa.models.sefra.Parameters;
import org.toroa.numerics.prior.Logistic;
import org.toroa.numerics.random.RandomStream;

/**
 * The parameters of fishery groups and time blocks that had no observers. They are drawn after the fit, from its
 * draws, so they cannot shift any other estimate.
 */
final class Unobserved {
    private final Assessment assessment;
    private final Parameters parameters;
    private final long seed;
    private final List<Integer> observedFisheries;

    Unobserved(Assessment assessment, Parameters parameters) {
        this.assessment = assessment;
        this.parameters = parameters;
        seed = assessment.settings().sampler().seed();
        observedFisheries = parameters.observedFisheries();
    }

    /** Their places in a draw. */
    Set<Integer> places() {
        Set<Integer> places = new HashSet<>();
        for (FleetBlock block : parameters.blocks()) {
            if (!block.observed()) {
                IntStream.range(
                                parameters.catchability(block.index(), 0),
                                parameters.catchability(block.index() + 1, 0))
                        .forEach(places::add);
                IntStream.range(
                                parameters.identification(block.index(), 0, 0),
                                parameters.identification(block.index() + 1, 0, 0))
                        .forEach(places::add);
            }
            if (!observedFisheries.contains(block.fishery())) {
                IntStream.range(
                                parameters.liveCapture(block.fishery(), 0),
                                parameters.liveCapture(block.fishery() + 1, 0))
                        .forEach(places::add);
            }
        }
        return places;
    }

    /** Takes the draws by parameter, with those of observed fishing in place. */
    void fill(double[][] draws) {
        List<FleetBlock> blocks =
                parameters.blocks().stream().filter(block -> !block.observed()).toList();
        if (!blocks.isEmpty()) {
            fillCatchability(blocks, draws);
            fillLiveCapture(draws);
            blocks.forEach(block -> fillIdentification(block, draws));
        }
    }

    /** A fishery group's blocks share one stream, since its unknown habits do not average out over them. */
    private void fillCatchability(List<FleetBlock> blocks, double[][] draws) {
        int groups = parameters.catchabilityGroups().size();
        List<Integer> rows = parameters.observedBlocks().stream()
                .map(block -> parameters.catchability(block.index(), 0))
                .toList();
        Spread spread = new Spread(draws, rows, observedFisheries.size(), groups, Math::log);
        for (FleetBlock block : blocks) {
            int first = parameters.catchability(block.index(), 0);
            if (block.proxy().isEmpty()) {
                spread.draw(new RandomStream(seed, "q\n" + block.fisheryGroup()), Math::exp, draws, first);
            } else {
                int away = assessment.fisheryGroups().indexOf(block.proxy()) - block.fishery();
                System.arraycopy(
                        draws,
                        parameters.catchability(block.index() + away * parameters.periods(), 0),
                        draws,
                        first,
                        groups);
            }
        }
    }

    private void fillLiveCapture(double[][] draws) {
        int groups = parameters.speciesGroups().size();
        List<Integer> rows = observedFisheries.stream()
                .map(f -> parameters.liveCapture(f, 0))
                .toList();
        Spread spread = new Spread(draws, rows, rows.size(), groups, Logistic::logit);
        List<String> names = assessment.fisheryGroups();
        for (int f = 0; f < names.size(); f++) {
            if (observedFisheries.contains(f)) {
                continue;
            }
            String proxy = assessment.model().fleet(names.get(f)).proxy();
            if (proxy.isEmpty()) {
                spread.draw(
                        new RandomStream(seed, "psi\n" + names.get(f)),
                        Logistic::inverse,
                        draws,
                        parameters.liveCapture(f, 0));
            } else {
                System.arraycopy(
                        draws,
                        parameters.liveCapture(names.indexOf(proxy), 0),
                        draws,
                        parameters.liveCapture(f, 0),
                        groups);
            }
        }
    }

    /** With no observer there is no identification: π is its prior, and no figure depends on it. */
    private void fillIdentification(FleetBlock block, double[][] draws) {
        RandomStream random = new RandomStream(seed, "pi\n" + block.label());
        int levels = parameters.resolutions().size();
        for (int g = 0; g < parameters.piGroups().size(); g++) {
            int first = parameters.identification(block.index(), g, 0);
            for (int i = 0; i < draws[first].length; i++) {
                double sum = 0;
                for (int r = 0; r < levels; r++) {
                    draws[first + r][i] = r == 0 ? 1 : Math.exp(random.normal());
                    sum += draws[first + r][i];
                }
                for (int r = 0; r < levels; r++) {
                    draws[first + r][i] /= sum;
                }
            }
        }
    }
}
