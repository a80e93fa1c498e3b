package org.sonde.criteria.optimization.internal.belief;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sonde.criteria.optimization.internal.Study;
import org.sonde.criteria.optimization.internal.goal.OptimizationType;
import org.sonde.design.Input;
import org.sonde.design.InputSpace;
import org.sonde.design.Output;
import org.sonde.design.Run;
import org.sonde.design.Variables;
import org.sonde.design.engine.Engine;
import org.sonde.design.goal.GoalType;
import org.sonde.design.goal.Verification;
import org.sonde.design.goal.Verifier;
import org.sonde.numerics.Seed;
import org.sonde.numerics.law.Laws;
import org.sonde.options.Settings;

/** Checks of a design by fresh runs, with the solver that the study had and with others. */
class DesignCheckTest {
    private static final ToDoubleFunction<double[]> COST = x -> 1 + x[0] + 2 * Math.pow(x[1] - 0.4, 2);
    private static final ToDoubleFunction<double[]> STRESS = x -> 2 - 2 * x[0];

    private static final Engine CERTAIN = new Study(
                    InputSpace.of(List.of(Input.ranged("a", "", 0, 1, false), Input.ranged("b", "", 0, 1, false))),
                    List.of("cost", "stress"),
                    Map.of("minimize", "cost", "constraints", List.of(Map.of("output", "stress", "below", 1))))
            .budget(20)
            .run(COST, STRESS);

    private static final Map<Engine, Verifier> VERIFIERS = new HashMap<>();

    private static Verification check(
            Engine engine, ToDoubleFunction<double[]> cost, ToDoubleFunction<double[]> stress) {
        Verifier verifier = VERIFIERS.computeIfAbsent(
                engine, any -> engine.belief().verifier(30, new Seed(1)).orElseThrow());
        return verifier.judge(
                engine.belief().findings().estimate().orElseThrow(),
                verifier.points().stream()
                        .map(x -> Run.pending(1, x).done(cost.applyAsDouble(x), stress.applyAsDouble(x)))
                        .toList());
    }

    private static void assertFault(Verification found, String fragment) {
        assertFalse(found.agrees());
        assertTrue(found.notes().toString().contains(fragment), found::toString);
    }

    @Test
    void theDesignIsRunAgainWithItsNeighbours() {
        assertArrayEquals(
                CERTAIN.belief().focus().orElseThrow(),
                CERTAIN.belief()
                        .verifier(30, new Seed(1))
                        .orElseThrow()
                        .points()
                        .get(0));
        Verification found = check(CERTAIN, COST, STRESS);
        assertTrue(found.agrees(), found::toString);
        assertEquals(List.of(5, 5), List.of(found.runs(), found.asPredicted()));
        assertEquals(1.5, found.estimate().orElseThrow().value(), 1e-2);
    }

    @Test
    void aBrokenConstraintAnotherValueAndABetterNeighbourAreEachFound() {
        double[] best = CERTAIN.belief().focus().orElseThrow();
        assertFault(check(CERTAIN, COST, x -> STRESS.applyAsDouble(x) + 0.05), "breaks a constraint: stress");
        assertFault(check(CERTAIN, x -> COST.applyAsDouble(x) + 0.1, STRESS), "now gives cost");
        assertFault(check(CERTAIN, x -> COST.applyAsDouble(x) + 5 * (x[1] - best[1]), STRESS), "is a better design");
    }

    /** The stress is load − a, so the least a with the index 3 is 3. */
    @Test
    void underUncertaintyTheProbabilityAndTheObjectiveAreEstimatedAgain() {
        ToDoubleFunction<double[]> cost = x -> 10 + x[0] + 0.1 * x[1];
        Engine engine = new Study(
                        InputSpace.of(List.of(
                                Input.ranged("a", "", 0, 6, false), Input.uncertain("load", "", Laws.normal(0, 1)))),
                        List.of("cost", "stress"),
                        Map.of(
                                "minimize",
                                "cost",
                                "constraints",
                                List.of(Map.of("output", "stress", "below", 0, "index", 3))))
                .given(IntStream.range(0, 12)
                        .mapToObj(k -> Run.pending(k + 1, new double[] {2 * (k % 4), 4 * (k / 4 - 1)}))
                        .map(run -> run.done(cost.applyAsDouble(run.inputs()), run.inputs()[1] - run.inputs()[0]))
                        .toList())
                .engine();

        Verification right = check(engine, cost, x -> x[1] - x[0]);
        assertTrue(right.agrees(), right::toString);
        assertEquals(List.of(30, 30), List.of(right.runs(), right.asPredicted()));
        assertEquals(13, right.estimate().orElseThrow().value(), 0.05);
        assertFault(check(engine, cost, x -> x[1] - x[0] + 0.36), "does not agree with the 1.3e-3 that is allowed");
        Verification dearer = check(engine, x -> cost.applyAsDouble(x) + 1, x -> x[1] - x[0]);
        assertFalse(dearer.agrees());
        assertEquals(14, dearer.estimate().orElseThrow().value(), 0.05);
    }

    @Test
    void theQuestionStatesEveryConstraint() {
        Variables variables = new Variables(
                InputSpace.of(
                        List.of(Input.ranged("a", "", 0, 6, false), Input.uncertain("load", "", Laws.normal(0, 1)))),
                List.of(new Output("mass", "kg"), new Output("gap", "mm")));
        GoalType type = new OptimizationType();
        assertEquals(
                List.of(
                        "Which values of a give the least mean of mass (kg)?",
                        "Constraint: gap must be at most 4 mm, and may break this limit with a probability of at most 7.23e-5 (reliability index 3.8).",
                        "Constraint: gap must be at least 1 mm, and may break this limit with a probability of at most 7.23e-5 (reliability index 3.8)."),
                type.create(
                                Settings.of(
                                        type,
                                        Map.of(
                                                "minimize",
                                                "mass",
                                                "constraints",
                                                List.of(Map.of(
                                                        "output", "gap", "below", 4, "above", 1, "index", 3.8)))),
                                variables)
                        .statement());
    }
}
