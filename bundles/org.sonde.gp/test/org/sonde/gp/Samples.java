package org.sonde.gp;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.sonde.gp.kernel.Kernels;
import org.sonde.numerics.Points;
import org.sonde.numerics.Seed;
import org.sonde.numerics.sampling.Sobol;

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
}
