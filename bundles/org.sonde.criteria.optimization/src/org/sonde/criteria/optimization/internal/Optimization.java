package org.sonde.criteria.optimization.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sonde.design.Output;
import org.sonde.design.Variables;
import org.sonde.design.goal.Belief;
import org.sonde.design.goal.Goal;
import org.sonde.design.goal.Models;
import org.sonde.design.goal.Threshold;
import org.sonde.numerics.Seed;

/**
 * The search for the best designs.
 *
 * @param limits each as the event that a constraint is broken
 */
record Optimization(
        Variables variables, List<Objective> objectives, List<Threshold> limits, Optional<Robustness> robustness)
        implements Goal {
    @Override
    public String quantity() {
        if (isFront()) {
            return "Hypervolume of the front of "
                    + objectives.stream().map(this::describe).collect(Collectors.joining(" and "));
        }
        return (objectives.get(0).maximised() ? "Greatest " : "Least ")
                + label(objectives.get(0))
                + (limits.isEmpty() ? "" : " within the limits");
    }

    @Override
    public Optional<String> yardstick() {
        return isFront()
                ? Optional.empty()
                : Optional.of("the spread of "
                        + variables.outputNames().get(objectives.get(0).output()));
    }

    @Override
    public Belief assess(Models models, double tolerance, Seed seed) {
        return new OptimumBelief(this, models, tolerance, seed);
    }

    boolean isFront() {
        return objectives.size() > 1;
    }

    /** Whether there is one objective and no constraint. */
    boolean isSimple() {
        return !isFront() && limits.isEmpty();
    }

    /** With the unit. */
    String label(Objective objective) {
        return Output.withUnit(
                describe(objective), variables.outputs().get(objective.output()).unit());
    }

    private String describe(Objective objective) {
        String name = variables.outputNames().get(objective.output());
        return robustness
                .map(robust -> robust.statistic.describe(name, robust.level, objective.maximised()))
                .orElse(name);
    }

    /** The output of each response: the objectives', then the constraints'. */
    int[] outputs() {
        return IntStream.concat(
                        objectives.stream().mapToInt(Objective::output),
                        limits.stream().mapToInt(Threshold::output))
                .toArray();
    }
}
