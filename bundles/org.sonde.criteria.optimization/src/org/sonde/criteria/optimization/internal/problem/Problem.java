package org.sonde.criteria.optimization.internal.problem;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sonde.design.Output;
import org.sonde.design.Variables;

/**
 * What an optimisation asks for.
 */
public record Problem(
        Variables variables, List<Objective> objectives, List<DesignLimit> limits, Optional<Robustness> robustness) {

    public String name(int output) {
        return variables.outputNames().get(output);
    }

    public boolean isFront() {
        return objectives.size() > 1;
    }

    /** Whether there is one objective and no constraint. */
    public boolean isSimple() {
        return !isFront() && limits.isEmpty();
    }

    /** Whether its limits must hold with a probability. */
    public boolean isReliabilityBased() {
        return robustness.isPresent() && !limits.isEmpty();
    }

    /** The objective in words, with its unit. */
    public String label(Objective objective) {
        return Output.withUnit(
                describe(objective), variables.outputs().get(objective.output()).unit());
    }

    /** The objective in words, without its unit. */
    public String describe(Objective objective) {
        String name = variables.outputNames().get(objective.output());
        return robustness
                .map(robust -> robust.statistic().describe(name, robust.level(), objective.maximised()))
                .orElse(name);
    }

    /** The output of each response: the objectives', then the constraints'. */
    public int[] outputs() {
        return IntStream.concat(
                        objectives.stream().mapToInt(Objective::output),
                        limits.stream().mapToInt(DesignLimit::output))
                .toArray();
    }
}
