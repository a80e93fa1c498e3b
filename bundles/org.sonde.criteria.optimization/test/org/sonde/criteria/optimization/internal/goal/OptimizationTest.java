package org.sonde.criteria.optimization.internal.goal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sonde.criteria.optimization.internal.Fixtures;
import org.sonde.criteria.optimization.internal.Study;
import org.sonde.design.Input;
import org.sonde.design.InputSpace;
import org.sonde.design.engine.Engine;
import org.sonde.design.engine.Result;
import org.sonde.design.engine.Stop;
import org.sonde.design.goal.Estimate;
import org.sonde.gp.Estimation;
import org.sonde.gp.Model;
import org.sonde.gp.Trend;
import org.sonde.gp.Tuning;
import org.sonde.gp.kernel.Kernels;
import org.sonde.numerics.RandomStream;
import org.sonde.numerics.Seed;
import org.sonde.numerics.law.Laws;

/** Whole optimisations against known answers. */
class OptimizationTest {
    private static final double FORRESTER_MINIMUM = -6.020740055767;

    /** A number of a design in the result's keys, such as the input x1 or the output y. */
    private static double cell(Object design, String group, String name) {
        return (Double) ((Map<?, ?>) ((Map<?, ?>) design).get(group)).get(name);
    }

    private static double best(Result result, String input) {
        return cell(result.keys().get("best"), "inputs", input);
    }

    private static double[] sortedRuns(Engine engine) {
        return engine.runs().stream()
                .mapToDouble(run -> run.inputs()[0])
                .sorted()
                .toArray();
    }

    @ParameterizedTest
    @ValueSource(strings = {"ei-descent", "ei", "pi", "ei2", "knowledge-gradient", "ehvi"})
    void everyCriterionFindsAMaximum(String criterion) {
        Result result = new Study(Fixtures.cube(1, 0, 1), List.of("y"), Map.of("maximize", List.of("y")))
                .criterion(criterion)
                .budget(22)
                .run(x -> 1e6 - Math.pow(6 * x[0] - 2, 2) * Math.sin(12 * x[0] - 4))
                .result();
        Estimate estimate = result.estimate().orElseThrow();
        assertEquals(1e6 - FORRESTER_MINIMUM, estimate.value(), 0.01);
        assertTrue(estimate.covers(1e6 - FORRESTER_MINIMUM), estimate::toString);
        assertEquals(0.75725, best(result, "x1"), 0.005);
        assertEquals(estimate.value(), cell(result.keys().get("best"), "outputs", "y"));
    }

    @Test
    void runsStayApartLongAfterTheOptimumIsKnown() {
        Engine engine = Study.minimising(Fixtures.cube(1, 0, 2 * Math.PI))
                .criterion("ei")
                .budget(40)
                .spendingTheWholeBudget()
                .run(x -> Math.pow(Math.sin(x[0]), 2));
        assertEquals(0, engine.result().estimate().orElseThrow().value(), 1e-6);
        double[] runs = sortedRuns(engine);
        assertEquals(40, runs.length);
        assertTrue(
                IntStream.range(1, 40).filter(k -> runs[k] - runs[k - 1] < 1e-4).count() <= 3, Arrays.toString(runs));
    }

    @Test
    void wholeAndRealInputsMix() {
        Engine engine = Study.minimising(InputSpace.of(
                        List.of(Input.ranged("x1", "", 0, 40, true), Input.ranged("x2", "", 0, 40, false))))
                .run(x -> Math.pow(x[0] - 13.3, 2) + Math.pow(x[1] - x[0] / 2, 2));
        Result result = engine.result();
        assertEquals(13, best(result, "x1"));
        assertEquals(6.5, best(result, "x2"), 0.1);
        assertTrue(Arrays.stream(sortedRuns(engine)).allMatch(x -> x % 1 == 0));
    }

    @Test
    void anOutputThatNeverMovesIsNeverConverged() {
        Result result =
                Study.minimising(Fixtures.cube(1, 0, 1)).budget(12).run(x -> 3).result();
        assertEquals(Optional.of(Stop.BUDGET), result.stopped());
        assertTrue(result.warnings().toString().contains("is constant"), result.warnings()::toString);
    }

    @Test
    void withNoiseTheBestDesignIsTheModelsAndAPointMayBeRepeated() {
        Model noisy = new Model(
                List.of(Kernels.matern(2.5)),
                Trend.CONSTANT,
                Estimation.PENALISED_REML,
                Optional.empty(),
                Optional.empty(),
                Optional.of(0.25),
                Tuning.FULL.without(List.of("warp", "jump")));
        RandomStream noise = new Seed(1).stream();
        Engine engine = Study.minimising(InputSpace.of(List.of(Input.ranged("x1", "", 0, 8, true))))
                .model(noisy)
                .budget(40)
                .spendingTheWholeBudget()
                .run(x -> 0.3 * Math.pow(x[0] - 3, 2) + 0.5 * noise.normal());
        Estimate estimate = engine.result().estimate().orElseThrow();
        double luckiest = engine.runs().stream()
                .mapToDouble(run -> run.outputs()[0])
                .min()
                .orElseThrow();
        assertEquals(40, engine.ended());
        assertArrayEquals(new double[] {3}, engine.belief().focus().orElseThrow());
        assertTrue(estimate.covers(0) && luckiest < estimate.value() - 0.5, estimate + " " + luckiest);
    }

    static Stream<Arguments> robustProblems() {
        ToDoubleFunction<double[]> square = x -> Math.pow(x[0] - x[1], 2);
        ToDoubleFunction<double[]> scattered = x -> x[0] + (Math.pow(x[0] - 1, 2) + 1) * x[1];
        ToDoubleFunction<double[]> line = x -> x[0];
        return Stream.of(
                Arguments.of(Map.of("robust", "mean"), 0, 1, square),
                Arguments.of(Map.of("robust", "deviation"), 1, 1, scattered),
                Arguments.of(Map.of("robust", "mean-plus-deviation"), 0.5, 1.75, scattered),
                Arguments.of(Map.of("robust", "quantile", "level", 0.9), 0.60985, 2.08648, scattered),
                Arguments.of(
                        Map.of("constraints", List.of(Map.of("output", "z", "above", 0))), 0.32897, 0.32897, line));
    }

    /** With u normal, each statistic has a closed form. */
    @ParameterizedTest(name = "{0}")
    @MethodSource("robustProblems")
    void aRobustOptimumHasItsClosedForm(
            Map<String, ?> more, double design, double value, ToDoubleFunction<double[]> objective) {
        Map<String, Object> keys = new HashMap<>(more);
        keys.put("minimize", List.of("y"));
        InputSpace space = InputSpace.of(
                List.of(Input.ranged("x1", "", -2, 2, false), Input.uncertain("u", "", Laws.normal(0, 1))));
        Result result = new Study(space, List.of("y", "z"), keys)
                .budget(40)
                .run(objective, x -> x[0] + x[1] / 5)
                .result();
        Estimate estimate = result.estimate().orElseThrow();
        assertEquals(design, best(result, "x1"), 0.08);
        assertEquals(value, estimate.value(), 0.03);
        assertTrue(estimate.covers(value), estimate::toString);
    }
}
