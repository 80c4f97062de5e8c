package org.toroa.recapture.histories;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.toroa.models.finding.Findings;
import org.toroa.models.finding.Place;
import org.toroa.models.finding.Words;
import org.toroa.models.recapture.Analysis;
import org.toroa.models.recapture.Histories;
import org.toroa.models.recapture.History;
import org.toroa.models.recapture.Structure;

/** What cannot be so in any history, and what a model cannot make sense of. */
final class HistoryCheck {
    private static final long MOST_BIRDS = 1_000_000_000;

    private HistoryCheck() {}

    static void of(Histories histories, Place file, Findings findings) {
        boolean[] seen = new boolean[histories.occasions()];

        boolean[] sought = new boolean[histories.occasions()];
        for (History bird : histories.birds()) {
            int first = bird.first();
            int last = bird.last();
            for (int occasion = first; occasion < histories.occasions(); occasion++) {
                int event = bird.event(occasion);
                sought[occasion] |= occasion > first && event != History.NOT_LOOKED;
                if (histories.isDead(event)) {
                    checkDeath(histories, bird, occasion, first, last, findings);
                } else if (event > History.NOT_SEEN) {
                    seen[occasion] = true;

                    if (occasion > first && histories.isMissed(occasion)) {
                        findings.error(
                                bird.place(),
                                "This bird is seen again in " + histories.year(occasion)
                                        + ", which is one of missed_years.",
                                "Correct the history, or the setting.");
                    }
                }
            }
        }
        List<Integer> empty = IntStream.range(1, seen.length)
                .filter(occasion -> sought[occasion] && !seen[occasion] && !histories.isMissed(occasion))
                .mapToObj(histories::year)
                .toList();
        if (!empty.isEmpty()) {
            findings.warn(
                    Place.PROJECT,
                    "No bird was seen alive in " + (histories.firstYear() == 1 ? "occasion " : "") + Words.all(empty)
                            + ". That is taken to mean that somebody looked.",
                    "If nobody did, say so with missed_years: " + empty + ". Otherwise detection comes out too low.");
        }
        if (findings.hasErrors()) {
            return;
        }
        if (histories.releases() == 0 || histories.birdCount() > MOST_BIRDS) {
            findings.error(
                    file,
                    histories.releases() == 0
                            ? "No bird is released before the last occasion."
                            : "There are over " + Words.count(MOST_BIRDS, "bird") + ".",
                    "Check that the right columns are read.");
        }
    }

    private static void checkDeath(
            Histories histories, History bird, int occasion, int first, int last, Findings findings) {
        if (occasion == first) {
            findings.error(
                    bird.place(),
                    "This bird is found dead in " + histories.year(occasion) + ", before it is marked.",
                    "Add its marking, or leave it out.");
        } else if (occasion < last) {
            findings.error(
                    bird.place(),
                    "This bird has a sighting after its death: it is found dead in " + histories.year(occasion)
                            + ", and met in " + histories.year(last) + ".",
                    "Correct the history.");
        }
    }

    static void suits(Analysis analysis, Findings findings) {
        Histories histories = analysis.histories();
        for (Analysis.Model model : analysis.models().stream()
                .collect(Collectors.toMap(
                        Analysis.Model::structure, model -> model, (first, later) -> first, LinkedHashMap::new))
                .values()) {
            Structure structure = model.structure();
            Set<String> known = new TreeSet<>(Set.of(Histories.NOT_SEEN));
            known.addAll(structure.sightings());
            if (structure.name().equals("cjs") && histories.liveEvents().size() > 1) {
                findings.error(
                        model.place(),
                        "The structure cjs has one live event, and the histories have "
                                + Words.all(histories.liveEvents()) + ".",
                        "Use multistate, or join them, as in recode: {2: 1}.");
            }
            for (History bird : histories.birds()) {
                IntStream.range(0, histories.occasions())
                        .map(bird::event)
                        .filter(event ->
                                event > 0 && !known.contains(histories.events().get(event)))
                        .findFirst()
                        .ifPresent(event -> findings.error(
                                bird.place(),
                                Words.quote(histories.events().get(event)) + " is an unknown event to the model "
                                        + Words.quote(model.name()) + ", which has " + Words.all(known) + ".",
                                "Correct the history, recode the event, or choose another structure."));
            }
        }
        boolean mixed = analysis.models().stream()
                        .map(model -> model.structure().conditionsOnFirstEvent())
                        .distinct()
                        .count()
                > 1;
        if (mixed
                && histories.birds().stream()
                                .map(bird -> bird.event(bird.first()))
                                .distinct()
                                .count()
                        > 1) {
            findings.error(
                    analysis.models().get(0).place(),
                    "Some of these models take the event at marking as given, and others explain it, so their likelihoods cannot be compared.",
                    "Put them in separate analyses.");
        }
    }
}
