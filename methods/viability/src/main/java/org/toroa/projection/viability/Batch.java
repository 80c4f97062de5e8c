package org.toroa.projection.viability;

import java.util.Arrays;
import java.util.Map;
import org.toroa.models.finding.BadInputException;
import org.toroa.models.lifecycle.StageModel;
import org.toroa.models.lifecycle.Transition;
import org.toroa.models.lifecycle.VitalRate;
import org.toroa.models.lifecycle.Worksheet;

/** Projects some trajectories side by side. Arrays are by stage and then by trajectory, so that loops vectorise. */
final class Batch {
    /** Part of the method, since random streams are named for batches: changing it changes the draws. */
    static final int TRAJECTORIES = 250;

    private static final double LARGEST = 1e150;

    private final Plan plan;
    private final int first;
    private final int width;
    private final int[] from;
    private final int[] to;
    private final boolean[] survival;
    private final Worksheet sheet;
    private final Environment environment;
    private final Counts counts;
    private double[][] birds;
    private double[][] next;
    /** Of each stage, the birds that have no fate yet this year, and the probability that is left for them. */
    private final double[][] unplaced;

    private final double[][] chanceLeft;
    private final double[] tested;

    Batch(StageModel model, Plan plan, double[] start, Map<String, double[]> supplied, int first) {
        this.plan = plan;
        this.first = first;
        width = Math.min(TRAJECTORIES, plan.trajectories() - first);
        int transitions = model.cycle().transitions().size();
        from = new int[transitions];
        to = new int[transitions];
        survival = new boolean[transitions];
        for (int t = 0; t < transitions; t++) {
            from[t] = model.from(t);
            to[t] = model.to(t);
            survival[t] = model.cycle().transitions().get(t).part() == Transition.Part.SURVIVAL;
        }
        String name = "viability/" + first;
        sheet = new Worksheet(model, width);
        environment = new Environment(model, sheet, plan.seed(), name);
        for (VitalRate.Estimate rate : model.estimates()) {
            double[] values = supplied.get(rate.name());
            if (values != null) {
                System.arraycopy(values, first, sheet.draws(rate), 0, width);
            }
        }
        counts = new Counts(plan.seed(), name + "/fates");
        birds = new double[start.length][width];
        next = new double[start.length][width];
        unplaced = new double[start.length][width];
        chanceLeft = new double[start.length][width];
        tested = new double[width];
        for (int stage = 0; stage < start.length; stage++) {
            Arrays.fill(birds[stage], start[stage]);
        }
    }

    /** Fills this batch's part of the sizes (by year, then trajectory) and of the years of extinction. */
    void run(double[][] sizes, int[] extinctIn) {
        count(sizes[0]);
        markExtinct(0, extinctIn);
        for (int year = 1; year <= plan.years(); year++) {
            environment.enter(year - 1);
            for (double[] stage : next) {
                Arrays.fill(stage, 0);
            }
            if (plan.demographicChance()) {
                drawFates();
            } else {
                for (int t = 0; t < from.length; t++) {
                    addProducts(sheet.flows(t), birds[from[t]], next[to[t]]);
                }
            }
            double[][] old = birds;
            birds = next;
            next = old;
            count(sizes[year]);
            markExtinct(year, extinctIn);
        }
    }

    private static void addProducts(double[] a, double[] b, double[] sums) {
        for (int i = 0; i < sums.length; i++) {
            sums[i] += a[i] * b[i];
        }
    }

    private static void addMultiple(double weight, double[] values, double[] sums) {
        for (int i = 0; i < sums.length; i++) {
            sums[i] += weight * values[i];
        }
    }

    /** A stage's fates are multinomial: each is a binomial among the birds that the earlier ones left. */
    private void drawFates() {
        for (int stage = 0; stage < birds.length; stage++) {
            System.arraycopy(birds[stage], 0, unplaced[stage], 0, width);
            Arrays.fill(chanceLeft[stage], 1);
        }
        for (int t = 0; t < from.length; t++) {
            if (survival[t]) {
                drawSurvivors(sheet.flows(t), unplaced[from[t]], chanceLeft[from[t]], next[to[t]]);
            } else {
                drawYoung(sheet.flows(t), birds[from[t]], next[to[t]]);
            }
        }
    }

    private void drawSurvivors(double[] chances, double[] waiting, double[] left, double[] arrivals) {
        for (int i = 0; i < width; i++) {
            double moved = counts.binomial(waiting[i], left[i] > 0 ? chances[i] / left[i] : 0);
            waiting[i] -= moved;
            left[i] -= chances[i];
            arrivals[i] += moved;
        }
    }

    private void drawYoung(double[] fecundities, double[] parents, double[] arrivals) {
        for (int i = 0; i < width; i++) {
            arrivals[i] += counts.poisson(fecundities[i] * parents[i]);
        }
    }

    private void count(double[] yearSizes) {
        double[] sizes = sheet.sizes();
        Arrays.fill(sizes, 0);
        for (int stage = 0; stage < birds.length; stage++) {
            addMultiple(plan.census().weight(stage), birds[stage], sizes);
        }
        System.arraycopy(sizes, 0, yearSizes, first, width);
    }

    private void markExtinct(int year, int[] extinctIn) {
        double[] sizes = sheet.sizes();
        double[] compared = plan.census().rounded() ? roundedSizes() : sizes;
        double threshold = plan.census().threshold();
        for (int i = 0; i < width; i++) {
            if (compared[i] < threshold && extinctIn[first + i] == Trajectories.NEVER) {
                extinctIn[first + i] = year;
            }
            if (!(sizes[i] < LARGEST) || (sizes[i] < 1 / LARGEST && sizes[i] > 0)) {
                throw BadInputException.of(
                        plan.place(),
                        "By year " + year + " a population is too " + (sizes[i] < 1 ? "small" : "large") + " to count.",
                        "Project fewer years, or add density dependence or demographic chance.");
            }
        }
    }

    private double[] roundedSizes() {
        Arrays.fill(tested, 0);
        for (int stage = 0; stage < birds.length; stage++) {
            for (int i = 0; i < width; i++) {
                tested[i] += plan.census().weight(stage) * Math.rint(birds[stage][i]);
            }
        }
        return tested;
    }
}
