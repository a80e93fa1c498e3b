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
import org.junit.jupiter.params.provider.ValueSource;

class CalibrationTest extends InWorkspace {
    private static final String SIMPLE = """
        inputs: [{name: t, range: [0, 2]}, {name: u, law: uniform, range: [0, 1]}]
        outputs: [{name: y}]
        solver: {type: formula, formulas: {y: t - u^2}}
        goal: {type: calibration, cost: 1 + y^2, level: 0.8}
        """;

    @Test
    void braninAgreesWithBruteForce() throws IOException {
        double asked = 1.5;
        double truth = 0.684;
        double error = 0.02;
        Answer answer = Answer.of(workspace, Regret.BRANIN.asking(asked), "--budget", 80);
        assertTrue(answer.converged() && answer.covers(truth), answer.json()::toString);
        assertEquals(truth, answer.estimate(), error);
        assertEquals(truth, Regret.BRANIN.figure(asked).applyAsDouble(Regret.BRANIN.chosen(answer)), error);
        assertEquals(-2.12, answer.json().at("/best/inputs/t1").asDouble(), 0.15);
        JsonNode figures = answer.json().get("figures");
        assertTrue(figures.get("gamma-lower").asDouble() <= figures.get("gamma").asDouble()
                && figures.get("gamma").asDouble() <= figures.get("gamma-upper").asDouble());
        sonde("report", workspace.folder().resolve("my.study.yaml")).succeeded();
        assertContains(
                Files.readString(workspace.folder().resolve("my.report.html")),
                "Chance Γ of staying",
                "Factor α that holds",
                "least mean");
    }

    /** The 80% of u² that lie closest together are those below 0.64, and the mean cost is least at the mean of u². */
    @ParameterizedTest
    @ValueSource(strings = {"margin-sampling", "imse"})
    void theCriteriaOfAnotherBundleCalibrateAFormulaInParallel(String criterion) throws IOException {
        Answer answer = Answer.of(
                workspace,
                SIMPLE + "launcher: {type: local, parallel: 3}\nstrategy: {budget: 19, criterion: " + criterion + "}");
        assertEquals(1 + 0.32 * 0.32, answer.estimate(), 0.02);
        assertEquals(0.32, answer.json().at("/best/inputs/t").asDouble(), 0.03);
        assertEquals(1 / 3.0, answer.json().at("/least-mean/inputs/t").asDouble(), 0.03);

        Path study = workspace.folder().resolve("my.study.yaml");
        Path points = workspace.write("points.csv", "t,u\n0.32,0.8\n0.9,0.1\n");
        double[] scores = sonde("score", study, points).numbers("score");
        double together = sonde("score", study, points, "--batch").numbers("score")[0];
        assertTrue(
                criterion.equals("margin-sampling")
                        ? together == scores[0] + scores[1]
                        : together < Math.min(scores[0], scores[1]),
                together + Arrays.toString(scores));
    }

    @Test
    void aCostThatIsNotPositiveStopsTheStudyAndItsRunsServeTheShiftedOne() throws IOException {
        Path study = workspace.study(SIMPLE.replace("cost: 1 + y^2", "output: y"));
        Workspace.Outcome stopped = sonde("run", study);
        double[] made = sonde("export", study).numbers("y");
        assertTrue(made[made.length - 1] <= 0);
        stopped.assertStopped(
                2,
                "my.study.yaml:4",
                "The cost of run " + made.length + " is -",
                "ratio",
                "'cost: y + ",
                "The runs are kept");
        Answer.of(workspace, SIMPLE.replace("1 + y^2", "y + 2"), "--budget", 12);
        assertArrayEquals(made, Arrays.copyOf(sonde("export", study).numbers("y"), made.length));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        "law: uniform, " | ""                     | needs an uncertain input
        t, range       | t, law: uniform, range   | needs a parameter to choose
        level: 0.8     | level: 0.8, alpha: 2     | both 'level' and 'alpha'
        ", level: 0.8" | ""                       | neither 'level' nor 'alpha'
        level: 0.8     | alpha: 0.9               | a number above 1
        y^2,           | z^2,                     | The formula for the cost is wrong
        """)
    void aGoalThatMakesNoSenseIsRefusedBeforeAnyRun(String right, String wrong, String cause) throws IOException {
        sonde("run", workspace.study(SIMPLE.replace(right, wrong))).assertStopped(2, "my.study.yaml:4", cause);
        assertFalse(Files.exists(workspace.state()));
    }

    /**
     * By beam theory the tip bends by 4 P L³ / (E w h³), and the narrowest 99% of the loads has its middle at 1,034 N.
     */
    @Test
    void theStiffnessExampleAgreesWithBeamTheory() throws IOException {
        Workspace.require("ccx");
        Answer answer = new Answer(sonde(
                        "run",
                        Workspace.ROOT.resolve("examples/stiffness/stiffness.study.yaml"),
                        "--json",
                        "--dir",
                        workspace.state())
                .json());
        assertTrue(answer.converged(), answer.json()::toString);
        double perNewton = 4e9 / (30 * 125_000) / 5.3;
        assertEquals(1034 * perNewton, answer.json().at("/best/inputs/E").asDouble(), 3000);
        assertEquals(1000 * perNewton, answer.json().at("/least-mean/inputs/E").asDouble(), 3000);
    }
}
