package org.sonde.criteria.reliability.internal.quantile;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sonde.criteria.reliability.internal.Fixtures;
import org.sonde.design.InputSpace;
import org.sonde.design.Output;
import org.sonde.design.Variables;
import org.sonde.design.goal.Belief;
import org.sonde.design.goal.Estimate;
import org.sonde.design.goal.Scorer;
import org.sonde.gp.Parameters;
import org.sonde.gp.Posterior;
import org.sonde.gp.Prior;
import org.sonde.gp.Trend;
import org.sonde.gp.kernel.Kernels;
import org.sonde.numerics.Points;
import org.sonde.numerics.RandomStream;
import org.sonde.numerics.Seed;
import org.sonde.numerics.WeightedPoints;
import org.sonde.numerics.sampling.Sobol;
import org.sonde.numerics.special.Normal;
import org.sonde.options.Settings;

class QuantileTest {
    private static final Points SAMPLE = new Sobol(64, 1).uniform(new Seed(1).stream());

    private static Belief belief(InputSpace space, Posterior posterior, double level) {
        return new Quantile(new Variables(space, List.of(new Output("y", ""))), 0, level)
                .assess(output -> posterior, 0.01, new Seed(2));
    }

    private static Belief onSample(Posterior posterior, double level) {
        return belief(Fixtures.standardNormal(1).sampledBy(WeightedPoints.equal(SAMPLE)), posterior, level);
    }

    private static Posterior unsure() {
        return new Prior(Kernels.matern(2.5), Trend.CONSTANT, new Parameters(1, List.of(0.4), 0))
                .given(Fixtures.observe(
                        Points.ofColumns(new double[] {0.05, 0.35, 0.65, 0.95}), x -> Math.sin(5 * x[0])));
    }

    /** The 0.875 quantile of 64 values is the 56th. */
    private static DoubleStream quantiles(Posterior posterior, int paths, RandomStream random) {
        return Arrays.stream(posterior.predictJointly(SAMPLE).samplePaths(paths, random))
                .mapToDouble(path -> Arrays.stream(path).sorted().toArray()[55]);
    }

    @ParameterizedTest
    @CsvSource({"1, 0.5", "2, 0.99", "4, 0.05", "3, 1e-9", "10, 0.9999999"})
    void aKnownOutputsQuantileIsRightHoweverFarOut(int dimension, double level) {
        Estimate estimate = belief(
                        Fixtures.standardNormal(dimension),
                        Fixtures.exact(dimension, x -> Arrays.stream(x).sum() / Math.sqrt(dimension)),
                        level)
                .findings()
                .estimate()
                .orElseThrow();
        assertEquals(Normal.quantile(level), estimate.value(), 0.01);
        assertTrue(estimate.errorBound() > 0 && estimate.errorBound() < 0.02, estimate::toString);
    }

    @ParameterizedTest
    @CsvSource({"0.875, 56", "0.88, 57", "0.125, 8", "0.13, 9", "0.5, 32", "0.999, 64", "0.001, 1"})
    void onASampleItIsTheOrderStatistic(double level, int rank) {
        assertEquals(
                Arrays.stream(SAMPLE.column(0)).sorted().toArray()[rank - 1],
                onSample(Fixtures.exact(1, x -> x[0]), level)
                        .findings()
                        .estimate()
                        .orElseThrow()
                        .value(),
                1e-8);
    }

    @Test
    void theEstimateIsTheMeanOverSamplePaths() {
        assertEquals(
                quantiles(unsure(), 20_000, new Seed(3).stream()).average().orElseThrow(),
                onSample(unsure(), 0.875).findings().estimate().orElseThrow().value(),
                0.02);
    }

    @ParameterizedTest
    @CsvSource({"1", "2"})
    void theCriterionIsTheVarianceThatRefittingLeaves(int runs) {
        Points batch = Points.ofColumns(new double[] {0.22, 0.5}).slice(0, runs);
        RandomStream random = new Seed(4).stream();
        double expected = 0;
        for (double[] results : unsure().predictJointly(batch).samplePaths(2000, random)) {
            Posterior after = unsure();
            for (int k = 0; k < runs; k++) {
                after = after.with(batch.row(k), results[k]);
            }
            double[] drawn = quantiles(after, 30, random).toArray();
            double mean = Arrays.stream(drawn).average().orElseThrow();
            expected += Arrays.stream(drawn)
                            .map(each -> (each - mean) * (each - mean))
                            .sum()
                    / 29
                    / 2000;
        }
        QuantileSur type = new QuantileSur();
        Scorer scorer =
                type.createForEngine(Settings.of(type, Map.of("paths", 4000))).scorer(onSample(unsure(), 0.875));
        assertEquals(1, scorer.scoreTogether(batch) / expected, 0.1);
        assertEquals(scorer.scoreTogether(batch.slice(0, 1)), scorer.score(batch.slice(0, 1))[0]);
    }
}
