package org.sonde.criteria.optimization.internal.belief;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sonde.criteria.optimization.internal.Fixtures;
import org.sonde.criteria.optimization.internal.Study;
import org.sonde.design.Run;
import org.sonde.design.engine.Engine;
import org.sonde.design.engine.Result;
import org.sonde.design.engine.Step;
import org.sonde.design.engine.Stop;
import org.sonde.design.goal.Figure;
import org.sonde.gp.Trend;
import org.sonde.gp.kernel.Kernels;
import org.sonde.numerics.Points;
import org.sonde.numerics.dense.Rows;

/** When an optimisation stops, and what it says of its interval. */
class HonestStopTest {
    /** The first runs are about a million times the minimum. */
    private static double steep(double[] x) {
        return 1 + Math.pow(Math.cosh(7 * (x[0] - 0.3)), 2) + Math.pow(x[1] + 0.5, 2);
    }

    @Test
    void veryBadFirstRunsDoNotLoosenTheTolerance() {
        Result result = Study.minimising(Fixtures.cube(2, -2, 2))
                .run(HonestStopTest::steep)
                .result();
        assertEquals(2, result.estimate().orElseThrow().value(), 0.01);
        result.history().stream()
                .filter(Step::precise)
                .forEach(step -> assertTrue(step.estimate().errorBound() <= 0.011, step::toString));
        assertTrue(result.history().stream().allMatch(step -> step.estimate().lower() >= 0));
    }

    @Test
    void aMinimumOfZeroConvergesAndSaysWhichToleranceHolds() {
        Result result = Study.minimising(Fixtures.cube(2, -2, 2))
                .run(x -> Math.pow(x[0] - 0.3, 2) + 3 * Math.pow(x[1] - x[0], 2))
                .result();
        assertEquals(Optional.of(Stop.CONVERGED), result.stopped());
        assertTrue(result.estimate().orElseThrow().covers(0) && result.runs() < 30, result::toString);
        assertTrue(result.warnings().toString().contains("The optimum is near 0"), result.warnings()::toString);
    }

    /** The runs settle one well, and leave most of the square unexplored. */
    @Test
    void aSettledWellInAnUnexploredDomainIsCalledALocalOptimum() {
        Points grid = Points.of(
                2,
                IntStream.range(0, 25)
                        .mapToObj(k -> new double[] {0.1 + 0.05 * (k % 5), 0.1 + 0.05 * Math.floorDiv(k, 5)})
                        .toList());
        Result result = Study.minimising(Fixtures.cube(2, 0, 1))
                .model(Fixtures.fixed(Kernels.matern(4.5), Trend.CONSTANT, 1, 0.3, 0.3))
                .given(Fixtures.runs(grid, x -> -3 - Math.exp(-20 * Rows.squaredDistance(x, new double[] {0.2, 0.2}))))
                .engine()
                .result();
        assertTrue(
                result.warnings().toString().contains("The best design is a local optimum"),
                result.warnings()::toString);
        Figure bound = result.figures().get(0);
        assertEquals("local-bound", bound.key());
        assertTrue(
                bound.value() < -4
                        && bound.value() > -4.02
                        && result.estimate().orElseThrow().lower() < -5,
                result::toString);
    }

    @Test
    void aRunChecksTheSlopesBesideTheBestDesign() {
        Engine engine = new Study(
                        Fixtures.cube(2, 0, 10),
                        List.of("y", "g"),
                        Map.of("minimize", "y", "constraints", List.of(Map.of("output", "g", "above", 12))))
                .run(x -> x[0] + 3 * x[1], x -> x[0] * x[1]);
        assertEquals(Optional.of(Stop.CONVERGED), engine.result().stopped());
        assertEquals(12, engine.result().estimate().orElseThrow().value(), 0.002);
        assertTrue(engine.runs().stream()
                .map(Run::inputs)
                .anyMatch(x -> Math.abs(Math.abs(x[0] - 6) - 0.2) < 0.05 && Math.abs(Math.abs(x[1] - 2) - 0.2) < 0.05));
    }
}
