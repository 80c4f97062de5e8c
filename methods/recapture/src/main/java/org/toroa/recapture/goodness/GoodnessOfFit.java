package org.toroa.recapture.goodness;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.toroa.models.recapture.FitTest;
import org.toroa.models.recapture.Histories;
import org.toroa.models.recapture.History;
import org.toroa.recapture.goodness.Contingency.Result;
import org.toroa.recapture.goodness.Releases.Origin;

/**
 * U-CARE's tests, for each group: of the Cormack-Jolly-Seber model where there is one live event, and of the Jolly-Move
 * model where there are several. Both let every parameter change each year. Dead recoveries play no part.
 */
public final class GoodnessOfFit {
    /** With more, the multistate tables are mostly empty, and sightings are tested as of one state. */
    private static final int MOST_SITES = 10;

    private final Releases releases;
    private final String group;
    private final List<String> sites;
    private final int[] years;
    private final List<FitTest> tests = new ArrayList<>();

    private GoodnessOfFit(Releases releases, String group, List<String> sites, int[] years) {
        this.releases = releases;
        this.group = group;
        this.sites = sites;
        this.years = years;
    }

    /** Only components that have a degree of freedom. {@code asOneState} keeps only whether a bird was seen. */
    public static List<FitTest> of(Histories histories, boolean asOneState) throws InterruptedException {
        List<String> live = histories.liveEvents();
        boolean single = asOneState || live.size() == 1 || live.size() > MOST_SITES;
        int[] siteOfEvent = histories.events().stream()
                .mapToInt(event -> single ? Math.min(0, live.indexOf(event)) : live.indexOf(event))
                .toArray();
        int[] kept = IntStream.range(0, histories.occasions())
                .filter(occasion -> histories.birds().stream()
                        .anyMatch(bird -> siteOfEvent[Math.max(0, bird.event(occasion))] >= 0))
                .toArray();
        Map<String, List<History>> groups = new TreeMap<>(histories.birds().stream()
                .collect(Collectors.groupingBy(bird -> bird.traits().getOrDefault(History.GROUP, ""))));
        List<FitTest> tests = new ArrayList<>();
        for (Map.Entry<String, List<History>> group : groups.entrySet()) {
            Releases releases = new Releases(group.getValue(), siteOfEvent, single ? 1 : live.size(), kept);
            GoodnessOfFit fit = new GoodnessOfFit(
                    releases,
                    group.getKey(),
                    live,
                    Arrays.stream(kept).map(histories::year).toArray());
            for (int occasion = 1; occasion < kept.length - 1; occasion++) {
                if (single) {
                    fit.ofOneState(occasion);
                } else {
                    fit.ofSites(occasion);
                }
            }
            tests.addAll(fit.tests);
        }
        List<String> order = List.of("3.SR", "3.SM", "2.CT", "2.CL", "WBWA", "3G.SR", "3G.SM", "M.ITEC", "M.LTEC");
        tests.sort(Comparator.comparingInt(test -> order.indexOf(test.test())));
        return tests;
    }

    private void ofOneState(int occasion) {
        Contingency transience = transience(occasion, 0);
        add("3.SR", occasion, "", transience.test(), -transience.sign());
        add("3.SM", occasion, "", whenNext(occasion, 0).pooledFromEnds().test(), Double.NaN);
        Contingency later = releases.missedOrSeen(occasion);
        Contingency immediate = nextOrLater(later);
        add("2.CT", occasion, "", immediate.test(), immediate.sign());
        add("2.CL", occasion, "", afterNext(later).pooledFromEnds().test(), Double.NaN);
    }

    private void ofSites(int occasion) throws InterruptedException {
        if (Thread.interrupted()) {
            throw new InterruptedException();
        }
        int count = releases.sites;
        for (int i = 0; i < count; i++) {
            int site = i;
            Contingency memory = Contingency.of(
                    count, count, (before, after) -> releases.nextAt(occasion, site, Origin.site(before), after));
            add("WBWA", occasion, sites.get(site), memory.pooled().test(), Double.NaN);
            add("3G.SR", occasion, sites.get(site), transience(occasion, site).test(), Double.NaN);
            add("3G.SM", occasion, sites.get(site), remainder(occasion, site), Double.NaN);
        }
        Contingency later = releases.missedOrSeen(occasion);
        if (later.columns() > count) {
            add("M.ITEC", occasion, "", MixtureFit.of(nextOrLater(later), count), Double.NaN);
            add("M.LTEC", occasion, "", MixtureFit.of(afterNext(later), count), Double.NaN);
        }
    }

    /** New and old birds, by whether they were seen again. */
    private Contingency transience(int occasion, int site) {
        return fates(occasion, site, List.of(Origin.NEW, releases.old()));
    }

    private Contingency fates(int occasion, int site, List<Origin> origins) {
        return Contingency.of(
                origins.size(),
                2,
                (row, column) -> column == 0
                        ? releases.again(occasion, site, origins.get(row))
                        : releases.never(occasion, site, origins.get(row)));
    }

    /** New and old birds, by when and where they were next seen. */
    private Contingency whenNext(int occasion, int site) {
        int count = releases.sites;
        return Contingency.of(
                2,
                (releases.occasions - occasion - 1) * count,
                (row, column) -> releases.next(
                        occasion,
                        site,
                        row == 0 ? Origin.NEW : releases.old(),
                        occasion + 1 + column / count,
                        column % count));
    }

    /** All of test 3G that is neither transience nor memory. */
    private Result remainder(int occasion, int site) {
        List<Origin> origins =
                IntStream.range(0, releases.sites).mapToObj(Origin::site).toList();
        Result sum = whenNext(occasion, site)
                .pooled()
                .test()
                .plus(fates(occasion, site, origins).pooled().test());
        for (int where = 0; where < releases.sites; where++) {
            int after = where;
            Contingency when = Contingency.of(
                    origins.size(),
                    releases.occasions - occasion - 1,
                    (row, column) -> releases.next(occasion, site, origins.get(row), occasion + 1 + column, after));
            sum = sum.plus(when.pooled().test());
        }
        return sum;
    }

    /** The columns of the next occasion, and then of all later ones together. */
    private Contingency nextOrLater(Contingency table) {
        int count = releases.sites;
        return Contingency.of(
                table.rows(),
                2 * count,
                (row, column) -> column < count
                        ? table.counts[row][column]
                        : IntStream.iterate(column, at -> at < table.columns(), at -> at + count)
                                .mapToDouble(at -> table.counts[row][at])
                                .sum());
    }

    private Contingency afterNext(Contingency table) {
        return Contingency.of(
                table.rows(),
                table.columns() - releases.sites,
                (row, column) -> table.counts[row][column + releases.sites]);
    }

    private void add(String test, int occasion, String site, Result result, double sign) {
        if (result.df() > 0) {
            tests.add(new FitTest(
                    test,
                    group,
                    years[occasion],
                    site,
                    result.statistic(),
                    result.df(),
                    sign * Math.sqrt(result.statistic())));
        }
    }
}
