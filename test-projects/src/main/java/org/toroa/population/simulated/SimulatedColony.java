package org.toroa.population.simulated;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A colony like that of Michael 2017 whose truth is known, and the files that its observers would have. */
public final class SimulatedColony {
    static final int FIRST_YEAR = 1950;
    static final int LAST_YEAR = 2011;
    private static final int YEARS = LAST_YEAR - FIRST_YEAR + 1;

    /** Table S1.4. */
    private static final double[] BRED_BY_AGE = {
        0, 0, 0, 0, 0.01, 0.08, 0.23, 0.47, 0.63, 0.78, 0.86, 0.91, 0.94, 0.98, 0.99, 1
    };

    /** Model viii of Table S3.1. That lacks M: this gives about the juvenile mortality of Supplement 2.8. */
    private static final PaperModel.Values TRUTH = new PaperModel.Values(
            1107,
            0.589,
            0.055,
            8.80,
            0.551,
            new double[] {3.58e-10, 3.58e-10, 5.92e-10, 1.57e-8, 7.55e-8},
            new double[] {-0.552, 0, 0},
            0,
            0);

    private static final double SD_OF_COUNTS = 35;
    private static final int BIRDS_FOLLOWED = 100;
    private static final double CV_OF_RATES = 0.25;
    private static final Set<Integer> UNCOUNTED = Set.of(1982, 1987, 1988);
    private static final List<String> CATEGORIES = List.of(
            "breeding", "failed_breeder", "nonbreeding_failed", "nonbreeding_successful", "juvenile", "immature");

    private final List<Cell> cells = Fishery.ALL.stream()
            .flatMap(fishery -> fishery.grounds().stream())
            .map(Fishery.Ground::cell)
            .distinct()
            .toList();

    /** In their own units, by covariate and year. */
    private final double[][] climate;

    final PaperModel truth;

    public SimulatedColony() {
        Random random = new Random(2017);
        climate = new double[][] {weather(random, 3.1, 0.4), weather(random, 4.4, 0.4), weather(random, 9.5, 0.8)};
        double[] returning = {0.85, 0.75};
        double[][] standardised =
                Arrays.stream(climate).map(SimulatedColony::standardised).toArray(double[][]::new);
        truth = new PaperModel(
                new PaperWorld(
                        7,
                        BRED_BY_AGE,
                        5,
                        false,
                        returning,
                        Collections.nCopies(YEARS, returning).toArray(double[][]::new),
                        atSea(),
                        effort(),
                        standardised),
                TRUTH);
    }

    private double[] weather(Random random, double mean, double sd) {
        double[] values = new double[YEARS];
        double anomaly = 0;
        for (int y = 0; y < YEARS; y++) {
            anomaly = 0.3 * anomaly + random.nextGaussian();
            values[y] = Math.round(100 * (mean + sd * anomaly)) / 100.0;
        }
        return values;
    }

    private static double[] standardised(double[] values) {
        double mean = Arrays.stream(values).average().orElseThrow();
        double sd = Math.sqrt(Arrays.stream(values)
                        .map(value -> (value - mean) * (value - mean))
                        .sum()
                / (values.length - 1));
        return Arrays.stream(values).map(value -> (value - mean) / sd).toArray();
    }

    private double[][][][] atSea() {
        Map<String, double[]> shares =
                SeaMap.ALL.stream().collect(Collectors.toMap(SeaMap::name, map -> map.shares(cells)));
        double[][][][] atSea = new double[6][2][12][];
        for (int category = 0; category < 6; category++) {
            for (int i = 0; i < 24; i++) {
                atSea[category][i / 12][i % 12] =
                        Objects.requireNonNull(shares.get(SeaMap.used(category, i / 12, i % 12)));
            }
        }
        return atSea;
    }

    private double[][][] effort() {
        double[][][] effort = new double[Fishery.FLEETS.size()][12 * YEARS][cells.size()];
        for (Fishery fishery : Fishery.ALL) {
            for (int step = 0; step < 12 * YEARS; step++) {
                for (int g = 0; g < fishery.grounds().size(); g++) {
                    effort[Fishery.FLEETS.indexOf(fishery.fleet())][step][
                                    cells.indexOf(fishery.grounds().get(g).cell())] +=
                            (double) fishery.effort(FIRST_YEAR + (step + 9) / 12, (step + 9) % 12 + 1, g);
                }
            }
        }
        return effort;
    }

    /** By the names of estimates.csv. */
    public static Map<String, Double> parameters() {
        Map<String, Double> named = new LinkedHashMap<>();
        named.put("unfished_pairs", TRUTH.b0());
        named.put("unfished_success", TRUTH.s0());
        named.put("adult_mortality", TRUTH.m());
        named.put("gamma", TRUTH.gamma());
        named.put("kappa", TRUTH.kappa());
        Fishery.FLEETS.stream()
                .skip(1)
                .forEach(fleet -> named.put("q[" + fleet + "]", TRUTH.q()[Fishery.FLEETS.indexOf(fleet)]));
        named.put("theta[sst_incubation]", TRUTH.theta()[0]);
        named.put("sd_pairs", SD_OF_COUNTS);
        named.put("sd_chicks", SD_OF_COUNTS);
        return named;
    }

    public double deaths(String fleet) {
        return Arrays.stream(truth.deaths[Fishery.FLEETS.indexOf(fleet)])
                .flatMapToDouble(Arrays::stream)
                .sum();
    }

    /** The files that are the same for every colony, by name. */
    public SortedMap<String, String> setting() {
        SortedMap<String, String> files = new TreeMap<>();
        for (Fishery fishery : Fishery.ALL) {
            files.put(
                    "effort-total-" + fishery.name().replace(' ', '-').toLowerCase(Locale.ROOT) + ".csv",
                    logbook(fishery));
        }
        Text weights = new Text("fishery_group,year,nominal_catch,logbook_catch");
        Fishery.ALL.stream()
                .filter(fishery -> fishery.logged() < 1)
                .forEach(fishery -> IntStream.rangeClosed(fishery.firstYear(), fishery.lastYear())
                        .forEach(year -> weights.row(fishery.name(), year, 1000, 1000 * fishery.logged())));
        files.put("catch-weights.csv", weights.toString());
        for (SeaMap map : SeaMap.ALL) {
            Text density = new Text("lat,lon,value");
            SeaMap.CELLS.forEach(cell -> density.row(cell.lat(), cell.lon(), map.birds(cell)));
            files.put("density-" + map.name() + ".csv", density.toString());
        }
        Text recruitment = new Text("age,proportion");
        IntStream.range(0, BRED_BY_AGE.length).forEach(i -> recruitment.row(i + 1, BRED_BY_AGE[i]));
        Text covariates = new Text("year,sst_incubation,sst_rearing,wind");
        IntStream.range(0, YEARS)
                .forEach(y -> covariates.row(FIRST_YEAR + y, climate[0][y], climate[1][y], climate[2][y]));
        files.putAll(Map.of(
                "recruitment.csv",
                recruitment.toString(),
                "covariates.csv",
                covariates.toString(),
                "distributions.csv",
                distributions()));
        return files;
    }

    private static String logbook(Fishery fishery) {
        Text text = new Text(
                "fishery_group,year,month,lat,lon," + (fishery.fleet().equals("Trawl") ? "trawl_hours" : "hooks"));
        for (int step = 12 * fishery.firstYear(); step < 12 * fishery.lastYear() + 12; step++) {
            for (int g = 0; g < fishery.grounds().size(); g++) {
                Cell cell = fishery.grounds().get(g).cell();
                text.row(
                        fishery.name(),
                        step / 12,
                        step % 12 + 1,
                        cell.lat(),
                        cell.lon(),
                        Math.round(fishery.logged() * (double) fishery.effort(step / 12, step % 12 + 1, g)));
            }
        }
        if (fishery.lastYear() <= LAST_YEAR) {
            Cell cell = fishery.grounds().get(0).cell();
            text.row(fishery.name(), fishery.lastYear() + 1, 1, cell.lat(), cell.lon(), 0);
        }
        return text.toString();
    }

    private static String distributions() {
        Text text = new Text("category,sex,month,map");
        for (int category = 0; category < 6; category++) {
            for (int month = 0; month < 12; month++) {
                String female = SeaMap.used(category, 0, month);
                String male = SeaMap.used(category, 1, month);
                text.row(CATEGORIES.get(category), female.equals(male) ? "" : "female", (month + 9) % 12 + 1, female);
                if (!female.equals(male)) {
                    text.row(CATEGORIES.get(category), "male", (month + 9) % 12 + 1, male);
                }
            }
        }
        return text.toString();
    }

    /** What one colony's observers recorded, in the paper's years, with the errors that its likelihood assumes. */
    public SortedMap<String, String> observations(long colony) {
        // Neighbouring seeds of Random start alike, so they are scrambled.
        Random random = new Random(colony * 0x9E3779B97F4A7C15L);
        Text series = new Text("year,breeding_pairs,chicks_fledged,adult_survival,juvenile_survival");
        for (int year = 1967; year <= LAST_YEAR; year++) {
            int y = year - FIRST_YEAR;
            boolean counted = year >= 1979 && !UNCOUNTED.contains(year);
            series.row(
                    year,
                    counted ? count(truth.pairs[y], random) : "",
                    counted ? count(truth.fledged[y], random) : "",
                    year >= 1979 && year < LAST_YEAR ? survival(truth.adultSurvival[y], random) : "",
                    year <= 2002 ? survival(truth.juvenileSurvival[y], random) : "");
        }
        Text rates = new Text(
                "super_fleet,first_month,first_year,last_month,last_year,south,north,west,east,rate,se,population_multiplier");
        for (RateBox box : RateBox.ALL) {
            double rate = truth.rate(
                            Fishery.FLEETS.indexOf(box.fleet()),
                            step(box.year1(), box.month1()),
                            step(box.year2(), box.month2()),
                            h -> box.contains(cells.get(h)))
                    / box.multiplier();
            double seen = Math.max(0, rate * (1 + CV_OF_RATES * random.nextGaussian()));
            // No observer sailed with the illegal fleet, so its one rate keeps the paper's slight weight.
            rates.row(
                    box.fleet(),
                    box.month1(),
                    box.year1(),
                    box.month2(),
                    box.year2(),
                    box.south(),
                    box.north(),
                    box.west(),
                    box.east(),
                    seen,
                    box.fleet().equals("Illegal") ? "" : rate * CV_OF_RATES,
                    box.multiplier());
        }
        return new TreeMap<>(Map.of("colony.csv", series.toString(), "bycatch-rates.csv", rates.toString()));
    }

    private static int step(int year, int month) {
        return 12 * (year - FIRST_YEAR) + month - 10;
    }

    private static long count(double birds, Random random) {
        return Math.max(0, Math.round(birds + SD_OF_COUNTS * random.nextGaussian()));
    }

    private static double survival(double chance, Random random) {
        return (double) IntStream.range(0, BIRDS_FOLLOWED)
                        .filter(bird -> random.nextDouble() < chance)
                        .count()
                / BIRDS_FOLLOWED;
    }

    /** The true breeding pairs, by year. */
    public double[] pairs() {
        return truth.pairs;
    }
}
