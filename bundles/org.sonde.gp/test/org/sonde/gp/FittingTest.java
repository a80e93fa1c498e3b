package org.sonde.gp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.sonde.gp.internal.kriging.KrigedProcess;
import org.sonde.gp.kernel.Kernel;
import org.sonde.gp.kernel.Kernels;
import org.sonde.numerics.Points;
import org.sonde.numerics.RandomStream;
import org.sonde.numerics.Seed;

class FittingTest {
    private static final Kernel KERNEL = Kernels.matern(2.5);
    private static final Observations RUNS = Samples.of(Samples.square(25, 1), Samples::wave);

    private static Model model(List<Kernel> kernels, Estimation estimation, Optional<Double> noise) {
        return new Model(kernels, Trend.CONSTANT, estimation, Optional.empty(), Optional.empty(), noise);
    }

    /** The log density with one parameter, in the order of the gradient, times e to a power. */
    private static double nudged(Prior prior, Estimation estimation, int index, double power) {
        Parameters at = prior.parameters();
        double[] values = {at.variance(), at.ranges().get(0), at.ranges().get(1), at.noiseVariance()};
        values[index] *= Math.exp(power);
        Posterior posterior = new Prior(
                        prior.kernel(),
                        prior.trend(),
                        new Parameters(values[0], List.of(values[1], values[2]), values[3]))
                .given(RUNS);
        return model(List.of(KERNEL), estimation, Optional.empty())
                .estimator()
                .logDensity(new KrigedProcess(posterior.process.system()));
    }

    /** A draw from a prior at many points, by conditioning on one run too far away to matter. */
    private static Observations drawn(Kernel kernel, double noise) {
        Points points = Samples.square(256, 2);
        Observations far = new Observations(Points.of(new double[] {1e3, 1e3}), new double[] {0});
        return new Observations(
                points,
                Arrays.stream(new Prior(kernel, Trend.ZERO, new Parameters(4, List.of(0.2, 0.6), 0))
                                .given(far)
                                .predictJointly(points)
                                .samplePaths(1, new Seed(7).stream())[0])
                        .map(noisy(noise))
                        .toArray());
    }

    private static DoubleUnaryOperator noisy(double variance) {
        RandomStream random = new Seed(8).stream();
        return value -> value + Math.sqrt(variance) * random.normal();
    }

    @ParameterizedTest
    @EnumSource(Estimation.class)
    void theGradientMatchesFiniteDifferences(Estimation estimation) {
        for (Kernel kernel :
                List.of(Kernels.matern(0.5), Kernels.matern(1.2), KERNEL, Kernels.matern(4.5), Kernels.gaussian())) {
            Prior prior = new Prior(
                    kernel, Trend.QUADRATIC, Samples.prior(Trend.ZERO, 0.05).parameters());
            double[] gradient = Samples.objective(estimation, prior, RUNS).gradient();
            for (int i = 0; i < gradient.length; i++) {
                assertEquals(
                        (nudged(prior, estimation, i, 1e-4) - nudged(prior, estimation, i, -1e-4)) / 2e-4,
                        -gradient[i],
                        1e-6);
            }
        }
    }

    @ParameterizedTest
    @EnumSource(Estimation.class)
    void noNearbyParametersAreLikelierThanTheFit(Estimation estimation) {
        for (double noise : new double[] {0, 1e-3}) {
            Posterior fitted =
                    model(List.of(KERNEL), estimation, Optional.of(noise)).fit(RUNS, Optional.empty());
            assertEquals(noise, fitted.prior().parameters().noiseVariance());
            for (int i = 0; i < 3; i++) {
                double best = nudged(fitted.prior(), estimation, i, 0);
                assertTrue(Math.max(
                                nudged(fitted.prior(), estimation, i, 0.1), nudged(fitted.prior(), estimation, i, -0.1))
                        < best);
            }
        }
    }

    @Test
    void aFitRecoversTheRangesAndTheNoiseOfASamplePath() {
        Parameters found = model(List.of(KERNEL), Estimation.REML, Optional.empty())
                .fit(drawn(KERNEL, 0.01), Optional.empty())
                .prior()
                .parameters();
        assertEquals(0.2, found.ranges().get(0), 0.06);
        assertEquals(0.6, found.ranges().get(1), 0.2);
        assertEquals(0.01, found.noiseVariance(), 0.004);
    }

    @Test
    void aFitRecoversTheSmoothness() {
        List<Kernel> kernels = List.of(Kernels.matern(0.5), Kernels.matern(1.5), Kernels.matern(3.5));
        Posterior fitted =
                model(kernels, Estimation.REML, Optional.of(0.0)).fit(drawn(kernels.get(1), 0), Optional.empty());
        assertSame(kernels.get(1), fitted.prior().kernel());
    }

    @Test
    void aWarmStartNeverMakesTheFitWorse() {
        Posterior cold = Model.of(KERNEL).fit(RUNS, Optional.empty());
        Posterior warm = Model.of(KERNEL).fit(RUNS, Optional.of(new Parameters(1e-9, List.of(1e-7, 1e9), 0)));
        assertTrue(nudged(warm.prior(), Estimation.PENALISED_REML, 0, 0)
                >= nudged(cold.prior(), Estimation.PENALISED_REML, 0, 0) - 1e-6);
    }

    @Test
    void aFitDoesNotDependOnUnitsOrOrigins() {
        UnaryOperator<Points> convert = points -> Points.ofColumns(
                Arrays.stream(points.column(0)).map(x -> 1e-9 * x).toArray(),
                Arrays.stream(points.column(1)).map(x -> 1e12 + 1e7 * x).toArray());
        Observations converted = new Observations(
                convert.apply(RUNS.points()),
                Arrays.stream(RUNS.values()).map(y -> 1e9 + 100 * y).toArray());
        Points points = Samples.square(8, 3);
        Prediction plain = Model.of(KERNEL).fit(RUNS, Optional.empty()).predict(points);
        Prediction other = Model.of(KERNEL).fit(converted, Optional.empty()).predict(convert.apply(points));
        for (int i = 0; i < points.size(); i++) {
            assertEquals(plain.mean(i), (other.mean(i) - 1e9) / 100, 1e-6);
            assertEquals(1, other.sd(i) / 100 / plain.sd(i), 1e-3);
        }
    }

    @Test
    void anOutputThatTheTrendExplainsExactlyStillFits() {
        Model linear = new Model(
                List.of(KERNEL),
                Trend.LINEAR,
                Estimation.PENALISED_REML,
                Optional.empty(),
                Optional.empty(),
                Optional.of(0.0));
        Points there = Points.of(new double[] {2, 3});
        assertEquals(
                -4,
                linear.fit(Samples.of(RUNS.points(), x -> x[0] - 2 * x[1]), Optional.empty())
                        .predict(there)
                        .mean(0),
                1e-8);
        assertEquals(
                3,
                Model.of(KERNEL)
                        .fit(Samples.of(RUNS.points(), x -> 3), Optional.empty())
                        .predict(there)
                        .mean(0));
    }
}
