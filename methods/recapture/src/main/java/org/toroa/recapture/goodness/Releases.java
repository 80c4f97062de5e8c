package org.toroa.recapture.goodness;

import java.util.List;
import java.util.stream.IntStream;
import org.toroa.models.recapture.History;

/** One group's live sightings, counted by where each bird was seen before and when and where it was seen next. */
final class Releases {
    final int occasions;
    final int sites;

    /** By occasion, site and site before (0 for a new bird): the next sighting's occasion × sites + site, or never, last. */
    private final double[][][][] counts;

    /** {@code siteOfEvent} is −1 for what is no live sighting, and {@code kept} are the occasions that had any. */
    Releases(List<History> birds, int[] siteOfEvent, int sites, int[] kept) {
        occasions = kept.length;
        this.sites = sites;
        counts = new double[occasions][sites][sites + 1][];
        for (History bird : birds) {
            int before = 0;
            int occasion = -1;
            int site = -1;
            for (int next = 0; next < occasions; next++) {
                int seen = siteOfEvent[Math.max(0, bird.event(kept[next]))];
                if (seen >= 0) {
                    if (occasion >= 0) {
                        row(occasion, site, before)[next * sites + seen] += (double) bird.count();
                    }
                    before = site + 1;
                    occasion = next;
                    site = seen;
                }
            }
            if (occasion >= 0 && !(bird.removed() && bird.last() == kept[occasion])) {
                row(occasion, site, before)[occasions * sites] += (double) bird.count();
            }
        }
    }

    private double[] row(int occasion, int site, int before) {
        if (counts[occasion][site][before] == null) {
            counts[occasion][site][before] = new double[occasions * sites + 1];
        }
        return counts[occasion][site][before];
    }

    /** Which birds of a release are meant: by the site before, counted from 1, with 0 for new ones. */
    record Origin(int from, int to) {
        static final Origin NEW = new Origin(0, 0);

        static Origin site(int site) {
            return new Origin(site + 1, site + 1);
        }
    }

    Origin old() {
        return new Origin(1, sites);
    }

    Origin any() {
        return new Origin(0, sites);
    }

    /** Those next seen at this occasion and site. */
    double next(int occasion, int site, Origin origin, int when, int where) {
        double sum = 0;
        for (int before = origin.from(); before <= origin.to(); before++) {
            double[] row = counts[occasion][site][before];
            sum += row == null ? 0 : row[when * sites + where];
        }
        return sum;
    }

    double never(int occasion, int site, Origin origin) {
        return next(occasion, site, origin, occasions, 0);
    }

    /** Those next seen at this site, at any time. */
    double nextAt(int occasion, int site, Origin origin, int where) {
        return IntStream.range(occasion + 1, occasions)
                .mapToDouble(when -> next(occasion, site, origin, when, where))
                .sum();
    }

    double again(int occasion, int site, Origin origin) {
        return IntStream.range(0, sites)
                .mapToDouble(where -> nextAt(occasion, site, origin, where))
                .sum();
    }

    /** Rows: last released before this occasion, by site, and then released at it. Columns: each later occasion and site. */
    Contingency missedOrSeen(int occasion) {
        return Contingency.of(
                2 * sites,
                (occasions - occasion - 1) * sites,
                (row, column) -> IntStream.rangeClosed(
                                row < sites ? 0 : occasion, row < sites ? occasion - 1 : occasion)
                        .mapToDouble(released ->
                                next(released, row % sites, any(), occasion + 1 + column / sites, column % sites))
                        .sum());
    }
}
