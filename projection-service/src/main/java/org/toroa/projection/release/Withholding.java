package org.toroa.projection.release;

import java.text.Normalizer;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.toroa.models.cube.Cube;
import org.toroa.models.fishing.Coverage;
import org.toroa.models.fishing.Effort;
import org.toroa.models.fishing.Overlap;
import org.toroa.models.fishing.Stratum;

/**
 * Which fishing a release leaves out of its maps. Vessels are counted for each fishery group apart, over the period: in
 * a cell that two agencies share, each could take its own fishing from the sum.
 */
public final class Withholding {
    public static final int FEWEST_VESSELS = 3;

    private static final String NO_NAME = "|unknown|unk|unnamed|none|null|na|other|various|confidential";

    /** One fishery group's total fishing in one cell. */
    private static final class Fishing {
        private final Set<String> named = new HashSet<>();
        private int stated;

        private double amount;
        private boolean withheld;
    }

    /** By fishery group, then cell. */
    private final Map<String, SortedMap<Integer, Fishing>> groups = new HashMap<>();

    /** Takes, by fishery group, whether its owner lets cells of an unknown number of vessels be shown. */
    public Withholding(Cube cube, Predicate<String> consents) {
        for (Effort row : cube.effort()) {
            if (row.coverage() == Coverage.TOTAL && row.microhooks() > 0) {
                Fishing fishing = at(row.stratum());
                row.vessels().stream()
                        .map(Withholding::plain)
                        .filter(name -> !name.matches(NO_NAME))
                        .forEach(fishing.named::add);
                // The same vessels may have fished in each month, so stated numbers do not add up.
                fishing.stated = Math.max(fishing.stated, row.statedVessels());

                fishing.amount += row.thousandHooks();
            }
        }
        for (Overlap row : cube.given()) {
            if (row.coverage() == Coverage.TOTAL
                    && row.stratum().hasCell()
                    && row.overlap().signum() > 0) {

                at(row.stratum()).amount += row.overlap().doubleValue();
            }
        }
        groups.forEach((group, cells) -> decide(List.copyOf(cells.values()), consents.test(group)));
    }

    /** "San Aotea" and "SAN-AOTEA" are one vessel. To count too few is the safe side. */
    private static String plain(String vessel) {
        return Normalizer.normalize(vessel, Normalizer.Form.NFKD)
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{N}]", "")
                .replaceFirst("^0+", "");
    }

    private Fishing at(Stratum stratum) {
        return groups.computeIfAbsent(stratum.fisheryGroup(), group -> new TreeMap<>())
                .computeIfAbsent(stratum.cell(), cell -> new Fishing());
    }

    private static void decide(List<Fishing> cells, boolean consent) {
        for (Fishing cell : cells) {
            int known = Math.max(cell.named.size(), cell.stated);
            // Rows with no count beside a count of one may be that vessel's too, as a year carried forward is.
            cell.withheld = known == 0 ? !consent : known < FEWEST_VESSELS;
        }
        // A group's deaths are published, so a lone withheld cell would be their total less the others.
        if (cells.stream().filter(cell -> cell.withheld).count() == 1) {
            cells.stream()
                    .filter(cell -> !cell.withheld)
                    .min(Comparator.comparingDouble(cell -> cell.amount))
                    .ifPresent(smallest -> smallest.withheld = true);
        }
    }

    /** Rows of no fishing are not shown either: they too say where a vessel was. */
    public boolean shows(Stratum stratum) {
        Fishing fishing =
                groups.getOrDefault(stratum.fisheryGroup(), new TreeMap<>()).get(stratum.cell());
        return !stratum.hasCell() || (fishing != null && !fishing.withheld);
    }

    /** Of each cell that was fished. */
    public SortedMap<Integer, Status> cells() {
        SortedMap<Integer, Status> all = new TreeMap<>();
        groups.values()
                .forEach(cells -> cells.forEach((cell, fishing) -> all.merge(
                        cell,
                        fishing.withheld ? Status.WITHHELD : Status.SHOWN,
                        (one, other) -> one == other ? one : Status.PARTIAL)));
        return all;
    }

    /** How much of a cell's fishing its figure includes. */
    public enum Status {
        SHOWN,
        PARTIAL,
        WITHHELD
    }
}
