package org.sonde.numerics.dense;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;

/** Noisy observations of a Gaussian vector, taken in turn: each adds a row of Cholesky's factor, in the given order. */
public record Innovations(double noise, double negligible) {
    /**
     * How some means move once the runs are made, whatever they return: by Σ zₖ rowₖ, for independent standard normal zₖ.
     * A run whose variance, given those before it, is negligible has a row of zeros.
     *
     * @param variances of the candidates, among which {@code runs} are indices
     * @param withCandidates gives a new array with the covariances of one candidate and each
     * @param withMeans the same with each point whose mean moves
     */
    public double[][] of(
            int[] runs,
            IntToDoubleFunction variances,
            IntFunction<double[]> withCandidates,
            IntFunction<double[]> withMeans) {
        double[][] ofMeans = new double[runs.length][];
        double[][] ofCandidates = new double[runs.length][];
        for (int k = 0; k < runs.length; k++) {
            double[] earlier = Rows.column(Arrays.copyOf(ofCandidates, k), runs[k], -1);
            double left = variances.applyAsDouble(runs[k]) - Rows.dot(earlier, earlier);
            double scale = left > negligible ? 1 / Math.sqrt(left + noise) : 0;
            ofMeans[k] = row(withMeans.apply(runs[k]), earlier, ofMeans, scale);
            if (k + 1 < runs.length) {
                ofCandidates[k] = row(withCandidates.apply(runs[k]), earlier, ofCandidates, scale);
            }
        }
        return ofMeans;
    }

    private static double[] row(double[] covariances, double[] earlier, double[][] rows, double scale) {
        Rows.addCombination(covariances, earlier, rows);
        Rows.scale(covariances, scale);
        return covariances;
    }
}
