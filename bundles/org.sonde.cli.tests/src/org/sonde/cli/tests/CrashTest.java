package org.sonde.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sonde.cli.tests.Workspace.assertContains;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sonde.numerics.special.Normal;

/** User case 7: a solver that gives no result for some inputs. */
class CrashTest extends InWorkspace {
    private static final String STUDY = """
    inputs: [{name: x1, law: uniform, range: [0, 1]}, {name: x2, law: normal, mean: 0, sd: 1}]
    outputs: [{name: y}]
    solver: {type: command, command: [./solve, '{x1 > 0.8}', '{x2 + 0.01 * sin(x1)}'], read: {y: {field: 1}}}
    goal: {type: failure-probability, output: y, above: 2}
    """;

    private Answer crashing(String where, String goal) {
        return Answer.of(workspace, """
    inputs: [{name: a, law: normal, mean: 0, sd: 1}, {name: b, law: normal, mean: 0, sd: 1}, {name: c, law: normal, mean: 0, sd: 1}]
    outputs: [{name: y}]
    solver: {type: formula, formulas: {y: "if(%s, log(-1), a + 0 * b * c)"}}
    goal: {output: y, %s}
    """.formatted(where, goal));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
    echo FAIL | 'FAIL', which is not
    echo NaN  | 'NaN', which is not
    true      | No line of standard output
    exit 1    | exit code 1
    """)
    void crashesAreLoggedAvoidedAndWeighed(String crash, String cause) throws IOException {
        workspace.script("solve", "case $1 in 1*) " + crash + ";; *) echo $2;; esac");
        Answer answer = Answer.of(workspace, STUDY);
        double failing = Normal.cdf(-1.996);
        assertContains(answer.warnings(), cause, "both cases");
        assertTrue(
                answer.covers(0.8 * failing)
                        && answer.covers(0.2 + 0.8 * failing)
                        && answer.upper() < 0.35
                        && answer.lower() > 0.5 * failing,
                answer.json()::toString);
        assertEquals(failing, answer.estimate(), 0.05 * failing);
        assertEquals(0.2, answer.json().at("/figures/crash-mass").asDouble(), 0.05);
        assertEquals("exhausted", answer.json().get("stopped").asText());
        assertTrue(answer.json().get("failed").asInt() <= 6 && answer.runs() < 40, answer.json()::toString);
    }

    @Test
    void aCrashFarOutInATailDoesNotKeepAStudyFromConverging() {
        Answer answer =
                crashing("b < -3.6", "type: failure-probability, above: 2").assertSettledOn(Normal.cdf(-2));
        assertTrue(answer.json().get("failed").asInt() > 0 && answer.runs() < 50, answer.json()::toString);
    }

    @Test
    void aSlantedRegionIsWeighedToo() {
        Answer answer = crashing("b + c > 2", "type: failure-probability, above: 3");
        double crashes = Normal.cdf(-Math.sqrt(2));
        assertTrue(
                answer.covers(Normal.cdf(-3) * (1 - crashes)) && answer.covers(crashes) && answer.upper() < 2 * crashes,
                answer.json()::toString);
    }

    @Test
    void aSolverThatCrashesBeforeTheLimitGivesTheCrashesAsTheBound() {
        Answer answer = crashing("a > 2.5", "type: failure-probability, above: 3");
        assertFalse(answer.converged());
        assertTrue(
                answer.covers(0) && answer.covers(Normal.cdf(-2.5)) && answer.upper() < 0.015 && answer.runs() < 60,
                answer.json()::toString);
    }

    @Test
    void aQuantileSaysThatItRestsOnTheModelThere() {
        Answer answer = crashing("b > 1", "type: quantile, level: 0.99");
        assertEquals(Normal.quantile(0.99), answer.estimate(), 0.03);
        assertContains(answer.warnings(), "covers any output there");
    }

    @Test
    void failedRunsCanBeMadeAgain() throws IOException {
        workspace.script("solve", "case $1 in 1*) test -e ../../../licence || exit 1;; esac; echo $2");
        assertEquals(
                2,
                Answer.of(workspace, STUDY, "--budget", 10).json().get("failed").asInt());
        workspace.write("licence", "");
        assertEquals(
                0,
                Answer.of(workspace, STUDY, "--retry-failed")
                        .assertSettledOn(Normal.cdf(-1.996))
                        .json()
                        .get("failed")
                        .asInt());
    }
}
