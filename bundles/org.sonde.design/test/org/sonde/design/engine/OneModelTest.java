package org.sonde.design.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sonde.design.engine.ScriptedGoal.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sonde.design.goal.Interest;
import org.sonde.design.goal.Models;
import org.sonde.design.goal.Turns;
import org.sonde.gp.Warped;
import org.sonde.gp.kernel.Kernel;
import org.sonde.gp.kernel.Kernels;
import org.sonde.numerics.Points;
import org.sonde.numerics.Seed;

/** The result, the steps and a later reader share one model, and looking at it changes nothing. */
class OneModelTest {
    private static final Points PLACE = Points.of(new double[] {33});

    /** A goal that was written before goals listed their interests. */
    @SuppressWarnings("deprecation")
    private static final class EarlierGoal extends ScriptedGoal {
        private final List<Double> whole = new ArrayList<>();

        @Override
        public List<Interest> interests(Seed seed) {
            return List.of();
        }

        @Override
        double estimate(Models models) {
            Warped near = models.near(0, 50, 50);
            Points first = Points.of(models.runs().get(0).inputs());
            whole.add(models.whole(0).predict(first).mean(0)
                    - models.runs().get(0).outputs()[0]);
            return near.output(near.posterior().predict(PLACE), 0, 0);
        }
    }

    private static ScriptedGoal filling(boolean earlier) {
        ScriptedGoal goal = earlier ? new EarlierGoal() : new ScriptedGoal();
        goal.filling = Turns.ALWAYS;
        return goal;
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void lookingChangesNeitherTheStepsNorTheWarnings(boolean earlier) {
        Engine quiet = filling(earlier).started();
        Engine watched = filling(earlier).started();
        for (int k = 0; k < 5; k++) {
            watched.outputModel(1);
            watched.belief().keys();
            watched.scorer();
            assertEquals(run(quiet, 1), run(watched, 1));
        }
        assertEquals(quiet.result(), watched.result());
        assertEquals(Set.of(0), watched.steps().get(2).fits().keySet());
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theEnginesModelIsTheOneThatTheEstimateRestsOn(boolean earlier) {
        Engine engine = filling(earlier).started();
        run(engine, 6);
        assertFalse(engine.outputModel(0).warp().isNone());
        assertEquals(
                engine.result().estimate().orElseThrow().value(),
                engine.outputModel(0).predict(PLACE).median(0));
    }

    @Test
    void wholeAfterNearIsInTheUnitsOfTheOutput() {
        EarlierGoal goal = (EarlierGoal) filling(true);
        Engine engine = goal.started();
        run(engine, 6);
        assertFalse(engine.outputModel(0).warp().isNone());
        assertEquals(0, goal.whole.get(goal.whole.size() - 1), 1);
    }

    /** A search needs the likelihood's gradient, and so the kernel's. */
    @Test
    void anEngineGivenTheLatestStepMakesNoSearch() {
        AtomicInteger gradients = new AtomicInteger();
        Kernel matern = Kernels.matern(2.5);
        Plan plan = filling(false).plan(new Kernel() {
            @Override
            public double[] correlations(double[] point, double[][] columns, int count) {
                return matern.correlations(point, columns, count);
            }

            @Override
            public double[][] pointGradients(double[] point, double[][] columns, int count) {
                gradients.incrementAndGet();
                return matern.pointGradients(point, columns, count);
            }
        });
        Engine first = new Engine(plan);
        run(first, 10);
        List<Step> steps = first.steps();
        assertTrue(gradients.getAndSet(0) > 0);
        Engine reader = new Engine(plan, first.runs(), steps, UnaryOperator.identity());
        assertEquals(
                first.outputModel(0).predict(PLACE).sd(0),
                reader.outputModel(0).predict(PLACE).sd(0));
        assertEquals(
                steps.get(steps.size() - 1).estimate(),
                reader.belief().findings().estimate().orElseThrow());
        assertEquals(0, gradients.get());
    }
}
