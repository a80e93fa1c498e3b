package org.sonde.cli.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sonde.numerics.special.Normal;

/** Levels of fidelity, from the study file to the result. */
class FidelityTest extends InWorkspace {
    private static final String STUDY = """
            inputs:
              - {name: a, law: normal, mean: 0, sd: 1}
              - {name: b, law: normal, mean: 0, sd: 1}
            outputs: [{name: y}]
            fidelity:
              name: size
              levels:
                - {value: 4, cost: 1}
                - {value: 1, cost: 20}
            solver: {type: formula, formulas: {y: "if(size == 1, 1, 0.8) * (a + b + sin(a + b) / 2) + (size - 1) * (0.3 + a / 50)"}}
            goal: {type: failure-probability, output: y, above: 3.141592653589793}
            """;
    /** The output passes π just where a + b does. */
    private static final double TRUTH = Normal.cdf(-Math.PI / Math.sqrt(2));

    @Test
    void theAnswerIsAboutTheFinestLevelAndTheCostCountsItsRuns() throws IOException {
        Answer answer = Answer.of(workspace, STUDY).assertSettledOn(TRUTH);
        Path study = workspace.study(STUDY);
        double[] sizes = Workspace.sonde("export", study).numbers("size");
        double cost = Arrays.stream(sizes).map(size -> size == 1 ? 1 : 0.05).sum();
        assertEquals(cost, answer.json().get("cost").asDouble(), 1e-9);
        assertTrue(cost < 0.5 * sizes.length
                && answer.json().at("/details/levels/0/used").asBoolean());
        assertEquals(answer.json(), Workspace.sonde("status", study, "--json").json());
        Workspace.sonde("report", study).succeeded();
        Workspace.assertContains(
                Files.readString(workspace.folder().resolve("my.report.html")),
                "Levels of fidelity",
                "the coarser level at place 1");
    }

    @Test
    void aStudyThatIsStoppedByItsBudgetGoesOnWithTheSameRuns() throws IOException {
        Answer stopped = Answer.of(workspace, STUDY, "--budget", 7);
        assertTrue(stopped.json().get("cost").asDouble() <= 7 && stopped.runs() > 7);
        List<String> before = Workspace.sonde("export", workspace.study(STUDY)).column("a");
        Answer.of(workspace, STUDY, "--budget", 30).assertSettledOn(TRUTH);
        assertEquals(
                before,
                Workspace.sonde("export", workspace.study(STUDY)).column("a").subList(0, before.size()));
    }

    @Test
    void aLevelThatTellsNothingIsDropped() throws IOException {
        Answer answer = Answer.of(
                        workspace,
                        STUDY.replaceFirst("y: \".*\"", "y: 'if(size == 1, a + b + sin(a + b) / 2, cos(3 * a) * b)'"))
                .assertSettledOn(TRUTH);
        Workspace.assertContains(answer.warnings(), "size = 4 does not help");
        assertTrue(answer.json().at("/details/levels/0/cost").asDouble()
                < 0.1 * answer.json().get("cost").asDouble());
    }

    @Test
    void threeLevelsServeAQuantileWithRunsInParallel() throws IOException {
        String study = STUDY.replace("    - {value: 1,", "    - {value: 2, cost: 4}\n    - {value: 1,")
                        .replace("failure-probability", "quantile")
                        .replace("above: 3.141592653589793", "level: " + (1 - TRUTH))
                + "launcher: {type: local, parallel: 3}";
        Answer.of(workspace, study).assertSettledOn(Math.PI);
    }

    @Test
    void aSurrogatePredictsTheFinestLevel() throws IOException {
        String study = STUDY.replaceFirst("goal: .*", "goal: {type: surrogate, output: y}");
        assertTrue(Answer.of(workspace, study).converged());
        assertEquals(
                1 + Math.sin(1) / 2,
                Workspace.sonde("predict", workspace.study(study), workspace.write("points.csv", "a,b\n0.5,0.5\n"))
                        .numbers("y_mean")[0],
                0.2);
    }

    @Test
    void theBestDesignIsARunOfTheFinestLevel() throws IOException {
        Answer answer = Answer.of(
                        workspace,
                        STUDY.replace("law: normal, mean: 0, sd: 1", "range: [-2, 2]")
                                .replace("a + b + sin(a + b) / 2", "1 + (a - 1)^2 + b^2")
                                .replaceFirst("goal: .*", "goal: {type: optimization, minimize: y}"))
                .assertSettledOn(1);
        assertEquals(
                1,
                Workspace.sonde("export", workspace.folder().resolve("my.study.yaml"))
                        .numbers("size")[answer.json().at("/best/run").asInt() - 1]);
    }

    @Test
    void runsMadeByHandHaveTheirLevel() throws IOException {
        Path study = workspace.study(STUDY);
        assertArrayEquals(
                new double[] {4, 4}, Workspace.sonde("ask", study, "-n", 2).numbers("size"));
        Workspace.sonde("tell", study, workspace.write("own.csv", "a,b,size,y\n0,0,4,0.9\n0,0,1,0\n"))
                .succeeded();
        assertEquals(
                1.05,
                Workspace.sonde("status", study, "--json").json().get("cost").asDouble());
        Workspace.sonde("tell", study, workspace.write("own.csv", "a,b,size,y\n0,1,3,0.9\n"))
                .assertStopped(2, "own.csv:2", "not one of the study's levels");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            cost: 20   | cost: 0.5  | my.study.yaml:9: The costs of the levels are not in order: 0.5 comes after 1
            value: 4   | value: 1   | Two levels of 'size' have the value 1
            name: size | name: a    | The name 'a' is used twice
            "size "    | "2 "       | No template, argument or formula uses 'size'
            """)
    void aMistakeInTheLevelsIsRefused(String old, String written, String cause) throws IOException {
        Workspace.sonde("check", workspace.study(STUDY.replace(old, written))).assertStopped(2, cause);
    }
}
