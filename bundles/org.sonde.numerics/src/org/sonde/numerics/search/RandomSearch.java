package org.sonde.numerics.search;

import java.util.Arrays;
import java.util.function.BiFunction;
import java.util.function.Function;

/**
 * Local minimisation by random steps, which grow after a success and shrink after a failure: the (1 + λ) evolution
 * strategy. It needs no gradient. Several searches advance together, so that a model can predict all their trials in
 * one call.
 *
 * @param trials λ, the number of trial points that each search makes in a round
 */
public record RandomSearch(int rounds, int trials, double firstStep, double growth, double shrinkage) {
    /** Makes trial points. */
    public interface Mutation {
        /** Gives, for one round, a function from a point and a step size to a new point. */
        BiFunction<double[], Double, double[]> inRound(int round);
    }

    /** The best point of each search, and the function's value there. */
    public record Minima(double[][] points, double[] values) {}

    /**
     * Searches from each start.
     *
     * @param function gives the values at the trial points, which are grouped by search; +∞ rejects a point
     */
    public Minima minimise(double[][] starts, Function<double[][], double[]> function, Mutation mutation) {
        double[][] best = starts.clone();
        double[] least = function.apply(best);
        double[] steps = new double[best.length];
        Arrays.fill(steps, firstStep);
        for (int round = 0; round < rounds; round++) {
            BiFunction<double[], Double, double[]> move = mutation.inRound(round);
            double[][] tried = new double[best.length * trials][];
            Arrays.setAll(tried, k -> move.apply(best[k / trials], steps[k / trials]));
            double[] values = function.apply(tried);
            for (int search = 0; search < best.length; search++) {
                double before = least[search];
                for (int k = search * trials; k < (search + 1) * trials; k++) {
                    if (values[k] < least[search]) {
                        least[search] = values[k];
                        best[search] = tried[k];
                    }
                }
                steps[search] *= least[search] < before ? growth : shrinkage;
            }
        }
        return new Minima(best, least);
    }
}
