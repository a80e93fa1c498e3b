package org.sonde.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sonde.cli.tests.Workspace.assertContains;
import static org.sonde.cli.tests.Workspace.sonde;

import java.io.IOException;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.sonde.numerics.special.Normal;

/** User cases 3, 8, 9 and 10: studies in which a model is apt to be sure and wrong. */
class HardCasesTest extends InWorkspace {
    private double[] exported(String column) {
        return sonde("export", workspace.folder().resolve("my.study.yaml")).numbers(column);
    }

    @Test
    void fillingFindsWhereAFlatOutputMoves() {
        Answer.of(workspace, """
                inputs: [{name: x, law: uniform, range: [0, 1]}]
                outputs: [{name: y}]
                solver: {type: formula, formulas: {y: "max(0, x - 0.95)"}}
                goal: {type: failure-probability, output: y, above: 0.02}
                strategy: {budget: 60}
                """).assertSettledOn(0.03);
    }

    @Test
    void aStartWithNoFailingRunIsNeverTakenForSafety() throws IOException {
        Problem problem = Problem.named("RP110");
        Answer early = Answer.of(workspace, problem.study(10));
        assertTrue(Arrays.stream(exported("g")).allMatch(value -> value > 0));
        assertFalse(early.converged());
        assertContains(early.warnings(), "No run has had g < 0");
        Answer.of(workspace, problem.study(200)).assertSettledOn(problem.truth());
    }

    @Test
    void aRegionThatNoRunHintsAtIsFoundBeforeTheStudyStops() {
        Answer answer = Answer.of(workspace, """
                inputs: [{name: a, law: normal, mean: 0, sd: 1}, {name: b, law: normal, mean: 0, sd: 1}]
                outputs: [{name: g}]
                solver: {type: formula, formulas: {g: "min(5 - a, 50 * (b + 4.8))"}}
                goal: {type: failure-probability, output: g, below: 0}
                strategy: {budget: 70}
                """);
        double truth = Normal.cdf(-5) + Normal.cdf(-4.8);
        assertTrue(answer.covers(truth) && answer.estimate() > 2 * Normal.cdf(-5), answer.json()::toString);
        assertEquals(-4.8, answer.json().at("/details/regions/0/inputs/b").asDouble(), 0.1);
        assertEquals(5, answer.json().at("/details/regions/1/inputs/a").asDouble(), 0.1);
    }

    @Test
    void closeRunsAstrideAJumpDoNotHideIt() throws IOException {
        Problem problem = Problem.named("step");
        Answer answer = Answer.of(workspace, problem.study(60)).assertSettledOn(problem.truth());
        assertContains(answer.warnings(), "'g'", "jumps or bends sharply");
    }

    @Test
    void aJumpThatANamedKernelCannotDescribeGetsAWarningOnTheFit() throws IOException {
        Problem problem = Problem.named("oblique-step");
        Answer answer = Answer.of(workspace, problem.study(60) + "model: {kernel: matern52}");
        assertFalse(answer.converged(), answer.json()::toString);
        assertTrue(answer.lower() < 1.1 * problem.truth() && answer.upper() > problem.truth(), answer.json()::toString);
        assertContains(answer.warnings(), "fits 'g' badly");
    }
}
