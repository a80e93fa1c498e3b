package org.sonde.numerics.dense;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;

/**
 * The effect of noisy observations on a Gaussian vector. Each observation, in order, adds one row to a Cholesky factor.
 */
public record Innovations(double noise, double negligible) {
    /**
     * How the runs will change the means at some points: by Σ zₖ rowₖ, where the independent standard normal zₖ stand
     * for the unknown results. A run has a row of zeros if its variance, given the earlier runs, is negligible.
     *
     * @param variances gives the variance of a candidate; {@code runs} are indices of candidates
     * @param withCandidates gives a new array with the covariances between one candidate and all the candidates
     * @param withMeans gives a new array with the covariances between one candidate and the points whose means change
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
