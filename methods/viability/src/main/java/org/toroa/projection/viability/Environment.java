package org.toroa.projection.viability;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.toroa.models.finding.BadInputException;
import org.toroa.models.lifecycle.Covariance;
import org.toroa.models.lifecycle.LifeCycle;
import org.toroa.models.lifecycle.StageModel;
import org.toroa.models.lifecycle.VitalRate.Estimate;
import org.toroa.models.lifecycle.Worksheet;
import org.toroa.numerics.random.RandomStream;

/** Draws a batch's rates year by year. Streams are named for the batch and the rate, never for the scenario. */
final class Environment {
    private static final String DRAWN = " in a draw of the rates";

    private final Worksheet sheet;
    private final List<RateDraws> changing = new ArrayList<>();
    private final int givenYears;
    private final boolean resampled;
    private final RandomStream choice;
    private final int[] years;

    Environment(StageModel model, Worksheet sheet, long seed, String batch) {
        this.sheet = sheet;
        givenYears = model.givenYears();
        resampled = model.cycle().years() == LifeCycle.Years.RESAMPLED;
        choice = new RandomStream(seed, batch + "/resampled");
        years = new int[sheet.sizes().length];
        Map<String, double[]> joint = new HashMap<>();
        for (Covariance covariance : model.cycle().covariances()) {
            drawTogether(covariance, seed, batch, joint);
        }
        model.scenario().rates().forEach(rate -> joint.remove(rate.name()));
        for (Estimate rate : model.estimates()) {
            RateDraws draws = new RateDraws(rate, sheet.draws(rate), joint.get(rate.name()), seed, batch);
            if (rate.changesYearly()) {
                changing.add(draws);
            }
        }
    }

    /** Fills the worksheet for a year, counted from 0. Its sizes must be those at the year's start. */
    void enter(int year) {
        if (givenYears > 1) {
            Arrays.setAll(years, i -> resampled ? (int) (choice.uniform() * givenYears) : year);
        }
        for (RateDraws rate : changing) {
            rate.nextYear(years);
        }
        (year == 0 ? sheet.workOut(DRAWN) : sheet.workOutYear(DRAWN)).ifPresent(fault -> {
            throw BadInputException.of(fault.place(), fault.cause(), fault.mend());
        });
    }

    private void drawTogether(Covariance covariance, long seed, String batch, Map<String, double[]> errors) {
        double[][] factor = covariance.factor().orElseThrow();
        double[][] normals = new double[factor.length][years.length];
        for (int row = 0; row < factor.length; row++) {
            String name = covariance.rates().get(row);
            RandomStream random = new RandomStream(seed, batch + "/joint/" + name);
            Arrays.setAll(normals[row], i -> random.normal());
            double[] error = new double[years.length];
            for (int column = 0; column <= row; column++) {
                for (int i = 0; i < error.length; i++) {
                    error[i] += factor[row][column] * normals[column][i];
                }
            }
            errors.put(name, error);
        }
    }
}
