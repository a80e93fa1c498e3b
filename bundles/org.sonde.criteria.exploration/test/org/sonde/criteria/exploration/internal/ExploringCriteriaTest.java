package org.sonde.criteria.exploration.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sonde.design.Input;
import org.sonde.design.InputSpace;
import org.sonde.design.goal.Belief;
import org.sonde.design.goal.Scope;
import org.sonde.design.goal.Scorer;
import org.sonde.gp.Parameters;
import org.sonde.gp.Posterior;
import org.sonde.gp.Prior;
import org.sonde.gp.Trend;
import org.sonde.gp.kernel.Kernels;
import org.sonde.numerics.Points;
import org.sonde.numerics.Seed;
import org.sonde.numerics.WeightedPoints;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.sampling.Moments;
import org.sonde.numerics.sampling.Sobol;

/** The exploring criteria against KrigInv's values, and against their definitions. */
class ExploringCriteriaTest {
    private static final InputSpace SQUARE =
            InputSpace.of(List.of(Input.ranged("a", "", 0, 1, false), Input.ranged("b", "", 0, 1, false)));
    private static final Points RUNS = new Sobol(8, 2).uniform(new Seed(1).stream());
    private static final Points BATCH =
            Points.of(new double[] {0.1, 0.9}, new double[] {0.15, 0.85}, new double[] {0.7, 0.4});

    /** The output is in units that are {@code scale} times smaller. */
    private static Posterior model(double range, double scale) {
        return new Prior(Kernels.matern(2.5), Trend.CONSTANT, new Parameters(scale * scale, List.of(range, range), 0))
                .given(Fixtures.observe(RUNS, x -> scale * Math.sin(4 * x[0] + x[1])));
    }

    private static Scope scope(Map<Integer, Posterior> models) {
        return new Scope(SQUARE, models, new Seed(2));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2})
    void theCriteriaMatchTheReference(int index) throws IOException {
        ReferenceModel model = ReferenceModel.read(index);
        Points points = model.points("integration_points");
        Belief belief = Fixtures.belief(
                model.space().sampledBy(WeightedPoints.normalised(points, model.numbers("weights"))),
                model.posterior(),
                0.01);
        Scorer imse = Fixtures.criterion(new Imse()).scorer(belief);
        double[] expected = model.expected("/imse");
        assertArrayEquals(Arrays.copyOf(expected, 6), imse.score(model.candidates()), 1e-9);
        for (int k = 0; k < expected.length; k++) {
            assertEquals(expected[k], imse.scoreTogether(model.batch(k)), 1e-9);
        }
        assertArrayEquals(
                model.expected("/integration_variance"),
                Fixtures.criterion(new MaxVariance()).scorer(belief).score(points),
                1e-9);
        assertArrayEquals(
                model.candidates().rows().stream()
                        .mapToDouble(point -> Math.sqrt(model.points("X").rows().stream()
                                .mapToDouble(run -> Rows.squaredDistance(run, point))
                                .min()
                                .orElseThrow()))
                        .toArray(),
                Fixtures.criterion(new Maximin()).scorer(belief).score(model.candidates()),
                1e-12);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void withoutASampleImseIsTheMeanVarianceThatTheRunsLeave(boolean pruned) {
        Posterior after = model(0.5, 1);
        Scorer scorer = new Imse().scorer(scope(Map.of(0, after)), pruned);
        Points grid = Points.of(
                2,
                IntStream.range(0, 10_000)
                        .mapToObj(k -> new double[] {(k % 100 + 0.5) / 100, (k / 100 + 0.5) / 100})
                        .toList());
        for (int k = 0; k < BATCH.size(); k++) {
            after = after.with(BATCH.row(k), 0);
            assertEquals(
                    1,
                    scorer.scoreTogether(BATCH.slice(0, k + 1))
                            / Moments.mean(after.predict(grid).variances()),
                    0.01);
        }
        assertTrue(scorer.lowerIsBetter());
    }

    @Test
    void maxVarianceScoresEachPointOfABatchAfterTheEarlierOnes() {
        Posterior after = model(0.5, 1);
        Scorer scorer = new MaxVariance().scorer(scope(Map.of(0, after)), false);
        double sum = 0;
        for (double[] point : BATCH.rows()) {
            sum += after.predict(Points.of(point)).variance(0);
            after = after.with(point, 0);
        }
        assertEquals(sum, scorer.scoreTogether(BATCH), 1e-9);
        assertFalse(scorer.lowerIsBetter());
    }

    @Test
    void maximinMeasuresInWidthsAndCountsTheGapsWithinABatch() {
        InputSpace space =
                InputSpace.of(List.of(Input.ranged("a", "", 0, 10, false), Input.ranged("b", "", 0, 1000, false)));
        Posterior model = new Prior(Kernels.gaussian(), Trend.ZERO, new Parameters(1, List.of(1.0, 1.0), 0))
                .given(Fixtures.observe(Points.of(new double[] {0, 0}), x -> 1));
        Scorer scorer = new Maximin().scorer(new Scope(space, Map.of(0, model), new Seed(1)), false);
        Points points = Points.of(new double[] {3, 400}, new double[] {6, 800}, new double[] {6, 700});
        assertArrayEquals(new double[] {0.5, 1, Math.sqrt(0.85)}, scorer.score(points), 1e-12);
        assertEquals(0.5, scorer.scoreTogether(points.slice(0, 2)), 1e-12);
        assertEquals(0.1, scorer.scoreTogether(points), 1e-12);
        assertFalse(scorer.lowerIsBetter());
    }

    @Test
    void severalOutputsAllCountWhateverTheirUnits() {
        Posterior first = model(0.5, 1);
        double variance = Math.pow(first.observations().spread(), 2);
        for (ExploringCriterion type : List.of(new Imse(), new MaxVariance())) {
            double[] expected = type.scorer(scope(Map.of(0, first)), false).score(BATCH);
            Rows.addScaled(
                    expected,
                    1,
                    type.scorer(scope(Map.of(0, model(0.2, 1))), false).score(BATCH));
            Rows.scale(expected, 1 / variance);
            assertArrayEquals(
                    expected,
                    type.scorer(scope(Map.of(0, first, 1, model(0.2, 1e6))), false)
                            .score(BATCH),
                    1e-9);
        }
    }

    @Test
    void withASampleTheCandidatesAreItsPoints() {
        Belief belief = Fixtures.belief(SQUARE.sampledBy(WeightedPoints.equal(BATCH)), model(0.5, 1), 0.01);
        assertArrayEquals(
                BATCH.rows().toArray(),
                Fixtures.criterion(new MaxVariance())
                        .shortlist(belief)
                        .candidates()
                        .rows()
                        .toArray());
    }
}
