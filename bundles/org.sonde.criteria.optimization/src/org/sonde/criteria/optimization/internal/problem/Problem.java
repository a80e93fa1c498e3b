package org.sonde.criteria.optimization.internal.problem;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sonde.design.Output;
import org.sonde.design.Run;
import org.sonde.design.Variables;
import org.sonde.design.goal.Derived;
import org.sonde.design.goal.Threshold;

/**
 * What an optimisation asks for.
 *
 * @param limits each as the event that a constraint is violated
 * @param margins an output less its limit, for each limit that is a formula. Their indices follow the outputs', and their limit is 0
 */
public record Problem(
        Variables variables,
        List<Objective> objectives,
        List<Threshold> limits,
        List<Derived> margins,
        Optional<Robustness> robustness) {

    /** The name of an output or of a margin. */
    public String name(int output) {
        int count = variables.outputs().size();
        return output < count
                ? variables.outputNames().get(output)
                : margins.get(output - count).name();
    }

    /** The value of an output or of a margin. */
    public double value(Run run, int output) {
        int count = variables.outputs().size();
        return output < count
                ? run.outputs()[output]
                : margins.get(output - count).value().applyAsDouble(run);
    }

    public boolean isFront() {
        return objectives.size() > 1;
    }

    /** Whether there is one objective and no constraint. */
    public boolean isSimple() {
        return !isFront() && limits.isEmpty();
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
                        limits.stream().mapToInt(Threshold::output))
                .toArray();
    }
}
