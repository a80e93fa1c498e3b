package org.sonde.design.question;

import java.util.List;
import java.util.Optional;
import org.sonde.design.Input;
import org.sonde.design.InputSpace;
import org.sonde.design.Run;
import org.sonde.design.goal.Acceptance;
import org.sonde.design.goal.Belief;
import org.sonde.design.goal.Criterion;
import org.sonde.design.goal.Derived;
import org.sonde.design.goal.Goal;
import org.sonde.design.goal.Interest;
import org.sonde.design.goal.LocalStep;
import org.sonde.design.goal.Models;
import org.sonde.design.goal.Scorer;
import org.sonde.design.goal.Shortlist;
import org.sonde.numerics.Seed;
import org.sonde.numerics.dense.Lists;
import org.sonde.options.Diagnostic;
import org.sonde.options.Option;
import org.sonde.options.Settings;
import org.sonde.options.ValueTypes;
import org.sonde.options.text.Decimals;

/**
 * One goal at several values of an input, from the same models: a fragility curve, or a profile of optima (Ginsbourger
 * et al., 2014). Its own estimate is the greatest.
 *
 * @param input its index
 * @param values in rising order
 * @param goals one for each value
 */
public record Sweep(InputSpace space, int input, List<Double> values, List<Goal> goals) implements Goal {
    /** The key that asks for one. */
    public static final String KEY = "over";

    /** Whether a goal's settings ask for one. */
    public static boolean isAsked(Settings goal) {
        return goal.has(Option.optional(KEY, ValueTypes.ANY, ""));
    }

    /** A criterion for the sweep. It serves the value that most needs a run. */
    public static Criterion<Belief> criterion(Criterion<Belief> ofOne) {
        return new Criterion<>() {
            @Override
            public Scorer scorer(Belief belief) {
                return ofOne.scorer(((SweepBelief) belief).leading());
            }

            @Override
            public Shortlist shortlist(Belief belief) {
                return ofOne.shortlist(((SweepBelief) belief).leading());
            }

            @Override
            public List<LocalStep> localSteps(Belief belief) {
                return ofOne.localSteps(((SweepBelief) belief).leading());
            }
        };
    }

    Input swept() {
        return space.whole().inputs().get(input);
    }

    /** Such as "load = 800". */
    String setting(int index) {
        return swept().name() + " = " + text(index);
    }

    String text(int index) {
        return swept().text(values.get(index), value -> Decimals.atMost(value, Decimals.SETTING_DIGITS));
    }

    /** The goals' quantity. If a limit moves with the input, it is that of the last. */
    String ofOne() {
        Goal last = goals.get(goals.size() - 1);
        return last.quantity()
                + (last.quantity().equals(goals.get(0).quantity())
                        ? ""
                        : " (the limit at " + setting(goals.size() - 1) + ")");
    }

    @Override
    public String quantity() {
        return ofOne() + ", at its greatest over " + swept().name();
    }

    @Override
    public List<String> statement() {
        return Lists.concat(
                goals.get(goals.size() - 1).statement(),
                List.of("This is asked at " + values.size() + " values of " + swept().label() + ", from " + text(0)
                        + " to " + text(values.size() - 1) + "."));
    }

    @Override
    public List<Diagnostic> warnings() {
        return goals.stream()
                .flatMap(goal -> goal.warnings().stream())
                .distinct()
                .toList();
    }

    @Override
    public Optional<Acceptance> acceptance() {
        return goals.get(0).acceptance();
    }

    @Override
    public String accuracy(double tolerance) {
        return goals.get(0).accuracy(tolerance) + ", at each value of " + swept().name();
    }

    @Override
    public List<Interest> interests(Seed seed) {
        return goals.stream().flatMap(goal -> goal.interests(seed).stream()).toList();
    }

    @Override
    public Belief assess(Models models, double tolerance, Seed seed) {
        return new SweepBelief(
                this,
                Lists.map(goals, goal -> goal.assess(models, tolerance, seed)),
                models.runs().size()
                        + models.coarseRuns().size()
                        + models.believed().size());
    }

    @Override
    public List<Derived> derived() {
        return goals.get(0).derived();
    }

    @Override
    public void admit(Run run) {
        goals.get(0).admit(run);
    }

    @Override
    public boolean answersFromATable() {
        return goals.get(0).answersFromATable();
    }
}
