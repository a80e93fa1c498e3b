package org.sonde.gp;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.sonde.gp.kernel.Kernel;
import org.sonde.gp.kernel.Kernels;
import org.sonde.numerics.Points;
import org.sonde.numerics.Seed;
import org.sonde.numerics.dense.Rows;

class PosteriorTest {
    private static final Observations RUNS = Samples.of(Samples.square(12, 1), Samples::wave);
    private static final Points ELSEWHERE = Samples.square(6, 2);

    @ParameterizedTest
    @EnumSource(Trend.class)
    void addingARunEqualsStartingAgain(Trend trend) {
        Points all = Samples.square(13, 1);
        Prior prior = Samples.prior(trend, 0.01);
        Prediction added =
                prior.given(RUNS).with(all.row(12), Samples.wave(all.row(12))).predict(ELSEWHERE);
        Prediction whole = prior.given(Samples.of(all, Samples::wave)).predict(ELSEWHERE);
        for (int i = 0; i < ELSEWHERE.size(); i++) {
            assertEquals(whole.mean(i), added.mean(i), 1e-11);
            assertEquals(whole.variance(i), added.variance(i), 1e-11);
        }
    }

    @Test
    void aQuadraticTrendReproducesAQuadraticFarFromTheRuns() {
        ToDoubleFunction<double[]> quadratic = x -> 3 - x[0] + 2 * x[0] * x[1] + 5 * x[1] * x[1];
        Posterior posterior = Samples.prior(Trend.QUADRATIC, 0).given(Samples.of(RUNS.points(), quadratic));
        double[] far = {7, -4};
        assertEquals(
                quadratic.applyAsDouble(far), posterior.predict(Points.of(far)).mean(0), 1e-9);
    }

    @Test
    void aZeroTrendReturnsToThePriorFarFromTheRuns() {
        Prediction far = Samples.prior(Trend.ZERO, 0).given(RUNS).predict(Points.of(new double[] {90, 90}));
        assertEquals(0, far.mean(0), 1e-15);
        assertEquals(2, far.variance(0), 1e-15);
    }

    @Test
    void runsOnALineDoNotDetermineALinearTrend() {
        Observations line =
                Samples.of(Points.ofColumns(new double[] {0, 1, 2, 3, 4}, new double[] {0, 2, 4, 6, 8}), Samples::wave);
        assertThrows(
                CannotFitException.class, () -> Samples.prior(Trend.LINEAR, 0).given(line));
    }

    /** User case 2. */
    @Test
    void samplePathsOnAGridThatHoldsTheRunsPassThroughThem() {
        Points grid = Points.ofColumns(
                IntStream.rangeClosed(0, 200).mapToDouble(i -> i / 200.0).toArray());
        int[] run = {0, 30, 31, 100, 170, 200};
        Observations runs = Samples.of(grid.select(run), x -> Math.sin(6 * x[0]));
        for (Kernel kernel : List.of(Kernels.matern(0.5), Kernels.matern(2.5), Kernels.gaussian())) {
            Posterior fixed = new Prior(kernel, Trend.CONSTANT, new Parameters(1, List.of(0.4), 0)).given(runs);
            for (Posterior posterior : List.of(fixed, Model.of(kernel).fit(runs, Optional.empty()))) {
                JointPrediction joint = posterior.predictJointly(grid);
                IntStream.range(0, grid.size()).forEach(i -> assertTrue(joint.variance(i) >= 0));
                for (double[] path : joint.samplePaths(50, new Seed(3).stream())) {
                    assertTrue(Arrays.stream(path).allMatch(Double::isFinite));
                    assertArrayEquals(
                            runs.values(),
                            Arrays.stream(run).mapToDouble(i -> path[i]).toArray(),
                            2e-5);
                }
            }
        }
    }

    @Test
    void samplePathsHaveThePosteriorCovariance() {
        JointPrediction joint = Samples.prior(Trend.LINEAR, 0)
                .given(RUNS)
                .predictJointly(Points.of(new double[] {1.2, 1}, new double[] {1.3, 0.8}));
        double[][] paths = joint.samplePaths(40_000, new Seed(4).stream());
        for (int i = 0; i < 2; i++) {
            int other = i;
            double covariance = Stream.of(paths)
                    .mapToDouble(path -> (path[0] - joint.mean(0)) * (path[other] - joint.mean(other)))
                    .average()
                    .orElseThrow();
            assertEquals(1, covariance / joint.covariance()[0][other], 0.03);
        }
    }

    @Test
    void theUpdatesOfABatchGiveTheVarianceAfterRunningIt() {
        Posterior posterior = Samples.prior(Trend.CONSTANT, 0.02).given(RUNS);
        Points batch = Samples.square(3, 5);
        JointPrediction before = posterior.predictJointly(ELSEWHERE);
        double[][] updates = before.updatesFrom(posterior.predictJointly(batch), 0, 1, 2, 1);
        Prediction after = posterior
                .with(batch.row(0), 1)
                .with(batch.row(1), 2)
                .with(batch.row(2), 3)
                .with(batch.row(1), 4)
                .predict(ELSEWHERE);
        for (int i = 0; i < ELSEWHERE.size(); i++) {
            double[] moves = Rows.column(updates, i, 1);
            assertEquals(after.variance(i), before.variance(i) - Rows.dot(moves, moves), 1e-12);
        }
    }

    @Test
    void aRepeatedRunGetsJitterAndOtherwiseThereIsNone() {
        Posterior posterior = Samples.prior(Trend.CONSTANT, 0).given(RUNS);
        Posterior repeated = posterior.with(RUNS.points().row(3), RUNS.values()[3]);
        assertEquals(0, posterior.jitter());
        assertEquals(Posterior.LEAST_JITTER, repeated.jitter());
        assertEquals(
                posterior.predict(ELSEWHERE).mean(0),
                repeated.predict(ELSEWHERE).mean(0),
                1e-8);
    }
}
