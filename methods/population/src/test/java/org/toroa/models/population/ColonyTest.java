package org.toroa.models.population;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;
import org.toroa.models.population.ModelChoice.SusceptibleType;
import org.toroa.numerics.derivative.Real;

/** What must hold of any colony: any season, ages at first breeding, return rates and types. */
class ColonyTest {
    private static final Real[] UNFISHED = Real.of(new double[Category.SLOTS]);

    private record Birds(LifeHistory life, int season, Demography demography) {
        static Birds any(Random random) {
            while (true) {
                double[] bred = random.doubles(1 + random.nextInt(12))
                        .map(share -> Math.max(0, 1.5 * share - 0.4))
                        .sorted()
                        .toArray();
                Birds birds = new Birds(
                                new LifeHistory(
                                        Arrays.stream(bred)
                                                .map(share -> Math.min(1, share))
                                                .boxed()
                                                .toList(),
                                        2 + random.nextInt(6),
                                        new ReturnRates(random.nextDouble(0.05, 1), random.nextDouble(0.5, 1))),
                                1 + random.nextInt(12),
                                new Demography(
                                        Real.of(random.nextDouble(10, 1e5)),
                                        Real.of(random.nextDouble(0.3, 0.85)),
                                        Real.of(random.nextDouble(0.02, 0.12)),
                                        Real.of(random.nextDouble(0, 10)),
                                        Real.of(random.nextDouble(0, 2)),
                                        List.of(SusceptibleType.values()).get(random.nextInt(3)),
                                        Real.ZERO,
                                        Real.of(random.nextDouble(0, 5))))
                        .withShare(random.nextDouble());
                Equilibrium start = birds.colony().equilibrium();
                if (start.exists() && start.juvenileMortality().value() > birds.mortality()) {
                    return birds;
                }
            }
        }

        Birds withShare(double share) {
            Demography d = demography;
            Real susceptible = d.susceptibleType() == SusceptibleType.NONE ? Real.ZERO : Real.of(share);
            return new Birds(
                    life,
                    season,
                    new Demography(
                            d.unfishedPairs(),
                            d.unfishedSuccess(),
                            d.adultMortality(),
                            d.gamma(),
                            d.kappa(),
                            d.susceptibleType(),
                            susceptible,
                            d.extraCatchability()));
        }

        double mortality() {
            return demography.adultMortality().value();
        }

        Colony colony() {
            return new Colony(life, season, demography);
        }
    }

    private static double[] numbers(Colony colony) {
        return Arrays.stream(Sex.values())
                .flatMap(sex -> Arrays.stream(Category.values()).map(category -> colony.number(category, sex)))
                .mapToDouble(Real::value)
                .toArray();
    }

    private static double[] youngImmatures(Colony colony) {
        return Arrays.stream(Sex.values())
                .mapToDouble(sex -> colony.sum(flock -> flock.sex == sex ? flock.growing(Category.IMMATURE) : Real.ZERO)
                        .value())
                .toArray();
    }

    private static double sum(double[] numbers, Sex sex, Category... categories) {
        return Arrays.stream(categories)
                .mapToDouble(category -> numbers[category.slot(sex)])
                .sum();
    }

    @Property(tries = 40, seed = "1")
    @StatisticsReport(StatisticsReport.StatisticsReportMode.OFF)
    void withNoFishingItStaysAtItsEquilibriumAndFledgesExactlyS0(@ForAll long seed) {
        Birds birds = Birds.any(new Random(seed));
        Colony colony = birds.colony();
        double pairs = birds.demography.unfishedPairs().value();
        double[] start = numbers(colony);
        // About one of these colonies in fifty has an equilibrium that is unstable, where rounding alone grows without
        // end.
        int years = colony.isStable(birds.life.returnRates()) ? 200 : 10;
        Statistics.label("years")
                .collect(years)
                .coverage(held -> held.check(200).percentage(share -> share > 80));
        for (int year = 0; year < years; year++) {
            colony.lay(Real.ZERO);
            for (int month = 0; month < 12; month++) {
                colony.month(UNFISHED);
            }
            assertThat(colony.fledged().value() / pairs)
                    .isCloseTo(birds.demography.unfishedSuccess().value(), within(1e-10));
            colony.newYear(birds.life.returnRates());
            assertThat(colony.pairs().value()).isCloseTo(pairs, within(1e-10 * pairs));
        }
        assertThat(numbers(colony)).containsExactly(start, within(1e-10 * pairs));
    }

    /**
     * The birds left are those there were, less the reported catch and the natural deaths before and after it, plus
     * fledglings. Immatures have two natural mortalities, so their ledger has two lines.
     */
    @Property(tries = 40, seed = "2")
    void everyBirdIsAccountedForEachMonth(@ForAll long seed) {
        Random random = new Random(seed);
        Birds birds = Birds.any(random);
        Colony colony = birds.colony();
        double tolerance = 1e-10 * birds.demography.unfishedPairs().value();
        double half = Math.exp(-birds.mortality() / 24);
        double unfished = Arrays.stream(numbers(colony)).sum();
        Category[] adults = {
            Category.BREEDING, Category.FAILED_BREEDER, Category.NONBREEDING_FAILED, Category.NONBREEDING_SUCCESSFUL
        };
        for (int year = 0; year < 12; year++) {
            double crowding = Math.pow(
                    Arrays.stream(numbers(colony)).sum() / unfished,
                    birds.demography.gamma().value());
            double youngHalf = Math.exp(-(birds.mortality()
                            + (colony.equilibrium().juvenileMortality().value() - birds.mortality()) * crowding)
                    / 24);
            colony.lay(Real.of(random.nextGaussian()));
            for (int month = 0; month < 12; month++) {
                Real[] pressures = Real.of(random.doubles(Category.SLOTS)
                        .map(u -> u < 0.01 ? 1.5 : 0.03 * u)
                        .toArray());
                double[] before = numbers(colony);
                Real[] perPressure = colony.caughtPerPressure(pressures);
                double[] caught = IntStream.range(0, Category.SLOTS)
                        .mapToDouble(slot -> perPressure[slot].value() * pressures[slot].value())
                        .toArray();
                double[] young = youngImmatures(colony);
                colony.month(pressures);
                double[] after = numbers(colony);
                for (Sex sex : Sex.values()) {
                    assertThat(sum(after, sex, adults))
                            .isCloseTo(
                                    (sum(before, sex, adults) * half - sum(caught, sex, adults)) * half,
                                    within(tolerance));
                    int slot = Category.IMMATURE.slot(sex);
                    double wereYoung = young[sex.index()];
                    double areYoung = youngImmatures(colony)[sex.index()];
                    double escaped = areYoung / youngHalf + (after[slot] - areYoung) / half;
                    assertThat(escaped + caught[slot])
                            .isCloseTo(wereYoung * youngHalf + (before[slot] - wereYoung) * half, within(tolerance));
                    double fledged =
                            month == birds.season - 1 ? colony.fledged().value() / 2 : 0;
                    assertThat(sum(after, sex, Category.JUVENILE))
                            .isCloseTo(
                                    (sum(before, sex, Category.JUVENILE) * youngHalf
                                                            - sum(caught, sex, Category.JUVENILE))
                                                    * youngHalf
                                            + fledged,
                                    within(tolerance));
                }
                double pairsLeft =
                        Math.min(sum(after, Sex.FEMALE, Category.BREEDING), sum(after, Sex.MALE, Category.BREEDING));
                assertThat(colony.chicks().value())
                        .as("one chick for each pair that still breeds")
                        .isCloseTo(pairsLeft, within(tolerance));
            }
            double[] old = numbers(colony);
            colony.newYear(new ReturnRates(random.nextDouble(), random.nextDouble()));
            for (Sex sex : Sex.values()) {
                assertThat(sum(numbers(colony), sex, Category.values()))
                        .isCloseTo(sum(old, sex, Category.values()), within(tolerance));
            }
        }
    }

    @Property(tries = 40, seed = "3")
    void noNumberGoesNegativeUnderExtremeEffort(@ForAll long seed) {
        Random random = new Random(seed);
        Birds birds = Birds.any(random);
        Colony colony = birds.colony();
        double heaviest = Math.pow(10, random.nextInt(13));
        DoubleSummaryStatistics seen = new DoubleSummaryStatistics();
        for (int year = 0; year < 30; year++) {
            colony.lay(Real.of(5 * random.nextGaussian()));
            for (int month = 0; month < 12; month++) {
                Real[] pressures = Real.of(random.doubles(Category.SLOTS)
                        .map(u -> u < 0.3 ? 0 : heaviest * u)
                        .toArray());
                double[] before = numbers(colony);
                Real[] perPressure = colony.caughtPerPressure(pressures);
                for (int slot = 0; slot < Category.SLOTS; slot++) {
                    double caught = perPressure[slot].value() * pressures[slot].value();
                    seen.accept(caught);
                    seen.accept(before[slot] - caught + Double.MIN_NORMAL);
                }
                colony.month(pressures);
                Arrays.stream(numbers(colony)).forEach(seen);
                seen.accept(colony.chicks().value());
            }
            colony.newYear(birds.life.returnRates());
        }
        assertThat(seen.getMin()).isGreaterThanOrEqualTo(0);
        assertThat(seen.getSum()).isFinite();
        assertThat(colony.pairs().value()).isLessThan(1);
    }
}
