package org.sonde.gp.internal.estimation;

import java.util.Collections;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.sonde.numerics.Points;
import org.sonde.numerics.RandomStream;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.parallel.Parallel;
import org.sonde.numerics.sampling.Move;
import org.sonde.numerics.sampling.Resampling;
import org.sonde.numerics.sampling.TemperedSampler;

/**
 * Samples the hyperparameters of a process, as vectors of a {@link HyperparameterSearch} (Chopin, 2002; Benassi, Bect
 * and Vazquez, 2012). The prior is normal for the log length scales, and uniform for the other logarithms.
 */
public record HyperparameterSampler(HyperparameterSearch space, RandomStream random) {
    public static final int PARTICLES = 64;
    private static final int MOVES = 5;

    /** Earlier particles are of no use if the new runs leave a smaller share of them effective. */
    private static final double LEAST_KEPT = 0.2;

    /** Reweights and moves the particles of fewer runs. If too few are left, new ones come from the prior. */
    public Points sample(List<double[]> earlier, double[] logDensities) {
        double[] weights = Resampling.weights(
                earlier.size() != PARTICLES
                        ? new double[1]
                        : Parallel.doubles(PARTICLES, k -> logDensity(earlier.get(k)) - logDensities[k]),
                1);
        TemperedSampler sampler =
                new TemperedSampler(this::tempered, Collections.nCopies(MOVES, Move.DIFFERENTIAL), random);
        return Resampling.effectiveSize(weights) >= LEAST_KEPT * PARTICLES
                ? sampler.moved(Points.of(space.lower.length, earlier)
                        .select(Resampling.systematic(weights, PARTICLES, random)))
                : sampler.settle(
                        Points.of(
                                space.lower.length,
                                Stream.generate(this::draw).limit(4 * PARTICLES).toList()),
                        PARTICLES);
    }

    /** Of the posterior, up to a constant. */
    public double logDensity(double[] vector) {
        return Double.isFinite(logPrior(vector)) ? -space.objective(vector).value() : Double.NEGATIVE_INFINITY;
    }

    private DoubleFunction<double[]> tempered(Points vectors) {
        double[] priors = Rows.of(vectors.size(), k -> logPrior(vectors.row(k)));
        double[] posteriors = Parallel.doubles(vectors.size(), k -> logDensity(vectors.row(k)));
        return TemperedSampler.between(priors, posteriors);
    }

    private double logPrior(double[] vector) {
        double sum = 0;
        for (int i = 0; i < vector.length; i++) {
            boolean outside = vector[i] < space.lower[i] || vector[i] > space.upper[i];
            sum -= outside
                    ? Double.POSITIVE_INFINITY
                    : isLengthScale(i) ? 0.5 * Math.pow(vector[i] / Hyperprior.SD, 2) : 0;
        }
        return sum;
    }

    private double[] draw() {
        return Rows.of(
                space.lower.length,
                i -> isLengthScale(i)
                        ? Math.max(space.lower[i], Math.min(space.upper[i], Hyperprior.SD * random.normal()))
                        : space.lower[i] + random.uniform() * (space.upper[i] - space.lower[i]));
    }

    private boolean isLengthScale(int index) {
        return index > 0 && index < space.lower.length - 1;
    }
}
