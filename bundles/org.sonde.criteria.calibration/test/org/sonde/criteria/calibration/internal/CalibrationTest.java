package org.sonde.criteria.calibration.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.sonde.design.Run;
import org.sonde.design.engine.Engine;
import org.sonde.design.engine.Plan;
import org.sonde.design.engine.Result;
import org.sonde.design.engine.Strategy;
import org.sonde.design.goal.CriterionType;
import org.sonde.design.goal.Goal;
import org.sonde.design.goal.Scorer;
import org.sonde.gp.Model;
import org.sonde.gp.Tuning;
import org.sonde.gp.kernel.Kernels;
import org.sonde.numerics.Points;
import org.sonde.numerics.Seed;
import org.sonde.options.BadInputException;

/** Whole calibrations, and the cost that the goal takes from each run. */
class CalibrationTest {
    static List<CriterionType<?>> criteria() {
        return List.of(new TargetedDelta(), new DeltaVariance(), new SliceImse());
    }

    private static double chosen(Result result, String choice) {
        return (Double) ((Map<?, ?>) ((Map<?, ?>) result.keys().get(choice)).get("inputs")).get("t");
    }

    /** The 80% of u² that lie closest together are those below 0.64, and the mean cost is least at the mean of u². */
    @ParameterizedTest
    @MethodSource("criteria")
    void everyCriterionCalibratesAFormulaThreeRunsAtATime(CriterionType<?> criterion) {
        Model model = Model.of(Kernels.matern(2.5)).with(Tuning.FULL);
        Strategy strategy =
                new Strategy(Fixtures.criterion(criterion), Strategy.defaultInitial(model, 2), 25, 0.02, true);
        Goal goal = Fixtures.goal(Map.of("cost", "1 + y^2", "level", 0.8));
        Engine engine = new Engine(new Plan(Fixtures.VARIABLES, goal, model, strategy, new Seed(1)));
        List<Run> batch = new ArrayList<>();
        do {
            batch.clear();
            engine.ask(3, batch::add);
            batch.forEach(run -> engine.tell(run.done(run.inputs()[0] - Math.pow(run.inputs()[1], 2))));
        } while (!batch.isEmpty());
        Result result = engine.result();
        assertEquals(1 + 0.32 * 0.32, result.estimate().orElseThrow().value(), 0.02);
        assertEquals(0.32, chosen(result, "best"), 0.03);
        assertEquals(1 / 3.0, chosen(result, "least-mean"), 0.03);

        Points points = Points.of(new double[] {0.32, 0.8}, new double[] {0.9, 0.1});
        Scorer scorer = engine.scorer();
        double[] scores = scorer.score(points);
        double together = scorer.scoreTogether(points);
        assertTrue(together < Math.min(scores[0], scores[1]), together + Arrays.toString(scores));
    }

    @Test
    void aFormulaForTheCostSeesTheInputsAndTheOutputs() {
        Goal goal = Fixtures.goal(Map.of("cost", "100 * t + 10 * u + y", "alpha", 2));
        assertEquals(
                123,
                goal.derived()
                        .get(0)
                        .value()
                        .applyAsDouble(Run.pending(1, new double[] {1, 2}).done(3)));
    }

    @ParameterizedTest
    @CsvSource({"y, 0", "y, -1", "1 / y, 0", "log(y), -1"})
    void aCostMustBePositiveAndFinite(String cost, double output) {
        Goal goal = Fixtures.goal(Map.of("cost", cost, "level", 0.9));
        Run run = Run.pending(7, new double[] {1, 0.5});
        goal.admit(run.done(2));
        String message = assertThrows(BadInputException.class, () -> goal.admit(run.done(output)))
                .getMessage();
        assertTrue(message.contains("run 7"), message);
    }
}
