package org.sonde.criteria.reliability.internal.probability;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sonde.criteria.reliability.internal.Fixtures;
import org.sonde.design.Input;
import org.sonde.design.InputSpace;
import org.sonde.design.engine.Engine;
import org.sonde.design.engine.Result;
import org.sonde.design.engine.Stop;
import org.sonde.design.goal.Estimate;
import org.sonde.design.goal.Limit;
import org.sonde.numerics.law.Laws;

/** Studies of one input in which a model is apt to be sure and wrong, with the default settings. */
class HardCasesTest {
    private static final InputSpace UNIFORM = InputSpace.of(List.of(Input.uncertain("x", "", Laws.uniform(0, 1))));

    private static Engine engine(FailureProbability goal, int budget) {
        return new Engine(Fixtures.defaultPlan(goal, budget));
    }

    private static Result runBelow(double threshold, ToDoubleFunction<double[]> solver) {
        return Fixtures.finish(
                engine(Fixtures.past(Fixtures.standardNormal(1), new Limit(threshold, false)), 15), solver);
    }

    private static void assertWarns(Result result, String fragment) {
        assertTrue(result.warnings().toString().contains(fragment), result.warnings()::toString);
    }

    /** The output is max(floor, x − 0.95). */
    @ParameterizedTest
    @CsvSource({"3, 4, 20", "0, 0.02, 7"})
    void anOutputThatHasNotMovedFillsTheSpaceAndSaysSo(double floor, double threshold, int budget) {
        Engine engine = engine(Fixtures.above(UNIFORM, threshold), budget);
        Result result = Fixtures.finish(engine, x -> Math.max(floor, x[0] - 0.95));
        assertEquals(Optional.of(Stop.BUDGET), result.stopped());
        assertWarns(result, "is constant");
        double[] sorted = engine.runs().stream()
                .mapToDouble(run -> run.inputs()[0])
                .sorted()
                .toArray();
        assertTrue(IntStream.range(1, budget)
                .allMatch(i -> sorted[i] - sorted[i - 1] > 0.02 && sorted[i] - sorted[i - 1] < 2.0 / budget));
    }

    @Test
    void aLimitThatAlwaysHoldsGivesOneAndAHint() {
        Result result = runBelow(5000, x -> x[0]);
        assertEquals(1, result.estimate().orElseThrow().value(), 1e-6);
        assertWarns(result, "Check the inequality");
    }

    @Test
    void aLimitThatNeverHoldsGivesAnUpperBound() {
        Result result = runBelow(-1, x -> x[0] * x[0]);
        Estimate estimate = result.estimate().orElseThrow();
        assertEquals(Optional.of(Stop.BUDGET), result.stopped());
        assertTrue(estimate.lower() == 0 && estimate.upper() > 0 && estimate.upper() < 1e-6, estimate::toString);
        assertWarns(result, "upper end as a bound");
    }
}
