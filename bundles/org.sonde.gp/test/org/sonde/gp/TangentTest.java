package org.sonde.gp;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.sonde.gp.internal.covariance.AdditiveKernel;
import org.sonde.gp.kernel.Kernel;
import org.sonde.gp.kernel.Kernels;
import org.sonde.numerics.Points;
import org.sonde.numerics.Seed;
import org.sonde.numerics.sampling.Sobol;

class TangentTest {
    private static final Points RUNS = new Sobol(16, 2).uniform(new Seed(1).stream());
    private static final Observations SEEN = new Observations(
            RUNS,
            RUNS.rows().stream().mapToDouble(x -> Math.sin(5 * x[0]) + x[1]).toArray());

    @ParameterizedTest
    @EnumSource(Trend.class)
    void gradientsAgreeWithDifferencesOfThePrediction(Trend trend) {
        for (Kernel kernel :
                List.of(Kernels.matern(1.5), Kernels.matern(2.2), new AdditiveKernel(Kernels.gaussian(), List.of(1)))) {
            Posterior posterior = new Prior(kernel, trend, new Parameters(2, List.of(0.3, 0.6), 0.01)).given(SEEN);
            Tangent tangent = posterior.tangent(new double[] {0.3, 0.8});
            Points about = Points.of(
                    new double[][] {{0.3, 0.8}, {0.30001, 0.8}, {0.29999, 0.8}, {0.3, 0.80001}, {0.3, 0.79999}});
            Prediction there = posterior.predict(about);
            assertEquals(there.mean(0), tangent.mean(), 1e-12);
            assertEquals(there.mean(0), posterior.means(about)[0], 1e-12);
            assertEquals(there.variance(0), tangent.variance(), 1e-12);
            for (int j = 0; j < 2; j++) {
                assertEquals((there.mean(2 * j + 1) - there.mean(2 * j + 2)) / 2e-5, tangent.meanGradient()[j], 1e-6);
                assertEquals(
                        (there.variance(2 * j + 1) - there.variance(2 * j + 2)) / 2e-5,
                        tangent.varianceGradient()[j],
                        1e-6);
            }
        }
    }
}
