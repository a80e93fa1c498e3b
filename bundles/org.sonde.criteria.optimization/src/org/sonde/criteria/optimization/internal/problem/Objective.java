package org.sonde.criteria.optimization.internal.problem;

import java.util.Arrays;
import java.util.Optional;

/**
 * An output to make small or large.
 *
 * @param reference its worst value of interest, if the user gave one
 */
public record Objective(int output, boolean maximised, Optional<Double> reference) {
    /** The factor, 1 or −1, that turns the output into a value to minimise. */
    public double sign() {
        return maximised ? -1 : 1;
    }

    /** The first runs' values, sorted. Later runs gather near the optimum, and understate the spread. */
    public static double[] earlyValues(double[] values, int dimension) {
        return Arrays.stream(values).limit(5L * dimension + 5).sorted().toArray();
    }
}
