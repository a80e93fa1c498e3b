package org.sonde.criteria.reliability.internal.probability;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.sonde.criteria.reliability.internal.Fixtures;
import org.sonde.design.Run;
import org.sonde.design.engine.Engine;
import org.sonde.design.engine.Plan;
import org.sonde.design.engine.Result;
import org.sonde.design.engine.Step;
import org.sonde.design.engine.Stop;
import org.sonde.numerics.Points;
import org.sonde.numerics.WeightedPoints;

/** The ask/tell loop, driven from plain Java with a real goal. */
class EngineTest {
    private static final FailureProbability GOAL = Fixtures.above(Fixtures.standardNormal(2), 2.5);

    private static double bowl(double[] x) {
        return (x[0] + x[1]) / Math.sqrt(2) - 0.1 * Math.pow(x[0] - x[1], 2);
    }

    private static List<String> points(Engine engine) {
        return engine.runs().stream().map(run -> Arrays.toString(run.inputs())).toList();
    }

    @Test
    void anEngineGivenItsPastGoesOnAsIfItHadNeverStopped() {
        Plan plan = Fixtures.plan(GOAL, 40, 1);
        Engine whole = new Engine(plan);
        Result result = Fixtures.finish(whole, EngineTest::bowl);
        for (int cut : new int[] {3, 10, 12, result.runs()}) {
            List<Step> steps =
                    whole.steps().stream().filter(step -> step.runs() < cut).toList();
            Engine resumed = new Engine(plan, whole.runs().subList(0, cut), steps, UnaryOperator.identity());
            assertEquals(result, Fixtures.finish(resumed, EngineTest::bowl));
            assertEquals(points(whole), points(resumed));
        }
    }

    @Test
    void anotherSeedGivesOtherRuns() {
        Engine first = new Engine(Fixtures.plan(GOAL, 5, 1));
        Engine second = new Engine(Fixtures.plan(GOAL, 5, 2));
        Fixtures.finish(first, EngineTest::bowl);
        Fixtures.finish(second, EngineTest::bowl);
        assertNotEquals(points(first), points(second));
    }

    @Test
    void failedRunsCountTowardsTheBudgetAndTheStudyGoesOn() {
        Result result = Fixtures.finish(new Engine(Fixtures.plan(GOAL, 40, 1)), x -> x[0] < -2 ? Double.NaN : bowl(x));
        assertTrue(result.failed() > 0);
        assertEquals(1, result.estimate().orElseThrow().value() / 4.207306e-3, 0.03);
        assertTrue(result.warnings().toString().contains("It crashed."));
    }

    @Test
    void pendingRunsKeepTheNextOnesAway() {
        Engine engine = new Engine(Fixtures.plan(GOAL, 40, 1));
        for (int i = 0; i < 10; i++) {
            Run run = engine.ask().orElseThrow();
            engine.tell(run.done(bowl(run.inputs())));
        }
        double[] first = engine.ask().orElseThrow().inputs();
        double[] second = engine.ask().orElseThrow().inputs();
        assertTrue(Math.hypot(first[0] - second[0], first[1] - second[1]) > 0.2);
        assertEquals(Optional.empty(), engine.result().stopped());
    }

    @Test
    void aSmallSampleIsExhaustedWithNoPointRunTwice() {
        WeightedPoints sample =
                WeightedPoints.normalised(Points.ofColumns(new double[] {-1, 0.1, 1}), new double[] {1, 1, 1});
        Engine engine = new Engine(
                Fixtures.plan(Fixtures.above(Fixtures.standardNormal(1).sampledBy(sample), 50), 30, 1));
        assertEquals(
                Optional.of(Stop.EXHAUSTED), Fixtures.finish(engine, x -> x[0]).stopped());
        assertEquals(6 + 3, Set.copyOf(points(engine)).size());
        assertEquals(6 + 3, engine.runs().size());
    }

    @Test
    void aRunCannotEndTwice() {
        Engine engine = new Engine(Fixtures.plan(GOAL, 5, 1));
        Run run = engine.ask().orElseThrow();
        engine.tell(run.done(1));
        assertThrows(IllegalArgumentException.class, () -> engine.tell(run.done(2)));
    }
}
