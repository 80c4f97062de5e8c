package org.toroa.recapture.fit;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/** Every choice's multinomial logit, and its derivative, over flat arrays with one entry for each option. */
final class Links {
    private static final int REST = -1;
    private static final int FIXED = -2;

    /** Far past any boundary, and it keeps a row's total finite. */
    private static final double LARGEST_LOGIT = 300;

    private final Choice[] choices;
    private final int[] starts;

    /** The logit's index, {@link #REST} or {@link #FIXED}. */
    private final int[] logits;

    private final double[] fixed;

    /** In the circuit, or {@link Circuit#ZERO}. */
    private final int[] places;

    Links(List<Choice> needed, int[] placeOfNode) {
        choices = needed.toArray(Choice[]::new);
        starts = new int[choices.length + 1];
        for (int c = 0; c < choices.length; c++) {
            starts[c + 1] = starts[c] + choices[c].nodes.length;
        }
        logits = new int[size()];
        fixed = new double[logits.length];
        places = new int[logits.length];
        for (int c = 0; c < choices.length; c++) {
            for (int i = starts[c]; i < starts[c + 1]; i++) {
                Choice.Option option = choices[c].options.get(i - starts[c]);
                logits[i] = option.isEstimated()
                        ? Objects.requireNonNull(option.logit()).index
                        : option.isFree() ? REST : FIXED;
                fixed[i] = option.fixed();
                places[i] = placeOfNode[choices[c].nodes[i - starts[c]]];
            }
        }
    }

    static double odds(double logit) {
        return Math.exp(Math.min(logit, LARGEST_LOGIT));
    }

    int size() {
        return starts[choices.length];
    }

    /** Overwrites each option's yearly probability, and the circuit's leaves. */
    void forward(double[] linked, double[] yearly, double[] values) {
        for (int c = 0; c < choices.length; c++) {
            Choice choice = choices[c];
            double total = 0;
            for (int i = starts[c]; i < starts[c + 1]; i++) {
                yearly[i] = logits[i] >= 0 ? odds(linked[logits[i]]) : logits[i] == REST ? 1 : 0;
                total += yearly[i];
            }
            for (int i = starts[c]; i < starts[c + 1]; i++) {
                yearly[i] = logits[i] == FIXED ? fixed[i] : yearly[i] * choice.room / total;
            }
            double stretch = choice.staying < 0 ? 1 : stretch(leaving(c, yearly), choice.years);
            for (int i = starts[c]; i < starts[c + 1]; i++) {
                if (places[i] > 0) {
                    values[places[i]] =
                            i - starts[c] == choice.staying ? Math.pow(yearly[i], choice.years) : yearly[i] * stretch;
                }
            }
        }
    }

    /** 1 − survival, without the rounding of that subtraction. */
    private double leaving(int c, double[] yearly) {
        double sum = 0;
        for (int i = starts[c]; i < starts[c + 1]; i++) {
            sum += i - starts[c] == choices[c].staying ? 0 : yearly[i];
        }
        return Math.min(sum, 1);
    }

    /** Over t years survival is sᵗ, and every way to die grows by (1 − sᵗ) / (1 − s). */
    private static double stretch(double leaving, double years) {
        return leaving == 0 ? years : -Math.expm1(years * Math.log1p(-leaving)) / leaving;
    }

    /** Overwrites the slopes by each logit, from those by the leaves. {@code scratch} has an entry for each option. */
    void backward(double[] yearly, double[] slopes, double[] scratch, double[] byLogit) {
        Arrays.fill(byLogit, 0);
        for (int c = 0; c < choices.length; c++) {
            for (int i = starts[c]; i < starts[c + 1]; i++) {
                scratch[i] = places[i] > 0 ? slopes[places[i]] : 0;
            }
            if (choices[c].staying >= 0) {
                unstretch(c, yearly, scratch);
            }
            double mean = 0;
            for (int i = starts[c]; i < starts[c + 1]; i++) {
                mean += logits[i] == FIXED ? 0 : scratch[i] * yearly[i] / choices[c].room;
            }
            for (int i = starts[c]; i < starts[c + 1]; i++) {
                if (logits[i] >= 0) {
                    byLogit[logits[i]] += yearly[i] * (scratch[i] - mean);
                }
            }
        }
    }

    /** Turns slopes by the interval's probabilities into slopes by the yearly ones. */
    private void unstretch(int c, double[] yearly, double[] slopes) {
        int staying = starts[c] + choices[c].staying;
        double years = choices[c].years;
        double leaving = leaving(c, yearly);
        double stretch = stretch(leaving, years);
        double growth = years * Math.pow(yearly[staying], years - 1);
        double weighted = 0;
        for (int i = starts[c]; i < starts[c + 1]; i++) {
            weighted += i == staying || leaving == 0 ? 0 : slopes[i] * yearly[i] / leaving;
        }
        for (int i = starts[c]; i < starts[c + 1]; i++) {
            slopes[i] = i == staying ? slopes[i] * growth : slopes[i] * stretch + weighted * (growth - stretch);
        }
    }

    /** What each logit's information would be if states were seen: n p (1 − p), with n the expected number of birds. */
    void information(double[] yearly, double[] values, double[] slopes, double[] byLogit) {
        Arrays.fill(byLogit, 0);
        for (int c = 0; c < choices.length; c++) {
            double birds = 0;
            for (int i = starts[c]; i < starts[c + 1]; i++) {
                birds -= places[i] > 0 ? slopes[places[i]] * values[places[i]] : 0;
            }
            for (int i = starts[c]; i < starts[c + 1]; i++) {
                if (logits[i] >= 0) {
                    byLogit[logits[i]] += birds * yearly[i] * (1 - yearly[i]);
                }
            }
        }
    }
}
