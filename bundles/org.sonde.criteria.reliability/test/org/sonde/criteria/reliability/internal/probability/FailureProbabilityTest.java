package org.sonde.criteria.reliability.internal.probability;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sonde.criteria.reliability.internal.Fixtures;
import org.sonde.design.engine.Engine;
import org.sonde.design.engine.Result;
import org.sonde.design.engine.Stop;
import org.sonde.design.goal.Estimate;
import org.sonde.gp.Model;
import org.sonde.gp.Observations;
import org.sonde.gp.Parameters;
import org.sonde.gp.Posterior;
import org.sonde.gp.Prior;
import org.sonde.gp.Trend;
import org.sonde.gp.kernel.Kernels;
import org.sonde.numerics.Points;
import org.sonde.numerics.Seed;
import org.sonde.numerics.WeightedPoints;
import org.sonde.numerics.sampling.Sobol;
import org.sonde.numerics.special.Normal;

class FailureProbabilityTest {
    private static Posterior exactSum(int dimension) {
        return Fixtures.exact(dimension, x -> Arrays.stream(x).sum());
    }

    @ParameterizedTest
    @CsvSource({"1, 1", "2, 3.5", "5, 6", "10, 5", "3, -3"})
    void theIntegralIsRightHoweverRareTheEvent(int dimension, double index) {
        Posterior posterior = exactSum(dimension);
        Estimate estimate = Fixtures.above(Fixtures.standardNormal(dimension), index * Math.sqrt(dimension))
                .assess(output -> posterior, 0.03, new Seed(2))
                .findings()
                .estimate()
                .orElseThrow();
        assertEquals(Normal.cdf(-index), estimate.value(), 0.015 * Normal.cdf(-Math.abs(index)));
    }

    @Test
    void theIntervalCoversTheSamplingError() {
        Posterior posterior = exactSum(4);
        FailureProbability goal = Fixtures.above(Fixtures.standardNormal(4), 8);
        List<Estimate> estimates = IntStream.range(0, 40)
                .mapToObj(seed -> goal.assess(output -> posterior, 0.1, new Seed(seed))
                        .findings()
                        .estimate()
                        .orElseThrow())
                .toList();
        assertTrue(estimates.stream()
                        .filter(estimate -> estimate.covers(Normal.cdf(-4)))
                        .count()
                >= 35);
        assertTrue(estimates.stream().allMatch(estimate -> estimate.errorBound() < 0.04 * estimate.value()));
    }

    @Test
    void theIntervalCoversTheModelsErrorOnFunctionsDrawnFromThePrior() {
        Points points = new Sobol(256, 2).uniform(new Seed(3).stream());
        WeightedPoints sample = WeightedPoints.normalised(
                points, DoubleStream.generate(() -> 1).limit(256).toArray());
        Posterior prior = new Prior(Kernels.matern(2.5), Trend.ZERO, new Parameters(1, List.of(0.5, 0.5), 0))
                .given(new Observations(Points.of(new double[] {1e3, 1e3}), new double[] {0}));
        FailureProbability goal = Fixtures.above(Fixtures.standardNormal(2).sampledBy(sample), 0.5);
        int covered = 0;
        double width = 0;
        for (double[] path : prior.predictJointly(points).samplePaths(60, new Seed(4).stream())) {
            Posterior fitted = Model.of(Kernels.matern(2.5))
                    .fit(new Observations(points.slice(0, 24), Arrays.copyOf(path, 24)), Optional.empty());
            Estimate estimate = goal.assess(output -> fitted, 0.03, new Seed(5))
                    .findings()
                    .estimate()
                    .orElseThrow();
            covered += estimate.covers(sample.integrate(i -> path[i] > 0.5 ? 1 : 0)) ? 1 : 0;
            width += estimate.errorBound() / 60;
        }
        assertTrue(covered >= 55, "covered " + covered);
        assertTrue(width < 0.15, "mean error bound " + width);
    }

    @Test
    void twoSeparateRegionsAreBothCounted() {
        Result result = Fixtures.finish(
                new Engine(Fixtures.plan(Fixtures.above(Fixtures.standardNormal(2), 16), 60, 1)),
                x -> Math.pow(x[0] + x[1], 2) / 2);
        assertEquals(Optional.of(Stop.CONVERGED), result.stopped());
        assertEquals(1, result.estimate().orElseThrow().value() / (2 * Normal.cdf(-4)), 0.03);
    }

    @Test
    void anOutputThatNeverMovesNeverConvergesAndSaysSo() {
        Engine engine = new Engine(Fixtures.plan(Fixtures.above(Fixtures.standardNormal(1), 4), 12, 1));
        Result result = Fixtures.finish(engine, x -> 3);
        assertEquals(Optional.of(Stop.BUDGET), result.stopped());
        assertEquals(Optional.of(new Estimate(0, 0, 1)), result.estimate());
        assertTrue(result.warnings().get(0).contains("is constant"));
        assertEquals(
                12,
                engine.runs().stream()
                        .map(run -> Math.round(3 * run.inputs()[0]))
                        .distinct()
                        .count());
    }

    @Test
    void aLimitThatNoRunReachesIsNeverCalledConverged() {
        Result never = Fixtures.finish(
                new Engine(Fixtures.plan(Fixtures.above(Fixtures.standardNormal(1), 5000), 10, 1)), x -> x[0]);
        assertEquals(Optional.of(Stop.BUDGET), never.stopped());
        assertTrue(never.estimate().orElseThrow().upper() > 0
                && never.estimate().orElseThrow().upper() < 1e-6);

        Result always = Fixtures.finish(
                new Engine(Fixtures.plan(Fixtures.above(Fixtures.standardNormal(1), -5000), 10, 1)), x -> x[0]);
        assertEquals(1, always.estimate().orElseThrow().value(), 1e-6);
        assertTrue(String.join(" ", always.warnings()).contains("Check the inequality"));
    }
}
