package org.sonde.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sonde.cli.tests.Workspace.assertContains;
import static org.sonde.cli.tests.Workspace.sonde;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sonde.numerics.Points;
import org.sonde.numerics.Seed;
import org.sonde.numerics.special.Normal;

/** Errors that are not the model's: a short sample, crashes, and a valley that no run has met. */
class ErrorBudgetTest extends InWorkspace {
    /** The sway never reaches its limit. The solver gives no result once the load passes the capacity. */
    private static final String FRAME = """
    inputs:
      - {name: load, law: gumbel, mean: 100, sd: 12}
      - {name: capacity, law: lognormal, mean: 190, cov: 0.08}
    outputs: [{name: sway}]
    solver: {type: formula, formulas: {sway: 20 * (1 - sqrt(1 - load / capacity))}}
    goal: {type: failure-probability, output: sway, above: 60%s}
    """;

    /** By quadrature. */
    private static final double COLLAPSE = 1.205e-4;

    private String status() {
        return sonde("status", workspace.folder().resolve("my.study.yaml")).out();
    }

    private static void assertGreatestError(Answer answer, String source, String remedy) {
        JsonNode errors = answer.json().at("/details/errors");
        assertEquals(source, errors.at("/0/source").asText(), errors::toString);
        assertContains(errors.at("/0/remedy").asText(), remedy);
        assertEquals(
                1,
                errors.valueStream()
                        .mapToDouble(row -> row.get("share").asDouble())
                        .sum(),
                1e-9);
    }

    @Test
    void anAnswerThatRestsOnTheLowestRowOfASampleIsUndecided() throws IOException {
        double[] normals = new Seed(4).stream().normals(1000);
        workspace.table(
                "strengths.csv",
                "strength",
                Points.ofColumns(Arrays.stream(normals).map(z -> 100 + 5 * z).toArray()));
        Answer answer = Answer.of(workspace, """
    inputs: [{name: strength, range: [50, 150]}, {name: load, law: normal, mean: 72, sd: 2}]
    outputs: [{name: margin}]
    solver: {type: formula, formulas: {margin: strength - load}}
    goal: {type: failure-probability, output: margin, below: 0, sample: strengths.csv, accept: 5e-8}
    """);
        double truth = Normal.cdf(-28 / Math.sqrt(29));
        assertTrue(
                answer.upper() < 5e-8
                        && truth < answer.json().at("/data-interval/1").asDouble(),
                answer::toString);
        assertEquals("undecided", answer.json().get("verdict").asText());
        assertGreatestError(answer, "sample", "longer sample");
        assertContains(status(), "The data on the inputs are too few");
        sonde("report", workspace.folder().resolve("my.study.yaml")).succeeded();
        String report = Files.readString(workspace.folder().resolve("my.report.html"));
        assertContains(report.substring(0, report.indexOf("Signatures")), "Source of error", "longer sample");
    }

    @Test
    void aCrashThatIsAFailureIsCounted() {
        Answer.of(workspace, FRAME.formatted(", crashes: failure")).assertSettledOn(COLLAPSE);
    }

    /** The sway is above 10 while the load is between 75% and 100% of the capacity. */
    @Test
    void aCrashThatIsSafeIsNot() {
        // The sway has a finite slope at the collapse here. An infinite one so near the limit can be taken for noise.
        Answer.of(
                        workspace,
                        FRAME.replace("60%s", "10, crashes: safe")
                                .replace("190", "150")
                                .replace("20 * (1 - sqrt", "10 * (load / capacity / 0.75)^2 + 0 * (1 - sqrt"))
                .assertSettledOn(0.1788);
    }

    @Test
    void aCrashWithNoMeaningLeavesOnlyAnInterval() {
        Answer answer = Answer.of(workspace, FRAME.formatted(""));
        assertTrue(answer.covers(COLLAPSE) && answer.upper() < 2 * COLLAPSE && !answer.converged(), answer::toString);
        assertGreatestError(answer, "crashes", "'crashes: failure'");
        assertContains(status(), "Probability that sway > 60: from ");
    }

    /** The lightest tube lies where two regions of crashes meet. */
    @Test
    void anOptimumAtTheEdgeOfCrashesIsWithinItsInterval() {
        Answer answer = Answer.of(workspace, """
    inputs: [{name: t, range: [1, 6]}, {name: r, range: [20, 60]}]
    outputs: [{name: mass}]
    solver: {type: formula, formulas: {mass: 0.05 * t * r + 0 * sqrt(t * r^3 - 1e5) + 0 * sqrt(18 - r / t)}}
    goal: {type: optimization, minimize: mass}
    """, "--budget", 40);
        assertTrue(answer.covers(3.7268) && answer.estimate() < 1.03 * 3.7268, answer::toString);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void aValleyThatTheCoarseLevelLacksIsFound(int seed) {
        Answer answer = Answer.of(workspace, """
    inputs: [{name: a, range: [0, 1]}, {name: b, range: [0, 1]}]
    outputs: [{name: cost}]
    fidelity: {name: fine, levels: [{value: 0, cost: 1}, {value: 1, cost: 10}]}
    solver:
      type: formula
      formulas:
        cost: 2 + 3 * ((a - 0.25)^2 + (b - 0.3)^2) - fine * 2 * max(0, 1 - ((a - 0.75)^2 + (b - 0.7)^2) / 0.06)^3
    goal: {type: optimization, minimize: cost}
    """, "--seed", seed, "--budget", 45);
        assertEquals(1.19397, answer.estimate(), 0.006);
        assertContains(status(), "largest ball with no run");
    }
}
