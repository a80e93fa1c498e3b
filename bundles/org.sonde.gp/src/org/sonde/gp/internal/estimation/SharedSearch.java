package org.sonde.gp.internal.estimation;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.sonde.gp.internal.input.Frame;
import org.sonde.gp.internal.kriging.GaussianProcess;
import org.sonde.gp.internal.kriging.Hyperparameters;
import org.sonde.gp.internal.kriging.KrigedProcess;
import org.sonde.gp.internal.kriging.KrigingSystem;
import org.sonde.gp.internal.kriging.Likelihood;
import org.sonde.gp.internal.observation.Dataset;
import org.sonde.numerics.Points;
import org.sonde.numerics.cache.Lazy;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.search.BoundedBfgs;
import org.sonde.numerics.search.Slope;

/**
 * Estimates a correlation function that several numbers share. It maximises the mean of their profiled likelihoods,
 * since they are far from independent. The search vector has the logarithms of the length scales, of the noise that all
 * runs share, and of that of the remotest run. The prior's variance is 1.
 *
 * @param numbers each has a value for every run
 * @param remoteness for each run, from 0 to 1, how far its results are from those that matter
 */
public record SharedSearch(GaussianProcess prior, Points points, double[][] numbers, double[] remoteness) {
    private static final double LEAST_LOG_NOISE = Math.log(KrigingSystem.LEAST_NUGGET);

    /** The best vector near a start. */
    public Slope search(boolean noisy, double[] start) {
        int dimension = points.dimension();
        double bound = HyperparameterSearch.LOG_LENGTH_SCALE_BOUND;
        return new BoundedBfgs(
                        Rows.of(start.length, i -> i < dimension ? -bound : LEAST_LOG_NOISE),
                        Rows.of(
                                start.length,
                                i -> i < dimension ? bound : i == dimension && !noisy ? LEAST_LOG_NOISE : 0),
                        HyperparameterSearch.COARSE_TOLERANCE)
                .minimise(this::objective, start);
    }

    private Slope objective(double[] vector) {
        KrigingSystem shared = process(vector).system();
        Hyperprior penalty = new Hyperprior(shared, true, false);
        List<Likelihood> each = Stream.of(numbers)
                .map(values -> new KrigedProcess(shared.withValues(values)).likelihood(true, true))
                .toList();
        double value = -penalty.logDensity()
                - each.stream().mapToDouble(Likelihood::value).average().orElse(0);
        return new Slope(vector, Double.isFinite(value) ? value : Double.POSITIVE_INFINITY, new Lazy<>(() -> {
            double[] sum = Rows.of(vector.length, i -> -penalty.gradient()[i]);
            each.forEach(
                    likelihood -> Rows.addScaled(sum, -1.0 / each.size(), likelihood.gradient((weights, run) -> {})));
            // With a profiled variance, its entry is minus the derivative by the logarithm of all the noise together.
            return Rows.append(Arrays.copyOfRange(sum, 1, sum.length), -sum[0] - sum[sum.length - 1]);
        }));
    }

    /** A smooth output leaves its tangent as the square of the distance, and a remote run's noise grows alike. */
    public KrigedProcess process(double[] vector) {
        int dimension = points.dimension();
        List<Double> typical = new Frame(points).typicalLengthScales(1);
        double noise = vector[dimension] > LEAST_LOG_NOISE ? Math.exp(vector[dimension]) : 0;
        return prior.given(
                new Hyperparameters(
                        1, Rows.boxed(Rows.of(dimension, j -> typical.get(j) * Math.exp(vector[j]))), noise),
                Dataset.of(points, new double[points.size()])
                        .withMoreNoise(run -> Math.exp(vector[dimension + 1]) * Math.pow(remoteness[run], 4)));
    }
}
