package org.sonde.criteria.optimization.internal.problem;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sonde.design.Output;
import org.sonde.design.Variables;
import org.sonde.design.goal.Threshold;

/**
 * What an optimisation asks for.
 */
public record Problem(
        Variables variables, List<Objective> objectives, List<DesignLimit> limits, Optional<Robustness> robustness) {

    public String name(int output) {
        return variables.outputNames().get(output);
    }

    /** The output of a constraint. A system is named by the event that it fails. */
    public String name(DesignLimit limit) {
        return limit.isSystem() ? limit.event().describe(variables.outputs()) : name(limit.output());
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

    /** The limits of all the constraints. */
    public List<Threshold> thresholds() {
        return limits.stream()
                .flatMap(limit -> limit.event().thresholds().stream())
                .toList();
    }

    /** The outputs of the objectives, and then those of the {@link #thresholds}. */
    public int[] allOutputs() {
        return IntStream.concat(
                        objectives.stream().mapToInt(Objective::output),
                        thresholds().stream().mapToInt(Threshold::output))
                .toArray();
    }

    /** The output of each response: the objectives', then the constraints'. A system gives its first. */
    public int[] outputs() {
        return IntStream.concat(
                        objectives.stream().mapToInt(Objective::output),
                        limits.stream().mapToInt(DesignLimit::output))
                .toArray();
    }
}
