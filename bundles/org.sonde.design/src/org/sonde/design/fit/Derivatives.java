package org.sonde.design.fit;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.sonde.design.Input;
import org.sonde.design.Run;
import org.sonde.design.Variables;
import org.sonde.design.goal.Derived;
import org.sonde.design.goal.Models;
import org.sonde.gp.OutputModel;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.sampling.Ranks;

/** The derivatives that the runs have of an output, or of a number that the goal derives from their outputs. */
record Derivatives(Variables variables) {
    /** The step of the chain rule's differences, as a share of an input's width. */
    private static final double STEP = 1e-5;
    /**
     * That of a run which stands for a derivative. A longer one has the error of a tangent, and a shorter one drowns in
     * the nugget.
     */
    private static final double NEAR = 2e-3;

    /** By the index of an input. */
    Map<Integer, ToDoubleFunction<Run>> ofOutput(int output) {
        Map<Integer, ToDoubleFunction<Run>> all = new TreeMap<>();
        variables.gradient(output).forEach((input, derivative) -> all.put(input, run -> run.outputs()[derivative]));
        return all;
    }

    /** By each input by which all the outputs that the number depends on have a derivative. A curve has none. */
    Map<Integer, ToDoubleFunction<Run>> ofDerived(Derived number, List<Run> runs) {
        Map<Integer, ToDoubleFunction<Run>> all = new TreeMap<>();
        int count = variables.outputs().size();
        if (!variables.curves().isEmpty()
                || IntStream.range(0, count).allMatch(k -> variables.gradient(k).isEmpty())) {
            return all;
        }
        int[] used = Ranks.where(
                count,
                k -> runs.stream()
                        .anyMatch(run -> number.value().applyAsDouble(run)
                                != number.value()
                                        .applyAsDouble(run.done(Rows.with(
                                                run.outputs(), k, 1.01 * run.outputs()[k] + Double.MIN_NORMAL)))));
        for (int j : Ranks.where(
                variables.space().dimension(),
                input -> used.length > 0
                        && Arrays.stream(used)
                                .allMatch(k -> variables.gradient(k).containsKey(input)))) {
            double step = STEP * width(j);
            all.put(
                    j,
                    run -> (number.value().applyAsDouble(moved(run, j, step))
                                    - number.value().applyAsDouble(moved(run, j, -step)))
                            / (2 * step));
        }
        return all;
    }

    /** See {@link Models#alongTangents}. {@code models} are those of the outputs. */
    List<Run> alongTangents(List<Run> runs, List<OutputModel> models) {
        int[] inputs = Ranks.where(
                variables.space().dimension(),
                j -> models.stream()
                        .map(OutputModel::knowledge)
                        .allMatch(used -> used.derivatives().contains(j) && used.error() == 0));
        return runs.stream()
                .flatMap(run -> Arrays.stream(inputs).mapToObj(j -> moved(run, j, NEAR * width(j))))
                .toList();
    }

    private double width(int index) {
        Input input = variables.space().whole().inputs().get(index);
        return input.spread(1) - input.spread(0);
    }

    /** The run a step away along its tangent. */
    private Run moved(Run run, int input, double step) {
        double[] outputs = run.outputs();
        return Run.pending(run.number(), Rows.with(run.inputs(), input, run.inputs()[input] + step))
                .done(
                        Rows.of(
                                outputs.length,
                                k -> outputs[k]
                                        + step
                                                * Optional.ofNullable(variables
                                                                .gradient(k)
                                                                .get(input))
                                                        .map(derivative -> outputs[derivative])
                                                        .orElse(0.0)),
                        run.curves());
    }
}
