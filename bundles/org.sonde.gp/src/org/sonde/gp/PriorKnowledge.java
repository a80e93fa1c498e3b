package org.sonde.gp;

import java.util.List;
import java.util.Map;

/**
 * What a model uses beyond the values of its runs. Inputs and runs are given by their indices.
 *
 * @param derivatives the inputs whose derivatives agree with the values
 * @param directions by input: 1 if the output is taken to rise with it, and −1 if to fall
 * @param contradictions by input whose direction was claimed and is dropped: the runs that contradict it
 */
public record PriorKnowledge(
        List<Integer> derivatives, Map<Integer, Integer> directions, Map<Integer, List<Integer>> contradictions) {}
