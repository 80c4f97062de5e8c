package org.toroa.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/**
 * Simulated sightings of Balearic shearwaters, from the estimates of Genovart et al. (2016), with the paper's numbers of birds
 * and years of fieldwork. Detection, the states of adults at marking and the spread of ringing over the years are chosen here.
 */
final class ShearwaterRinging {
    static final double IMMATURE_SURVIVAL = 0.434;
    static final double ADULT_SURVIVAL = 0.809;
    static final double SHARE_OF_BYCATCH = 0.455;

    /** The chance of breeding first at 3, at 4, and at each later age. */
    static final double[] RECRUITMENT = {0.030, 0.243, 0.431};

    private static final int FIRST_YEAR = 1985;
    private static final int YEARS = 30;
    private static final int CHICKS = 761;
    private static final int ADULTS = 583;
    private static final int ADULT_AGE = 6;

    /** It gives about the paper's 11 recoveries. */
    private static final double RECOVERY = 0.01;

    private static final double BREEDING_WHEN_MARKED = 0.8;
    private static final double SEEN_TO_BREED = 0.8;

    private ShearwaterRinging() {}

    /** One row a sighting. */
    static void write(Path file, Draws draws) throws IOException {
        double[] detection = new double[YEARS];
        double[] marking = new double[YEARS];
        for (int i = 0; i < YEARS; i++) {
            int year = FIRST_YEAR + i;
            detection[i] = year >= 2010 ? 0.6 : year >= 1997 && year <= 2004 ? draws.uniform(0.5, 0.8) : 0;
            marking[i] = year < 1994 ? 1 : year <= 2004 ? 5 : year < 2010 ? 0 : 3;
        }
        List<String> rows = new ArrayList<>();
        for (int bird = 0; bird < CHICKS + ADULTS; bird++) {
            boolean chick = bird < CHICKS;
            String whose = String.format(Locale.ROOT, ",SIM%04d,%s,", bird + 1, chick ? "chick" : "adult");
            life(chick, draws.among(marking), detection, draws)
                    .forEach((year, event) -> rows.add((FIRST_YEAR + year) + whose + event));
        }
        Collections.sort(rows);
        Files.writeString(file, "year,ring,group,event\n" + String.join("\n", rows) + "\n");
    }

    private static Map<Integer, String> life(boolean chick, int marked, double[] detection, Draws draws) {
        Map<Integer, String> events = new TreeMap<>();
        boolean breeder = !chick && draws.chance(BREEDING_WHEN_MARKED);
        int age = chick ? 0 : ADULT_AGE;
        for (int year = marked; year < YEARS; year++, age++) {
            if (year == marked || (age >= 3 && draws.chance(detection[year]))) {
                events.put(year, breeder && draws.chance(SEEN_TO_BREED) ? "breeding" : "seen");
            }
            if (!draws.chance(age < 2 ? IMMATURE_SURVIVAL : ADULT_SURVIVAL)) {
                if (draws.chance(RECOVERY) && year + 1 < YEARS) {
                    events.put(year + 1, draws.chance(SHARE_OF_BYCATCH) ? "hooked" : "found_dead");
                }
                break;
            }
            breeder = breeder || (age >= 2 && draws.chance(RECRUITMENT[Math.min(age - 2, 2)]));
        }
        return events;
    }
}
