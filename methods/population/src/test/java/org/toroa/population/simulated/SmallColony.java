package org.toroa.population.simulated;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.toroa.models.method.Work;
import org.toroa.models.population.Category;
import org.toroa.models.table.Spelling;
import org.toroa.testing.Project;
import org.toroa.testing.Stages;

/** A small project, both as files for Toroa and as arrays for {@link PaperModel}. It has every option that the example lacks. */
final class SmallColony {
    static final int FIRST_YEAR = 2000;
    static final int YEARS = 20;
    static final int FIRST_MONTH = 12;
    static final List<String> FLEETS = List.of("Hooks", "Nets");
    static final List<Cell> CELLS = List.of(new Cell(-42.5, 177.5), new Cell(-42.5, -177.5), new Cell(-47.5, 172.5));

    final SortedMap<String, String> files = new TreeMap<>();
    final PaperWorld world;
    private final Random random = new Random(7);

    SmallColony(int season, boolean inherited) {
        double[] bred = {0, 0, 0.1, 0.3, 0.5, 0.7};
        double[][] returning = new double[YEARS][];
        double[][] climate = {
            random.doubles(YEARS, -1, 1).map(SmallColony::rounded).toArray(),
            random.doubles(YEARS, -1, 1).map(SmallColony::rounded).toArray()
        };
        Text covariates = new Text("year,ice,wind");
        Text returns = new Text("year,successful,failed");
        Text counts = new Text("year,breeding_pairs,adult_survival");
        for (int y = 0; y < YEARS; y++) {
            returning[y] = y % 3 == 1 ? new double[] {0.3, 0.95} : new double[] {0.4, 0.8};
            covariates.row(FIRST_YEAR + y, climate[0][y], climate[1][y]);
            counts.row(FIRST_YEAR + y, 300 - 3 * y + random.nextInt(30), 0.93);
            if (y % 3 == 1) {
                returns.row(FIRST_YEAR + y, 0.3, 0.95);
            }
        }
        world = new PaperWorld(
                season, bred, 4, inherited, new double[] {0.4, 0.8}, returning, maps(), effort(), climate);
        files.put("covariates.csv", covariates.toString());
        files.put("return-rates.csv", returns.toString());
        files.put("colony.csv", counts.toString());
        files.put("recruitment.csv", "age,proportion\n3,0.1\n4,0.3\n5,0.5\n6,0.7\n");
        files.put("bycatch-rates.csv", """
                super_fleet,first_year,first_month,last_year,last_month,south,north,west,east,rate,se,population_multiplier
                Hooks,2003,11,2005,2,-45,-40,175,-175,0.02,0.005,0.5
                Nets,2010,Jan,2010,June,-42.5,-47.5,172.5,177.5,3,1,0.25
                """);
        files.put("toroa.yaml", """
                kind: population
                first_year: 2000
                last_year: 2019
                season: {first_month: 12, months: %s}
                return_rates: {successful: 0.4, failed: 0.8}
                adult_mortality_age: 4
                standardise_covariates: false
                search: {starts: 2, profile: false}
                future: {years: 10}
                """.formatted(season));
    }

    private static double rounded(double value) {
        return Math.round(1000 * value) / 1000.0;
    }

    /** Every category and sex has a map of its own in each month, and some birds are ashore. */
    private double[][][][] maps() {
        double[][][][] atSea = new double[6][2][12][];
        Text density = new Text("species,month,lat,lon,value");
        Text distributions = new Text("category,sex,month,map,at_sea");
        for (int i = 0; i < 6 * 2 * 12; i++) {
            int category = i / 24;
            int sex = i / 12 % 2;
            int month = (i + FIRST_MONTH - 1) % 12 + 1;
            int[] birds = random.ints(CELLS.size(), 1, 100).toArray();
            double share = rounded(random.nextDouble(0.5, 1));
            atSea[category][sex][i % 12] = Arrays.stream(birds)
                    .mapToDouble(n -> share * n / Arrays.stream(birds).sum())
                    .toArray();
            distributions.row(
                    Spelling.all(Category.class).get(category), sex == 0 ? "F" : "male", month, "m" + i / 12, share);
            for (int h = 0; h < birds.length; h++) {
                density.row(
                        "m" + i / 12, month, CELLS.get(h).lat(), CELLS.get(h).lon(), birds[h]);
            }
        }
        files.put("density.csv", density.toString());
        files.put("distributions.csv", distributions.toString());
        return atSea;
    }

    private double[][][] effort() {
        double[][][] effort = new double[FLEETS.size()][12 * YEARS][CELLS.size()];
        for (int f = 0; f < effort.length; f++) {
            Text text = new Text("fishery_group,year,month,lat,lon," + (f == 0 ? "hooks" : "trawl_hours"));
            for (int step = 0; step < 12 * YEARS; step++) {
                for (int h = 0; h < CELLS.size(); h++) {
                    int amount = random.nextInt(f == 0 ? 200_000 : 100 + 10 * step);
                    effort[f][step][h] = amount;
                    text.row(
                            FLEETS.get(f),
                            FIRST_YEAR + (step + FIRST_MONTH - 1) / 12,
                            (step + FIRST_MONTH - 1) % 12 + 1,
                            CELLS.get(h).lat(),
                            CELLS.get(h).lon(),
                            amount);
                }
            }
            files.put("effort-total-" + FLEETS.get(f) + ".csv", text.toString());
        }
        return effort;
    }

    SmallColony with(String file, UnaryOperator<String> change) {
        files.put(file, change.apply(files.getOrDefault(file, "")));
        return this;
    }

    SmallColony withSettings(String more) {
        return with("toroa.yaml", settings -> settings + more + "\n");
    }

    Work assembled() throws IOException {
        return Stages.prepared(Stages.read(new Project(files))).work();
    }
}
