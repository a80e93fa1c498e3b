package org.sonde.gp;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import org.sonde.gp.internal.candidate.Candidates;
import org.sonde.gp.internal.observation.Dataset;
import org.sonde.gp.internal.selection.FittedModel;
import org.sonde.numerics.dense.Lists;

/**
 * What a model uses beyond the values of its runs. Inputs and runs are given by their indices.
 *
 * @param derivatives the inputs whose derivatives agree with the values
 * @param error the share of their size by which the solver's own may be wrong
 * @param directions by input: 1 if the output is taken to rise with it, and −1 if to fall
 * @param contradictions by input whose direction was claimed and is dropped: the runs that contradict it
 */
public record PriorKnowledge(
        List<Integer> derivatives,
        double error,
        Map<Integer, Integer> directions,
        Map<Integer, List<Integer>> contradictions) {
    /** {@code input} gives the input of each coordinate. */
    static PriorKnowledge of(FittedModel chosen, Fit fit, IntUnaryOperator input) {
        Dataset runs = chosen.process().runs();
        Map<Integer, Integer> directions = new TreeMap<>();
        runs.claims()
                .directions()
                .forEach((coordinate, direction) -> directions.put(input.applyAsInt(coordinate), direction));
        Map<Integer, List<Integer>> contradictions = new TreeMap<>();
        Candidates.contradictions(fit.decisions())
                .forEach((coordinate, indices) -> contradictions.put(input.applyAsInt(coordinate), indices));
        return new PriorKnowledge(
                Lists.at(runs.differentiated(), input::applyAsInt),
                chosen.specification().reliance().error()
                        + Math.abs(chosen.specification().reliance().factor() - 1),
                directions,
                contradictions);
    }
}
