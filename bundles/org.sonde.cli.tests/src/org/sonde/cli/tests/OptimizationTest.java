package org.sonde.cli.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sonde.cli.tests.Workspace.assertContains;
import static org.sonde.cli.tests.Workspace.sonde;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Whole optimisations against known answers, and user cases 5 to 7. */
class OptimizationTest extends InWorkspace {
    private static final String FORRESTER = Optima.study("(6*x1-2)^2*sin(12*x1-4)", 1, 0, 1);
    private static final double FORRESTER_MINIMUM = -6.020740055767;

    private Answer run(String study) {
        return Answer.of(workspace, study);
    }

    private static double best(Answer answer, String input) {
        return answer.json().at("/best/inputs/" + input).asDouble(Double.NaN);
    }

    private double[] sortedRuns(String input) {
        return Arrays.stream(sonde("export", workspace.folder().resolve("my.study.yaml"))
                        .numbers(input))
                .sorted()
                .toArray();
    }

    @Test
    void iagoFindsAMaximum() {
        Answer answer = run(FORRESTER.replace("y: \"", "y: \"1e6 - ").replace("minimize", "maximize")
                + "strategy: {budget: 22, criterion: iago}");
        assertEquals(1e6 - FORRESTER_MINIMUM, answer.estimate(), 0.01);
        assertTrue(answer.covers(1e6 - FORRESTER_MINIMUM), answer.json()::toString);
        assertEquals(0.75725, best(answer, "x1"), 0.005);
        assertEquals(answer.estimate(), answer.json().at("/best/outputs/y").asDouble());
    }

    @Test
    void braninConvergesAndListsItsThreeOptima() throws IOException {
        Answer answer = run(Optima.branin()).assertSettledOn(Optima.BRANIN_MINIMUM);
        assertEquals(3, answer.json().at("/details/optima").size(), answer.json()::toString);
        sonde("report", workspace.folder().resolve("my.study.yaml")).succeeded();
        assertContains(
                Files.readString(workspace.folder().resolve("my.report.html")),
                "Best y so far",
                "Where the optimum lies",
                "Best design");
    }

    @Test
    void fourAtATimeNoPointIsRunTwice() {
        assertEquals(
                FORRESTER_MINIMUM,
                run(FORRESTER + "launcher: {type: local, parallel: 4}\nstrategy: {budget: 30, stop: budget}")
                        .estimate(),
                1e-3);
        assertEquals(30, Arrays.stream(sortedRuns("x1")).distinct().count());
    }

    @Test
    void fiveWholeNumbersAreExhausted() {
        Answer answer = run(
                Optima.study("(x1 - 2.2)^2", 1, 1, 5).replace("5.0]", "5], integer: true") + "strategy: {budget: 10}");
        assertEquals("exhausted", answer.json().get("stopped").asText());
        assertArrayEquals(new double[] {1, 2, 3, 4, 5}, sortedRuns("x1"));
        assertEquals(2, best(answer, "x1"));
    }

    @Test
    void theSearchSteersAwayFromCrashes() throws IOException {
        workspace.script("solve", "case $1 in 1*) echo NaN;; *) echo $2;; esac");
        Answer answer = run(
                Optima.study("", 2, 0, 1)
                        .replaceFirst(
                                "solver: .*",
                                "solver: {type: command, command: [./solve, '{x1 > 0.8}', '{(x1 - 0.7)^2 + sin(3 * x2 - 1)^2}'], read: {y: {field: 1}}}"));
        assertTrue(
                answer.converged()
                        && answer.covers(0)
                        && answer.json().get("failed").asInt() <= 5,
                answer.json()::toString);
        assertContains(answer.warnings(), "avoids the region where the solver crashes");
    }

    @Test
    void aSmallFeasibleRegionIsFoundFromOutside() {
        Answer answer = run("""
        inputs: [{name: a, range: [0, 10]}, {name: b, range: [0, 10]}]
        outputs: [{name: y}, {name: r}]
        solver: {type: formula, formulas: {y: a + b, r: (a - 7)^2 + (b - 3.3)^2}}
        goal: {type: optimization, minimize: [y], constraints: [{output: r, below: 0.02}]}
        """);
        assertTrue(answer.converged() && answer.covers(10.1) && answer.runs() < 30, answer.json()::toString);
        assertTrue(answer.json().at("/best/outputs/r").asDouble() <= 0.02
                && answer.json().get("feasible").asBoolean());
    }

    @Test
    void withNoFeasibleRunTheResultSaysSoAndGivesTheNearestMiss() {
        Answer answer = run("""
        inputs: [{name: x, range: [0, 1]}]
        outputs: [{name: y}, {name: g}]
        solver: {type: formula, formulas: {y: x, g: 1 + (x - 0.6)^2}}
        goal: {type: optimization, minimize: [y], constraints: [{output: g, below: 0.5}]}
        strategy: {budget: 10}
        """);
        assertContains(answer.warnings(), "No run is feasible. The nearest miss is run ", "must be at most 0.5");
        assertTrue(answer.json().get("estimate").isNull()
                && !answer.json().get("feasible").asBoolean(true));
        assertEquals(0.6, best(answer, "x"), 0.02);
    }

    @Test
    void theFrontOfThreeObjectivesLiesBetweenTheirOptima() {
        Answer answer = run("""
        inputs: [{name: u, range: [-2, 3]}, {name: v, range: [-2, 3]}]
        outputs: [{name: a}, {name: b}, {name: c}]
        solver: {type: formula, formulas: {a: u^2 + v^2, b: (u - 1)^2 + v^2, c: -u^2 - (v - 1)^2}}
        goal: {type: optimization, minimize: [a, b], maximize: [c]}
        strategy: {budget: 24}
        """);
        assertTrue(
                answer.json()
                                .get("front")
                                .valueStream()
                                .map(design -> design.get("inputs"))
                                .filter(at -> Math.min(
                                                        at.get("u").asDouble(),
                                                        at.get("v").asDouble())
                                                > -0.05
                                        && at.get("u").asDouble() + at.get("v").asDouble() < 1.05)
                                .count()
                        >= 12,
                answer.json()::toString);
    }

    @Test
    void theFullyBayesianModelServesOtherGoalsAndResumesExactly() throws IOException {
        String study = FORRESTER + "model: {estimation: bayes}\n";
        Answer whole = Answer.of(
                workspace, study, "--budget", 14, "--dir", workspace.folder().resolve("whole"));
        Answer.of(workspace, study, "--budget", 9);
        assertEquals(whole.json(), Answer.of(workspace, study, "--budget", 14).json());
        assertEquals(FORRESTER_MINIMUM, whole.estimate(), 0.01);
        assertContains(Files.readString(workspace.journal()), "\"particles\"");
        assertTrue(Answer.of(
                        workspace,
                        Workspace.SMALL_STUDY + "model: {estimation: bayes}",
                        "--dir",
                        workspace.folder().resolve("other"))
                .assertSettledOn(0.02275)
                .covers(0.02275));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        0.0, 1.0      | 1, 1                                          | lower below upper
        minimize: [y] | minimize: [y], maximize: [y]                  | both minimised and maximised
        minimize: [y] | minimize: []                                  | no output to make small
        minimize: [y] | minimize: [why]                               | not one of the study's outputs
        minimize: [y] | minimize: y, constraints: [{output: y}]       | has no limit
        minimize: [y] | minimize: y, constraints: [{output: y, above: 2, below: 1}] | leave no room
        minimize: [y] | minimize: y, robust: mean                     | no input is uncertain
        minimize: [y] | minimize: y, scatter: {x: 1}                  | Did you mean 'x1'
        minimize: [y] | minimize: y, scatter: {x1: 1}, robust: quantile | go together
        minimize: [y] | minimize: y, reference: {y: 1}                | objectives of a front
        range         | law: uniform, range                           | nothing to choose
        [y]}          | [y], constraints: [{output: y, above: 0}]}\\nstrategy: {criterion: iago} | takes no constraints
        """)
    void aGoalThatMakesNoSenseIsRefusedBeforeAnyRun(String right, String wrong, String cause) throws IOException {
        sonde("run", workspace.study(FORRESTER.replace(right, wrong.replace("\\n", "\n"))))
                .assertStopped(2, "my.study.yaml:", cause);
        assertFalse(Files.exists(workspace.state()));
    }

    /** A tip load P bends it by 4 P L³ / (E w h³). */
    @Test
    void theCantileverExamplesAgreeWithBeamTheory() throws IOException {
        Workspace.require("ccx");
        Path examples = Workspace.ROOT.resolve("examples/lightest");
        double height = Math.cbrt(4e12 / 210_000 / 20 / 3);
        Answer lightest =
                new Answer(sonde("run", examples.resolve("lightest.study.yaml"), "--json", "--dir", workspace.state())
                        .json());
        assertTrue(lightest.converged());
        assertEquals(7.85e-3 * 20 * height, lightest.estimate(), 0.005 * lightest.estimate());
        assertEquals(height, best(lightest, "height"), 0.005 * height);

        Path state = workspace.folder().resolve("front");
        JsonNode front = sonde("run", examples.resolve("front.study.yaml"), "--json", "--dir", state)
                .json()
                .get("front");
        assertTrue(
                front.valueStream()
                                .map(design -> design.get("outputs"))
                                .filter(outputs -> {
                                    double area = outputs.get("mass").asDouble() / 7.85e-3;
                                    return Math.abs(outputs.get("deflection").asDouble()
                                                            * 210_000
                                                            * area
                                                            * Math.pow(Math.min(90, area / 20), 2)
                                                            / 4e12
                                                    - 1)
                                            < 0.01;
                                })
                                .count()
                        >= 10,
                front::toString);
        Path report = workspace.folder().resolve("front.html");
        sonde("report", examples.resolve("front.study.yaml"), "--dir", state, "-o", report)
                .succeeded();
        assertContains(Files.readString(report), "<a href=\"#dot-1-0\">", "id=\"dot-1-0\">From run ");
    }
}
