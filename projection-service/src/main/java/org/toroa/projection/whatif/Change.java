package org.toroa.projection.whatif;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.toroa.models.finding.BadInputException;
import org.toroa.models.finding.Findings;
import org.toroa.models.finding.Place;
import org.toroa.models.finding.Words;
import org.toroa.models.fishing.Stratum;
import org.toroa.models.study.Node;
import org.toroa.projection.whatif.TotalFishing.Piece;
import org.toroa.projection.whatif.WhatIf.FleetEffort;

/** What a what-if multiplies each piece of the fishing by. Effort is scaled first, and then closed and moved. */
final class Change {
    private record FleetTime(String fisheryGroup, int year, int month) {}

    final double[] effort;
    final List<String> notes = new ArrayList<>();
    private final TotalFishing fishing;
    private final Reach reach;
    private final Map<String, Double> catchability;
    private final Map<String, Double> closedEffort = new HashMap<>();
    private final boolean displaces;
    /** Whether others' fishing is still only as the release sums it. */
    private final boolean othersUnscaled;

    /** Throws BadInputException if it cannot be done. */
    Change(Node given, TotalFishing fishing, Reach reach) {
        this.fishing = fishing;
        this.reach = reach;
        Node close = given.at("close");
        checkGroups(given);
        Map<String, Double> scales = factors(given.at("scale_effort"));
        catchability = factors(given.at("scale_catchability"));
        othersUnscaled = Stream.concat(scales.keySet().stream(), catchability.keySet().stream())
                .allMatch(reach.owns());
        displaces = close.isGiven() && close.at("effort").text().equals("displace");
        effort = fishing.pieces.stream()
                .mapToDouble(piece -> scales.getOrDefault(piece.stratum().fisheryGroup(), 1.0))
                .toArray();
        if (close.isGiven()) {
            close(close);
        }
    }

    private static Map<String, Double> factors(Node byGroup) {
        Map<String, Double> factors = new HashMap<>();
        byGroup.entries().forEach((group, factor) -> factors.put(group, factor.number()));
        return factors;
    }

    private void checkGroups(Node given) {
        List<String> known = fishing.projection.assessment().fisheryGroups();
        Map<String, Node> named = new LinkedHashMap<>(given.at("scale_effort").entries());
        named.putAll(given.at("scale_catchability").entries());
        given.at("close").at("fishery_groups").items().forEach(group -> named.put(group.text(), group));
        Findings findings = new Findings();
        named.keySet().removeAll(known);
        named.forEach((group, node) -> findings.error(
                node.place(),
                "There is no fishery group " + Words.quote(group) + ".",
                Words.didYouMean(group, known) + "The project has " + Words.all(known) + "."));
        findings.stopOnErrors();
    }

    /** Whether a piece of another agency's fishing is in a cell that the release shows. */
    boolean isReleased(Piece piece) {
        return othersUnscaled && reach.releasedCells().contains(piece.stratum().cell());
    }

    /** Whether a fishery group is seen only as part of the release's sums. */
    boolean pools(String group) {
        return othersUnscaled && !reach.owns().test(group);
    }

    double[] deaths(int taxon, double[] factors) {
        return fishing.deaths(taxon, factors, this::pools);
    }

    boolean owns(Piece piece) {
        return reach.owns().test(piece.stratum().fisheryGroup());
    }

    private void close(Node close) {
        ClosedArea area = new ClosedArea(close, fishing.grid);
        Set<Integer> months =
                close.at("months").items().stream().map(Node::whole).collect(Collectors.toSet());
        List<String> groups = close.at("fishery_groups").texts();
        boolean asReleased = months.size() % 12 == 0 && groups.isEmpty() && !displaces;
        SortedSet<String> unplaced = new TreeSet<>();
        Map<FleetTime, Double> toMove = new LinkedHashMap<>();
        boolean closesAny = false;
        for (int i = 0; i < effort.length; i++) {
            Piece piece = fishing.pieces.get(i);
            Stratum stratum = piece.stratum();
            if (!(owns(piece) || (asReleased && isReleased(piece)))
                    || !(groups.isEmpty() || groups.contains(stratum.fisheryGroup()))
                    || !(months.isEmpty() || months.contains(stratum.month()))) {
                continue;
            }
            if (!stratum.hasCell() && !area.isEverywhere()) {
                unplaced.add(stratum.fisheryGroup());
            } else if (area.holds(stratum.cell()) && effort[i] > 0) {
                if (displaces && !piece.isEffort()) {
                    throw BadInputException.of(
                            close.place(),
                            Words.quote(stratum.fisheryGroup()) + " gave overlap, and has no effort to displace.",
                            "Remove the effort instead, or close to other fishery groups only.");
                }
                double amount = piece.isEffort() ? effort[i] * piece.amount() : 0;
                closedEffort.merge(stratum.fisheryGroup(), amount, Double::sum);
                toMove.merge(monthOf(piece), amount, Double::sum);
                effort[i] = 0;
                closesAny = true;
            }
        }
        if (displaces) {
            displace(toMove, close.place());
        }
        if (!unplaced.isEmpty()) {
            notes.add("Fishing by " + Words.all(unplaced)
                    + " was given with no position, so no closure of cells touches it.");
        }
        if (!closesAny) {
            notes.add("The closure holds none of the fishing that it can act on.");
        }
    }

    /** To the group's open cells of that month, in proportion to its effort there; if it has none, to those of that year. */
    private void displace(Map<FleetTime, Double> toMove, Place place) {
        Map<FleetTime, Double> open = new HashMap<>();
        for (int i = 0; i < effort.length; i++) {
            Piece piece = fishing.pieces.get(i);
            if (piece.isEffort() && effort[i] > 0) {
                open.merge(monthOf(piece), effort[i] * piece.amount(), Double::sum);
                open.merge(yearOf(monthOf(piece)), effort[i] * piece.amount(), Double::sum);
            }
        }
        Map<FleetTime, Double> added = new HashMap<>();
        toMove.forEach((month, amount) -> {
            FleetTime to = open.containsKey(month) ? month : yearOf(month);
            Double there = open.get(to);
            if (there == null) {
                throw BadInputException.of(
                        place,
                        "The closure holds all fishing by " + Words.quote(month.fisheryGroup) + " in " + month.year
                                + ", so its effort has nowhere to go.",
                        "Close less, remove the effort instead, or leave that group out.");
            }
            added.merge(to, amount / there, Double::sum);
        });
        for (int i = 0; i < effort.length; i++) {
            Piece piece = fishing.pieces.get(i);
            if (piece.isEffort()) {
                effort[i] *=
                        1 + added.getOrDefault(monthOf(piece), 0.0) + added.getOrDefault(yearOf(monthOf(piece)), 0.0);
            }
        }
    }

    private static FleetTime monthOf(Piece piece) {
        return new FleetTime(
                piece.stratum().fisheryGroup(),
                piece.stratum().year(),
                piece.stratum().month());
    }

    private static FleetTime yearOf(FleetTime month) {
        return new FleetTime(month.fisheryGroup, month.year, Stratum.NO_MONTH);
    }

    /** Captures are catchability times overlap, so scaling one is scaling the other. */
    double[] factors() {
        return IntStream.range(0, effort.length)
                .mapToDouble(i -> effort[i]
                        * catchability.getOrDefault(
                                fishing.pieces.get(i).stratum().fisheryGroup(), 1.0))
                .toArray();
    }

    /** Of the caller's own groups. */
    List<FleetEffort> moved() {
        SortedMap<String, double[]> sums = new TreeMap<>();
        for (int i = 0; i < effort.length; i++) {
            Piece piece = fishing.pieces.get(i);
            if (piece.isEffort() && owns(piece)) {
                double[] beforeAndAfter = sums.computeIfAbsent(piece.stratum().fisheryGroup(), group -> new double[2]);
                beforeAndAfter[0] += piece.amount();
                beforeAndAfter[1] += piece.amount() * effort[i];
            }
        }
        int years = fishing.projection.years();
        List<FleetEffort> moved = new ArrayList<>();
        sums.forEach((group, sum) -> {
            double closed = closedEffort.getOrDefault(group, 0.0) / years;
            moved.add(new FleetEffort(group, sum[0] / years, closed, displaces ? closed : 0, sum[1] / years));
        });
        return moved;
    }
}
