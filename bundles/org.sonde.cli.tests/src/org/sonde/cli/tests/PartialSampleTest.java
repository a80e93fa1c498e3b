package org.sonde.cli.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sonde.numerics.Points;
import org.sonde.numerics.special.Normal;

/** A sample as the law of some inputs, beside others that have laws. */
class PartialSampleTest extends InWorkspace {
    private static final String STUDY = """
            inputs:
              - {name: stiffness, range: [0, 5]}
              - {name: load, law: normal, mean: 0, sd: 1}
              - {name: b, range: [0, 5]}
            outputs: [{name: y}]
            solver: {type: formula, formulas: {y: load + stiffness * b}}
            goal: {type: failure-probability, output: y, above: 8.5, sample: posterior.csv}
            """;

    /** The points lie on a curve, which no correlation describes, and the event is far too rare for so few points. */
    @Test
    void aRareProbabilityIsThatOfTheSampleTimesTheLaws() throws IOException {
        double[] first =
                IntStream.range(0, 500).mapToDouble(i -> 1 + 3 * i / 499.0).toArray();
        Points sample = Points.ofColumns(
                first, Arrays.stream(first).map(a -> 4 / a + 0.1).toArray());
        workspace.table("posterior.csv", "stiffness,b", sample);
        double truth = sample.rows().stream()
                .mapToDouble(row -> Normal.cdf(row[0] * row[1] - 8.5))
                .average()
                .orElseThrow();
        assertTrue(Answer.of(workspace, STUDY).assertSettledOn(truth).covers(truth));
    }

    @Test
    void aColumnThatIsMissingOrMisspeltIsNamed() throws IOException {
        workspace.write("posterior.csv", "stifness,b\n1,2\n2,1\n");
        Workspace.sonde("check", workspace.study(STUDY)).assertStopped(2, "needs a law for 'stiffness'");
        Workspace.assertContains(
                Workspace.sonde("check", workspace.study(STUDY.replaceFirst("range", "law: uniform, range")))
                        .succeeded()
                        .err(),
                "no column 'stiffness'",
                "'stifness'");
        workspace.write("posterior.csv", "u,v\n1,2\n");
        Workspace.sonde("check", workspace.study(STUDY)).assertStopped(2, "posterior.csv:1", "no column 'stiffness'");
    }

    @Test
    void aSampledInputTakesNoCorrelation() throws IOException {
        workspace.write("posterior.csv", "stiffness,b\n1,2\n2,1\n");
        Workspace.sonde("check", workspace.study(STUDY + "correlations: [{between: [load, b], value: 0.5}]"))
                .assertStopped(2, "'b' follows the goal's sample");
    }
}
