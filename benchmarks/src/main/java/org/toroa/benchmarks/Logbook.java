package org.toroa.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Makes the ingest benchmark's simulated logbook: one row a set, in the order of the trips. */
final class Logbook {
    private static final int SETS_A_VESSEL_A_YEAR = 200;

    private Logbook() {}

    static void write(Path file, long rows, Draws draws) throws IOException {
        List<Fleet> fleets = Fleet.thirty((int) (1 + rows / (30 * Fleet.YEARS * SETS_A_VESSEL_A_YEAR)), draws);
        try (Lines out = Lines.csv(file, LonglineSet.HEADER)) {
            long written = 0;
            while (written < rows) {
                int year = Fleet.FIRST_YEAR + (int) (written * Fleet.YEARS / rows);
                List<LonglineSet> trip = fleets.get(draws.below(fleets.size())).trip(year, draws);
                for (int day = 0; day < trip.size() && written < rows; day++, written++) {
                    out.row(trip.get(day).plain());
                }
            }
        }
    }
}
