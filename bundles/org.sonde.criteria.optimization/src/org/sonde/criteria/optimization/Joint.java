package org.sonde.criteria.optimization;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.sonde.numerics.dense.Innovations;
import org.sonde.numerics.dense.PivotedCholesky;
import org.sonde.numerics.dense.Rows;

/**
 * The joint law of a response at some designs.
 *
 * @param covariances gives a new array with the covariances between one design and all the designs
 * @param noise the noise variance of a run
 * @param negligible a variance below this is rounding error
 */
public record Joint(
        double[] means, double[] variances, IntFunction<double[]> covariances, double noise, double negligible) {
    public int size() {
        return means.length;
    }

    /**
     * Rows g for which Σ g gᵀ is the covariance of the {@code first} designs. At later designs, they give the part that
     * those explain.
     */
    public double[][] root(int first) {
        return PivotedCholesky.factor(variances, covariances, negligible, first);
    }

    /** Joint draws, one per row. Each row of {@code normals} needs at least one standard normal number per design. */
    public double[][] draws(double[][] normals) {
        double[][] draws = new double[normals.length][];
        Arrays.setAll(draws, k -> means.clone());
        Rows.addCombinations(draws, normals, root(size()));
        return draws;
    }

    /** The standard deviation of a run's result; infinite if the run gives no information. */
    public double resultDeviation(int design) {
        return variances[design] > negligible ? Math.sqrt(variances[design] + noise) : Double.POSITIVE_INFINITY;
    }

    /** Running the designs from this index on changes the means by Σ zₖ rowₖ, for standard normal zₖ. */
    public double[][] updates(int firstRun) {
        return new Innovations(noise, negligible)
                .of(IntStream.range(firstRun, size()).toArray(), run -> variances[run], covariances, covariances);
    }
}
