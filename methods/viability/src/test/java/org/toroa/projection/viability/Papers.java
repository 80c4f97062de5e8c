package org.toroa.projection.viability;

import java.util.List;
import java.util.stream.Stream;
import org.toroa.models.finding.Findings;
import org.toroa.models.finding.Place;
import org.toroa.models.lifecycle.LifeCycle;
import org.toroa.models.lifecycle.Scale;
import org.toroa.models.lifecycle.Scenario;
import org.toroa.models.lifecycle.StageModel;
import org.toroa.models.lifecycle.Transition;
import org.toroa.models.lifecycle.VitalRate;
import org.toroa.models.lifecycle.VitalRate.Estimate;
import org.toroa.models.lifecycle.VitalRate.Formula;

/** The life cycles of three papers, as data. */
public final class Papers {
    public static final Place HERE = Place.file("toroa.yaml");

    private Papers() {}

    static Estimate chance(String name, double mean, double error, double yearlySd) {
        return new Estimate(name, Scale.PROBABILITY, List.of(mean), error, yearlySd, HERE);
    }

    public static Estimate number(String name, double value) {
        return Estimate.fixed(name, Scale.POSITIVE, value, HERE);
    }

    /** Each line is "from to expression", and starts with + if it is reproduction. */
    static LifeCycle cycle(String lines, VitalRate... rates) {
        List<Transition> transitions = lines.lines()
                .map(line -> {
                    boolean young = line.startsWith("+");
                    String[] words = line.substring(young ? 1 : 0).split(" ", 3);
                    return new Transition(
                            words[0],
                            words[1],
                            young ? Transition.Part.FECUNDITY : Transition.Part.SURVIVAL,
                            words[2],
                            HERE);
                })
                .toList();
        List<String> stages = transitions.stream()
                .flatMap(each -> Stream.of(each.from(), each.to()))
                .distinct()
                .toList();
        return new LifeCycle(stages, transitions, List.of(rates), HERE);
    }

    static StageModel model(LifeCycle cycle, VitalRate... changed) {
        return StageModel.of(cycle, new Scenario("changed", List.of(changed), List.of()), new Findings());
    }

    /** Genovart et al. (2016), Figure 1 and Table 2. */
    static LifeCycle balearicShearwater() {
        return cycle(
                """
                age1 age2 S1
                age2 age3 S * (1 - r3)
                age3 age4 S * (1 - r4)
                age4 age5 S * (1 - r5)
                age2 breeder S * r3
                age3 breeder S * r4
                age4 breeder S * r5
                age5 breeder S
                +breeder age1 0.5 * f * S1
                breeder breeder S * (1 - Y)
                breeder sabbatical S * Y
                sabbatical breeder S * (1 - Y)
                sabbatical sabbatical S * Y
                """,
                chance("S", 0.809, 0.013, 0),
                chance("S1", 0.434, 0.043, 0),
                chance("f", 0.665, 0, 0.134),
                chance("Y", 0.261, 0.063, 0),
                chance("r3", 0.030, 0.045, 0),
                chance("r4", 0.243, 0.122, 0),
                chance("r5", 0.431, 0.155, 0));
    }

    /** WebPanel 1. {@code eggs} is the input that gives its 0.378 at 7.25 rats a hectare. */
    public static LifeCycle fleshFootedShearwater() {
        return cycle(
                """
                age1 age2 0.8
                age2 age3 0.8
                age3 age4 0.8
                age4 age5 0.8
                age5 adult 0.8
                adult adult 0.94 * S_bycatch
                +adult age1 0.5 * 0.75 * p_f * S_r * 0.96
                """,
                number("bycatch", 4783),
                number("rats", 7.25),
                number("eggs", 7.25 * 24.3 * 63 / (1 - 0.378)),
                new Formula("S_bycatch", Scale.PROBABILITY, "1 - 0.75 * bycatch / 2 / 17462", HERE),
                new Formula("S_r", Scale.PROBABILITY, "S_bycatch * 0.94^(5/12)", HERE),
                new Formula("p_f", Scale.PROBABILITY, "max(0, 1 - rats * 24.3 * 63 / eggs)", HERE),
                new Formula("observed_success", Scale.PROBABILITY, "(0.27 / ((116 + 10 / 0.5) / 240))^(145/96)", HERE),
                new Formula("rat_grams", Scale.POSITIVE, "3.32 * 212^0.774 * 2.86 / 18", HERE));
    }

    /** Barbraud et al. (2013), Table 3's category 2. It gives no juvenile survival or recruitment, so they are made up. */
    static LifeCycle wanderingAlbatross(List<Double> adultSurvivals) {
        return cycle("""
                age1 age2 J
                age2 age3 J
                age3 age4 J
                age4 age5 J
                age5 pre J
                pre pre S * 0.75
                pre SB S * 0.25 * 0.6
                pre FB S * 0.25 * 0.4
                +SB age1 0.5 * J
                FB SB S * 0.9221 * 0.6548
                FB FB S * 0.9221 * (1 - 0.6548)
                FB PFB S * (1 - 0.9221)
                SB SB S * 0.0684 * 0.7250
                SB FB S * 0.0684 * (1 - 0.7250)
                SB PSB S * (1 - 0.0684)
                PFB SB S * 0.1717 * 0.3721
                PFB FB S * 0.1717 * (1 - 0.3721)
                PFB PFB S * (1 - 0.1717)
                PSB SB S * 0.9934 * 0.5362
                PSB FB S * 0.9934 * (1 - 0.5362)
                PSB PSB S * (1 - 0.9934)
                """, chance("J", 0.88, 0, 0), new Estimate("S", Scale.PROBABILITY, adultSurvivals, 0, 0, HERE));
    }
}
