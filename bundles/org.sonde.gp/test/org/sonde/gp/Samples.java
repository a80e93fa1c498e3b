package org.sonde.gp;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.sonde.gp.internal.estimation.HyperparameterSearch;
import org.sonde.gp.internal.kriging.KrigedProcess;
import org.sonde.gp.internal.kriging.Likelihood;
import org.sonde.gp.kernel.Kernels;
import org.sonde.numerics.Points;
import org.sonde.numerics.Seed;
import org.sonde.numerics.sampling.Sobol;
import org.sonde.numerics.search.Slope;

/** Data for the tests of this bundle. */
final class Samples {
    private Samples() {}

    static Points square(int count, long seed) {
        return new Sobol(count, 2).uniform(new Seed(seed).stream());
    }

    static Observations of(Points points, ToDoubleFunction<double[]> function) {
        return new Observations(
                points,
                IntStream.range(0, points.size())
                        .mapToDouble(i -> function.applyAsDouble(points.row(i)))
                        .toArray());
    }

    static double wave(double[] x) {
        return Math.sin(6 * x[0]) + x[1] * x[1];
    }

    static Prior prior(Trend trend, double noise) {
        return new Prior(Kernels.matern(2.5), trend, new Parameters(2, List.of(0.5, 0.9), noise));
    }

    static Likelihood likelihood(Posterior posterior, Estimation estimation) {
        return new KrigedProcess(posterior.process.system()).likelihood(estimation != Estimation.ML, false);
    }

    /** What an estimation maximises, as a function of the logarithms of the hyperparameters. */
    static Slope objective(Estimation estimation, Prior prior, Observations runs) {
        // A known noise keeps the variance in the search. Without one, it would be at its best value.
        HyperparameterSearch search = new Model(
                        List.of(prior.kernel()),
                        prior.trend(),
                        estimation,
                        Optional.empty(),
                        Optional.empty(),
                        Optional.empty())
                .search(prior.kernel(), runs.runs.withMoreNoise(run -> Double.MIN_NORMAL));
        return search.objective(search.vector(prior.parameters().internal()));
    }
}
