package org.toroa.population.simulated;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Supplement 2 of Michael 2017, written out plainly and apart from Toroa's own model: every age of every category is
 * kept, birds are caught cell by cell, and the equilibrium is found by running the model. It is the truth of the
 * simulated colonies, and the tests' second opinion.
 */
final class PaperModel {
    static final int BX = 0;
    static final int BF = 1;
    static final int NS_F = 2;
    static final int NS_S = 3;
    static final int J = 4;
    static final int I = 5;

    private static final int YEARS_TO_SETTLE = 800;

    /** The paper's symbols. p is the share of the more susceptible type. */
    @SuppressWarnings("ArrayRecordComponent")
    record Values(
            double b0,
            double s0,
            double m,
            double gamma,
            double kappa,
            double[] q,
            double[] theta,
            double p,
            double qB) {}

    private final PaperWorld world;
    private final Values values;
    private final int oldest;
    private final double chickM0;

    /** By type, sex, category and age. */
    private double[][][][] n;

    /** All by year. */
    final double[] pairs;

    final double[] fledged;
    final double[] adultSurvival;

    /** By the year of hatching. */
    final double[] juvenileSurvival;

    /** Birds caught, by fleet, month from the start, and cell. */
    final double[][][] caught;

    /** The same by fleet, year and category. */
    final double[][][] deaths;

    /** By year: fishing survival by type, sex and category; the yearlings' types; and juvenile mortality. */
    private final double[][][][] escaped;

    private final double[][][] yearlings;
    private final double[] juvenileM;

    PaperModel(PaperWorld world, Values values) {
        this.world = world;
        this.values = values;
        int years = world.years();
        oldest = Math.max(world.bredByAge().length, world.adultAge());
        pairs = new double[years];
        fledged = new double[years];
        adultSurvival = new double[years];
        juvenileSurvival = new double[years];
        caught = new double[values.q().length][12 * years][world.cells()];
        deaths = new double[values.q().length][years][6];
        escaped = new double[years][2][2][6];
        yearlings = new double[years][2][2];
        juvenileM = new double[years];
        n = new double[2][2][6][oldest + 1];
        chickM0 = -2 * values.m() * world.season() / 12 - StrictMath.log(values.s0());
        double juvenileM0 = settle();
        double n0 = count(-1, BX, I);
        for (int y = 0; y < years; y++) {
            live(y, juvenileM0, n0);
        }
        for (int y = 0; y + world.adultAge() <= years; y++) {
            juvenileSurvival[y] = survivalOfCohort(y);
        }
    }

    /** Finds, by secants, the juvenile mortality at which B₀ eggs a year give B₀ pairs. */
    private double settle() {
        double before = 0;
        double missBefore = missAt(before);
        double now = 0.3;
        for (double miss = missAt(now); Math.abs(miss) > 1e-13; miss = missAt(now)) {
            double next = now - miss * (now - before) / (miss - missBefore);
            before = now;
            missBefore = miss;
            now = next;
        }
        return now;
    }

    private double missAt(double mortality) {
        n = new double[2][2][6][oldest + 1];
        for (int y = 0; y < YEARS_TO_SETTLE; y++) {
            months(-1, values.b0(), chickM0, mortality);
            age(world.usualReturn());
        }
        return StrictMath.log(count(0, BX, BX) / values.b0());
    }

    private void live(int y, double juvenileM0, double n0) {
        double m = values.m();
        pairs[y] = Math.min(count(0, BX, BX), count(1, BX, BX));
        juvenileM[y] = m + (juvenileM0 - m) * StrictMath.pow(count(-1, BX, I) / n0, values.gamma());
        double chickM = m
                * StrictMath.exp(StrictMath.pow(pairs[y] / values.b0(), values.kappa()) * StrictMath.log(chickM0 / m));
        for (int i = 0; i < values.theta().length; i++) {
            chickM *= StrictMath.exp(values.theta()[i] * world.covariates()[i][y]);
        }
        for (int t = 0; t < 2; t++) {
            for (int g = 0; g < 2; g++) {
                Arrays.fill(escaped[y][t][g], 1);
            }
        }
        double adults = count(-1, BX, NS_S);
        fledged[y] = months(y, pairs[y], chickM, juvenileM[y]);
        adultSurvival[y] = count(-1, BX, NS_S) / adults;
        for (int t = 0; t < 2; t++) {
            for (int g = 0; g < 2; g++) {
                yearlings[y][t][g] = n[t][g][J][0];
            }
        }
        age(y + 1 < world.years() ? world.returnRates()[y + 1] : world.usualReturn());
    }

    /** Supplement 2.1. Year −1 is unfished. Returns the chicks fledged. */
    private double months(int y, double eggs, double chickM, double mortality) {
        double chicks = eggs;
        double[] half = new double[2];
        half[0] = StrictMath.exp(-0.5 * values.m() / 12);
        half[1] = StrictMath.exp(-0.5 * mortality / 12);
        for (int month = 0; month < 12; month++) {
            double[] before = {count(0, BX, BX), count(1, BX, BX)};
            for (int t = 0; t < 2; t++) {
                for (int g = 0; g < 2; g++) {
                    for (int c = BX; c <= I; c++) {
                        die(y, month, t, g, c, half);
                    }
                }
            }
            if (month < world.season()) {
                double[] lived = new double[2];
                for (int g = 0; g < 2; g++) {
                    lived[g] = y < 0 ? half[0] * half[0] : count(g, BX, BX) / before[g];
                }
                double chickLives = StrictMath.exp(-chickM / world.season());
                chicks *= chickLives * lived[0] * lived[1];
                for (int g = 0; g < 2; g++) {
                    move(g, BX, BF, 1 - chickLives * lived[1 - g]);
                }
            }
            if (month == world.season() - 1) {
                fledge(chicks, y >= 0 && world.inherited());
            }
        }
        return chicks;
    }

    /** Equation 2.6: half a month's natural deaths, the catch, and the other half. */
    private void die(int y, int month, int t, int g, int c, double[] half) {
        double[] birds = n[t][g][c];
        double middle = 0;
        for (int a = 0; a <= oldest; a++) {
            birds[a] *= half[c >= J && a < world.adultAge() ? 1 : 0];
            middle += birds[a];
        }
        double share = 0;
        for (int f = 0; f < caught.length && y >= 0; f++) {
            double[] where = world.atSea()[c][g][month];
            for (int h = 0; h < where.length; h++) {
                double risk = where[h] * values.q()[f] * (1 + t * values.qB()) * world.effort()[f][12 * y + month][h];
                caught[f][12 * y + month][h] += middle * risk;
                deaths[f][y][c] += middle * risk;
                share += risk;
            }
        }
        if (y >= 0) {
            escaped[y][t][g][c] *= 1 - share;
        }
        for (int a = 0; a <= oldest; a++) {
            birds[a] *= (1 - share) * half[c >= J && a < world.adultAge() ? 1 : 0];
        }
    }

    private void fledge(double chicks, boolean inherited) {
        double p = inherited ? 0 : values.p();
        for (int g = 0; g < 2 && inherited; g++) {
            p += 0.5 * Arrays.stream(n[1][g][BX]).sum() / count(g, BX, BX);
        }
        for (int g = 0; g < 2; g++) {
            n[0][g][J][0] = 0.5 * chicks * (1 - p);
            n[1][g][J][0] = 0.5 * chicks * p;
            move(g, BX, NS_S, 1);
            move(g, BF, NS_F, 1);
        }
    }

    private void move(int g, int from, int to, double share) {
        for (int t = 0; t < 2; t++) {
            for (int a = 0; a <= oldest; a++) {
                n[t][g][to][a] += share * n[t][g][from][a];
                n[t][g][from][a] *= 1 - share;
            }
        }
    }

    /** Supplement 2.2. Takes the return rates of successful and failed breeders. */
    private void age(double[] phi) {
        double[][][][] next = new double[2][2][6][oldest + 1];
        double[] bred = world.bredByAge();
        for (int a = 0; a <= oldest; a++) {
            int older = Math.min(a + 1, oldest);
            int row = Math.min(older, bred.length) - 1;
            double waiting = row == 0 ? 1 : 1 - bred[row - 1];
            double lambda = waiting > 0 ? 1 - (1 - bred[row]) / waiting : 1;
            for (int t = 0; t < 2; t++) {
                for (int g = 0; g < 2; g++) {
                    double[][] now = n[t][g];
                    double young = now[J][a] + now[I][a];
                    next[t][g][BX][older] += phi[0] * now[NS_S][a] + phi[1] * now[NS_F][a] + lambda * young;
                    next[t][g][NS_S][older] += (1 - phi[0]) * now[NS_S][a];
                    next[t][g][NS_F][older] += (1 - phi[1]) * now[NS_F][a];
                    next[t][g][older == 1 ? J : I][older] += (1 - lambda) * young;
                }
            }
        }
        n = next;
    }

    /** exp(−Z) of Supplement 2.9, averaged over the cohort's sexes and types. */
    private double survivalOfCohort(int hatched) {
        double start = 0;
        double end = 0;
        for (int t = 0; t < 2; t++) {
            for (int g = 0; g < 2; g++) {
                double birds = yearlings[hatched][t][g];
                start += birds;
                for (int a = 1; a < world.adultAge(); a++) {
                    birds *= StrictMath.exp(-juvenileM[hatched + a]) * escaped[hatched + a][t][g][a == 1 ? J : I];
                }
                end += birds;
            }
        }
        return end / start;
    }

    /** Of one sex, or −1 for both, in a range of categories. */
    private double count(int sex, int first, int last) {
        double sum = 0;
        for (int t = 0; t < 2; t++) {
            for (int g = Math.max(sex, 0); g <= (sex < 0 ? 1 : sex); g++) {
                for (int c = first; c <= last; c++) {
                    for (double birds : n[t][g][c]) {
                        sum += birds;
                    }
                }
            }
        }
        return sum;
    }

    /** Birds per thousand hooks or hours, in some cells over a span of months. */
    double rate(int fleet, int firstStep, int lastStep, IntPredicate inBox) {
        double birds = 0;
        double effort = 0;
        for (int step = firstStep; step <= lastStep; step++) {
            for (int h : IntStream.range(0, world.cells()).filter(inBox).toArray()) {
                birds += caught[fleet][step][h];
                effort += world.effort()[fleet][step][h];
            }
        }
        return 1000 * birds / effort;
    }
}
