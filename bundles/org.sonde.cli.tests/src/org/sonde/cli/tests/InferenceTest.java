package org.sonde.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sonde.numerics.Points;
import org.sonde.numerics.sampling.Moments;
import org.sonde.numerics.special.Normal;

/** The goal inference, from the study file to the result. */
class InferenceTest extends InWorkspace {
    private static final String LINE = """
            inputs:
              - {name: a, range: [0, 4]}
              - {name: b, range: [-2, 2]}
            outputs: [{name: y, along: t}]
            solver: {type: formula, formulas: {y: a * t + b}, grid: {range: [0, 4], points: 5}}
            goal: {type: inference, measurements: test.csv, error: {y: 0.1}}
            """;
    private static final String DATA = "t,y\n0,1.1\n1,2.9\n2,5\n3,6.9\n4,9.1\n";

    private Answer run(String study, String data) throws IOException {
        workspace.write("test.csv", data);
        return Answer.of(workspace, study);
    }

    /** Least squares gives a = 2 ± 0.1 / √10 and b = 1 ± 0.1 √0.6. The probability is that of a normal variable. */
    @Test
    void aCalibratedModelLeadsToAFailureProbability() throws IOException {
        JsonNode result = run(
                        LINE,
                        "Test of 3 May\r\nT;Y\r\n"
                                + DATA.substring(4).replace(',', ';').replace('.', ',') + "5;\n")
                .json();
        assertEquals(2, result.at("/posterior/a/mean").asDouble(), 0.005);
        assertEquals(0.1 * Math.sqrt(0.6), result.at("/posterior/b/sd").asDouble(), 0.006);
        assertEquals(1, result.at("/best/inputs/b").asDouble(), 1e-3);
        assertEquals(
                "converged true [] []",
                result.get("stopped").asText() + " " + result.get("fits") + " " + result.get("undetermined") + " "
                        + result.get("warnings"));
        workspace.write(
                "next/posterior.csv",
                Workspace.sonde("posterior", workspace.study(LINE), "-n", 4000)
                        .succeeded()
                        .out());
        Answer next = Answer.of(new Workspace(workspace.folder().resolve("next")), """
                inputs: [{name: a, range: [0, 4]}, {name: b, range: [-2, 2]}, {name: load, law: normal, mean: 0, sd: 0.2}]
                outputs: [{name: y}]
                solver: {type: formula, formulas: {y: 2 * a + b + load}}
                goal: {type: failure-probability, output: y, above: 5.6, sample: posterior.csv}
                """);
        next.assertSettledOn(Normal.cdf(-0.6 / Math.sqrt(0.04 + 0.01 / 5)));
    }

    @Test
    void measuredNumbersNeedNoAbscissaAndALawIsAPrior() throws IOException {
        JsonNode result = run("""
                inputs: [{name: a, law: normal, mean: 0, sd: 1}]
                outputs: [{name: y}, {name: unmeasured}]
                solver: {type: formula, formulas: {y: 2 * a, unmeasured: a}}
                goal: {type: inference, measurements: test.csv, error: {y: sd}}
                """, "y,sd\n3,1\n5,2\n").json();
        assertEquals(8.5 / 6, result.at("/posterior/a/mean").asDouble(), 0.04);
        assertEquals(8.5 / 6, result.at("/best/inputs/a").asDouble(), 1e-3);
        assertEquals(Math.sqrt(1.0 / 6), result.at("/posterior/a/sd").asDouble(), 0.03);
    }

    @Test
    void anErrorThatIsEstimatedGivesStudentsInterval() throws IOException {
        double[] t = IntStream.range(0, 12).mapToDouble(i -> i / 3.0).toArray();
        double[] y = IntStream.range(0, 12)
                .mapToDouble(i -> 2 * t[i] + 1 + (i % 4 == 0 || i % 4 == 3 ? 0.1 : -0.1))
                .toArray();
        workspace.table("test.csv", "t,y", Points.ofColumns(t, y));
        JsonNode interval =
                Answer.of(workspace, LINE.replace("0.1", "estimate")).json().at("/posterior/a/interval");
        double half = 2.228 * Math.sqrt(0.12 / 10 / Moments.squares(t));
        assertEquals(half, (interval.get(1).asDouble() - interval.get(0).asDouble()) / 2, 0.1 * half);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            a * t + 1 + b / 1000        | do not determine 'b'. The posterior
            (a + b) * t + 1             | do not determine 'a' and 'b' separately
            a * t + b^2                 | 2 separate sets of inputs fit them
            a * t^2 / 4 + b             | No parameters fit the measurements
            a * t / 2.02 + b            | 'a' lies at its bound, 4
            """)
    void theResultSaysWhatIsWrongWithTheFit(String formula, String warning) throws IOException {
        Workspace.assertContains(run(LINE.replace("a * t + b", formula), DATA).warnings(), warning);
    }

    @Test
    void aNoisySolverIsNamedAndWidensTheIntervals() throws IOException {
        Answer answer = run(
                LINE.replace("a * t + b", "a * t + b + sin(9973 * (exp(a) + b^3)) / 5")
                        + "strategy: {initial: 20, budget: 24}",
                DATA);
        Workspace.assertContains(answer.warnings(), "have noise");
        // It is 0.077 without noise. The mean of 24 runs with a noise of 0.14 adds at least 0.029, in squares.
        assertTrue(answer.json().at("/posterior/b/sd").asDouble() > 0.083 && answer.covers(2));
    }

    @Test
    void measurementsOutsideTheCurveStopTheStudyAndLoseNoRun() throws IOException {
        workspace.write("test.csv", DATA + "5,11\n");
        Path study = workspace.study(LINE);
        Workspace.sonde("run", study)
                .assertStopped(
                        2,
                        "test.csv:7: This measurement of 'y' is at t = 5, outside the solver's curve, which goes from 0 to 4.");
        workspace.write("test.csv", DATA);
        Workspace.assertContains(
                Workspace.sonde("run", study, "--budget", 4).succeeded().err(), "which has 2 results");
    }

    @Test
    void otherMeasurementsReopenAStudyThatHadConverged() throws IOException {
        assertTrue(run(LINE, DATA).converged());
        Answer later = run(LINE, "t,y\n0,-1\n2,1\n4,3\n1,0\n");
        assertEquals(1, later.history()[0], 0.02);
        Workspace.assertContains(later.warnings(), "test.csv:5: The t goes backwards");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            time,y\\n0,1        | y: 0.1      | There is no column 't', which says where 'y' was measured
            t,z\\n0,1           | y: 0.1      | There is no column 'y'
            t,y\\n0,1\\n1,x      | y: 0.1      | test.csv:3: The value of 'y' is 'x'
            t,y\\n0,1           | y: -1       | The error of 'y' cannot be '-1'
            t,y\\n0,1\\n1,2      | y: estimate | cannot be estimated from 2 measurements
            t,y\\n0,1           | z: 0.1      | 'z' is not one of the study's outputs
            """)
    void badMeasurementsAreRefused(String data, String error, String cause) throws IOException {
        workspace.write("test.csv", data.translateEscapes());
        Workspace.sonde("check", workspace.study(LINE.replace("y: 0.1", error))).assertStopped(2, cause);
    }

    @Test
    void checkNamesTheMeasurementsThatAreLeftOut() throws IOException {
        workspace.write("test.csv", DATA + "5,\n6,#N/A\nMean,5\n");
        Workspace.assertContains(
                Workspace.sonde("check", workspace.study(LINE), "--json")
                        .json()
                        .get("warnings")
                        .toString(),
                "test.csv:8: Row 8 is left out: 'y' is marked as not measured",
                "test.csv:7: Row 7 is left out: no value",
                "test.csv:9: This row sums up others");
    }

    @Test
    void onlyAnInferenceHasAPosterior() throws IOException {
        Workspace.sonde("posterior", workspace.study(Workspace.SMALL_STUDY)).assertStopped(2, "has no posterior");
    }

    @Test
    void thePartsExampleFindsItsPartsThroughNgspice() throws IOException {
        Workspace.require("ngspice");
        Path study = Workspace.ROOT.resolve("examples/parts/parts.study.yaml");
        JsonNode result = Workspace.sonde("run", study, "--json", "--dir", workspace.state())
                .json();
        assertTrue(new Answer(result).converged() && result.get("runs").asInt() <= 40);
        Map.of("R", 18, "L", 12, "C", 220)
                .forEach((part, value) -> assertEquals(
                        value,
                        result.get("posterior").get(part).get("mean").asDouble(),
                        2.5 * result.get("posterior").get(part).get("sd").asDouble(),
                        part));
        Path report = workspace.folder().resolve("report.html");
        Workspace.sonde("report", study, "--dir", workspace.state(), "-o", report)
                .succeeded();
        Workspace.assertContains(
                Files.readString(report),
                "Measured and fitted gain",
                "Residuals of gain",
                "Posterior of L and C",
                "The gain of each run");
    }
}
