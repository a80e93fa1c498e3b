package org.sonde.design.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sonde.design.engine.ScriptedGoal.points;
import static org.sonde.design.engine.ScriptedGoal.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.sonde.design.goal.LocalStep;
import org.sonde.design.goal.Turns;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.sampling.Ranks;

/** The stages that choose a run, in their order. */
class RunPolicyTest {
    private final ScriptedGoal goal = new ScriptedGoal();

    private static LocalStep step(Turns turns, double x) {
        return new LocalStep(turns, () -> Optional.of(new double[] {x}));
    }

    private static List<Double> batch(Engine engine, int size) {
        List<Double> inputs = new ArrayList<>();
        engine.ask(size, run -> inputs.add(run.inputs()[0]));
        return inputs;
    }

    @Test
    void theInitialDesignHasOneRunInEachPartOfTheRangeWhateverIsOffered() {
        goal.probes = points(1, 2, 3, 4);
        assertEquals(
                List.of(0, 1, 2, 3),
                goal.started().runs().stream()
                        .map(run -> (int) (run.inputs()[0] / 25))
                        .sorted()
                        .toList());
    }

    @Test
    void probesComeFirstThenLocalStepsThenTheCriterion() {
        goal.probes = points(60);
        goal.localSteps = List.of(step(Turns.ALWAYS, 50), step(Turns.ALWAYS, 40));
        assertEquals(List.of(60.0, 50.0, 40.0, 1.0, 2.0), run(goal.started(), 5));
    }

    @Test
    void aLocalStepWaitsForItsTurn() {
        goal.localSteps = List.of(step(new Turns(1, 2), 50), step(new Turns(1, 2), 40));
        assertEquals(List.of(1.0, 50.0, 2.0, 40.0, 3.0), run(goal.started(), 5));
    }

    @Test
    void theSpaceIsFilledOnTheGoalsTurnsAndWhenTheCriterionHasNothingNew() {
        goal.filling = new Turns(1, 2);
        assertEquals(
                List.of(true, false, true, false),
                run(goal.started(), 4).stream().map(x -> x == Math.rint(x)).toList());
        goal.filling = Turns.NEVER;
        assertTrue(run(goal.started(), 10).get(9) > 10);
    }

    @Test
    void threePreciseStepsConverge() {
        goal.precise = true;
        Engine engine = goal.started();
        assertEquals(List.of(1.0, 2.0), run(engine, 99));
        assertEquals(Optional.of(Stop.CONVERGED), engine.result().stopped());
    }

    @Test
    void anIntervalStopsNarrowingOnceItIsPrecise() {
        Engine engine = goal.started();
        goal.precise = true;
        for (double halfWidth : new double[] {1e8, 1e7}) {
            goal.halfWidth = halfWidth;
            run(engine, 1);
            assertEquals(1e8, engine.result().estimate().orElseThrow().errorBound(), 1e3);
        }
    }

    @Test
    void aPreciseAnswerChecksUpToFiveBlindSpots() {
        goal.blindSpots = points(91, 92, 93, 94, 95, 96);
        assertEquals(List.of(1.0), run(goal.started(), 1));
        goal.precise = true;
        assertEquals(List.of(91.0, 92.0, 93.0, 94.0, 95.0), run(goal.started(), 99));
    }

    @Test
    void checksGoOnWhileTheyGainEnoughAndTheResultSaysWhatIsLeft() {
        goal.precise = true;
        goal.hidden = Optional.empty();
        Engine engine = goal.started();
        run(engine, 99);
        double[] places = Ranks.sorted(Rows.of(engine.runs(), run -> run.inputs()[0]));
        double widest = Rows.max(Rows.of(places.length - 1, k -> places[k + 1] - places[k]));
        double reported = engine.result().figures().stream()
                .filter(figure -> figure.key().equals("hidden"))
                .findFirst()
                .orElseThrow()
                .value();
        assertEquals(Math.max(widest, Math.max(places[0], 100 - places[places.length - 1])) / 100, reported, 0.01);
        assertTrue(reported < 0.2);
    }

    @Test
    void aBatchBeginsWithALocalStepAndIsCompletedOneByOne() {
        assertEquals(List.of(71.0, 72.0, 73.0, 1.0), batch(goal.started(), 4));
        goal.localSteps = List.of(step(new Turns(1, 2), 50));
        assertEquals(List.of(50.0, 71.0, 72.0), batch(goal.started(), 3));
    }
}
