package org.sonde.criteria.optimization;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.sonde.numerics.dense.Innovations;
import org.sonde.numerics.dense.PivotedCholesky;
import org.sonde.numerics.dense.Rows;

/**
 * A response at some designs together.
 *
 * @param covariances gives a new array with those of one design and each
 * @param noise the variance that a run adds
 * @param negligible a variance below this is rounding error
 */
public record Joint(
        double[] means, double[] variances, IntFunction<double[]> covariances, double noise, double negligible) {
    public int size() {
        return means.length;
    }

    /** Rows g with Σ g gᵀ the covariance of the first designs. At the others, they give what the first explain. */
    public double[][] root(int first) {
        return PivotedCholesky.factor(variances, covariances, negligible, first);
    }

    /** Draws, one a row, from standard normal numbers of which each row has at least as many as there are designs. */
    public double[][] draws(double[][] normals) {
        double[][] draws = new double[normals.length][];
        Arrays.setAll(draws, k -> means.clone());
        Rows.addCombinations(draws, normals, root(size()));
        return draws;
    }

    /** The standard deviation of a run's result; infinite if the run would teach nothing. */
    public double resultDeviation(int design) {
        return variances[design] > negligible ? Math.sqrt(variances[design] + noise) : Double.POSITIVE_INFINITY;
    }

    /** How the means move once the designs from this index on are run: by Σ zₖ rowₖ, for independent standard normal zₖ. */
    public double[][] updates(int firstRun) {
        return new Innovations(noise, negligible)
                .of(IntStream.range(firstRun, size()).toArray(), run -> variances[run], covariances, covariances);
    }
}
