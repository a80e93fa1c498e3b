package org.sonde.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sonde.cli.tests.Workspace.assertContains;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sonde.numerics.special.Normal;

/** Whole studies, with the default settings, of outputs that are shaped like those of real solvers. */
class RoughOutputsTest extends InWorkspace {
    private static final String NORMALS =
            "inputs: [{name: a, law: normal, mean: 0, sd: 1}, {name: b, law: normal, mean: 0, sd: 1}]";
    private static final String BOX = "inputs: [{name: a, range: [-2, 3]}, {name: b, range: [-3, 2]}]";

    /** Under {@link #NORMALS} this is standard normal, and so is {@code {v}}, which is independent of it. */
    private static final String U = "(0.6*a + 0.8*b)";

    /** A scatter with a standard deviation of 1, which is the same whenever a point is run. */
    private static final String MESH = "sqrt(2)*sin(9973*a + 7919*b)";

    private Answer run(String inputs, String outputs, String formulas, String goal) {
        return Answer.of(workspace, """
                %s
                outputs: [%s]
                solver: {type: formula, formulas: {%s}}
                goal: {%s}
                strategy: {budget: 70}
                """.formatted(
                inputs,
                outputs,
                formulas.replace("{u}", U).replace("{v}", "(0.8*a - 0.6*b)").replace("{mesh}", MESH),
                goal));
    }

    private Answer run(String inputs, String formula, String goal) {
        return run(inputs, "{name: y}", "y: '" + formula + "'", goal);
    }

    private static void assertLimited(Answer answer, String cause, double truth) {
        assertEquals("exhausted", answer.json().get("stopped").asText(), answer.json()::toString);
        assertEquals(cause, answer.json().get("limited-by").asText());
        assertTrue(answer.covers(truth), answer.json()::toString);
    }

    /** The truths are Φ(−2.5), or 1 − Φ(2.5)² for the kink. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            max(0, {u} - 2.5)              | above: 0     | 6.2097e-3 | has a floor at 0
            min(1, {u} / 2.5)              | above: 0.999 | 6.2536e-3 | has a ceiling at 1
            if({u} > 2.5, 1, 0)            | above: 0.5   | 6.2097e-3 | is a flag
            if({u} > 2.5, 20 + a, b)       | above: 10    | 6.2097e-3 | jumps
            max({u}, {v})                  | above: 2.5   | 1.2381e-2 | has a kink
            """)
    void aProbabilityIsSettledAndTheFindingIsStated(String formula, String limit, double truth, String finding) {
        Answer answer = run(NORMALS, formula, "type: failure-probability, output: y, " + limit)
                .assertSettledOn(truth);
        assertContains(answer.warnings(), finding);
    }

    @Test
    void noiseEndsAStudyEarlyAndIsMeasured() {
        Answer answer = run(NORMALS, "{u} + 0.06*{mesh}", "type: failure-probability, output: y, above: 2.5");
        assertLimited(answer, "noise", 6.2e-3);
        assertTrue(answer.runs() < 70 && answer.upper() < 1.5 * answer.lower(), answer.json()::toString);
        assertEquals(0.06, answer.json().at("/figures/noise").asDouble(), 0.02);
        assertContains(answer.warnings(), "The noise in 'y' limits the answer", "Reduce the noise");
    }

    @Test
    void aNoiseThatTheSolverReportsMakesTheOptimumThatOfTheModel() {
        Answer answer = run(
                BOX,
                "{name: y, error: e}, {name: e}",
                "y: 'a^2 + b^2 + 0.1*{mesh}', e: '0.1'",
                "type: optimization, minimize: y");
        assertTrue(answer.covers(0) && Math.abs(answer.estimate()) < 0.1, answer.json()::toString);
    }

    @Test
    void anOptimumKeepsAConstraintThatHasAFloor() {
        run(
                        BOX,
                        "{name: y}, {name: spill}",
                        "y: '{u}', spill: 'max(0, a^2 + b^2 - 2.25)'",
                        "type: optimization, minimize: y, constraints: [{output: spill, below: 0}]")
                .assertSettledOn(-1.5);
    }

    @Test
    void aLimitAtACeilingIsNeverPassedAndTheStudySaysWhatToDo() {
        Answer answer = run(NORMALS, "min(1, {u} - 1)", "type: failure-probability, output: y, above: 1");
        assertLimited(answer, "ceiling", 0);
        assertEquals(Normal.cdf(-2), answer.upper(), 0.002);
        assertContains(answer.warnings(), "set the limit slightly below 1");
    }

    /** Φ⁻¹(0.99) is 2.3263. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            max(0, {u} - 1)       | 0.99 | 1.3263
            max(0, {u} - 2)       | 0.9  | 0
            max(0, {u} + 1)       | 0.05 | 0
            min(1, {u})           | 0.99 | 1
            if({u} > 1.5, 1, 0)   | 0.99 | 1
            """)
    void aQuantileMayLieAtABoundOrBeyondIt(String formula, double level, double truth) {
        run(NORMALS, formula, "type: quantile, output: y, level: " + level).assertSettledOn(truth);
    }

    @Test
    void eachOutputOfASystemHasItsOwnKindOfModel() {
        run(
                        NORMALS,
                        "{name: y}, {name: z}",
                        "y: 'max(0, {u} - 2.5)', z: 'abs({v})'",
                        "type: failure-probability, any: [{output: y, above: 0}, {output: z, above: 2.5}]")
                .assertSettledOn(1 - Normal.cdf(2.5) * (1 - 2 * Normal.cdf(-2.5)));
    }

    @Test
    void aSurrogateStopsAtItsNoise() {
        Answer answer = run(NORMALS, "{u} + 0.5*{mesh}", "type: surrogate, output: y");
        assertEquals("noise", answer.json().path("limited-by").asText(), answer.json()::toString);
        assertContains(answer.warnings(), "no model can predict that");
    }

    /** The truths are for the unrounded values. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            10, sd: 1  | 5, sd: 0.5    | %.2f | 100 + 0.05*ARGV[1] + 0.04*ARGV[2] | 100.85 | 2.67e-3
            100, sd: 4 | 0.5, sd: 0.01 | %.2E | ARGV[1] / ARGV[2]                 | 230    | 5.75e-4
            """)
    void theIntervalOfARoundedOutputHoldsTheTruth(
            String first, String second, String format, String formula, double limit, double truth) {
        Answer answer = Answer.of(workspace, """
                inputs: [{name: a, law: normal, mean: %s}, {name: b, law: normal, mean: %s}]
                outputs: [{name: y}]
                solver:
                  type: command
                  command: [awk, 'BEGIN {printf "y %s\\n", %s}', '{a}', '{b}']
                  read: {y: {anchor: y}}
                goal: {type: failure-probability, output: y, above: %s}
                strategy: {budget: 30}
                """.formatted(first, second, format, formula, limit));
        assertTrue(answer.covers(truth) && answer.upper() < 1.2 * answer.lower(), answer.json()::toString);
        assertContains(answer.warnings(), "has few digits");
    }

    @ParameterizedTest
    @CsvSource({"2e-5, 17, 1.90e-3", "1e-4, 20, 8.01e-3"})
    void aWideLognormalTakesNoMoreRunsThanItsLogarithm(double sd, double limit, double truth) {
        Answer answer = run(
                        "inputs: [{name: K, law: lognormal, mean: 1e-5, sd: " + sd
                                + "}, {name: S, law: normal, mean: 1, sd: 0.1}]",
                        "S - log(K)",
                        "type: failure-probability, output: y, above: " + limit)
                .assertSettledOn(truth);
        assertTrue(answer.runs() <= 15, answer.json()::toString);
        assertContains(answer.warnings(), "uses the logarithm", ": K.");
    }
}
