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
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sonde.numerics.special.Normal;

/** Designs as a user asks for them: reliability indices, catalogues, known outputs, and what the result says. */
class DesignsTest extends InWorkspace {
    /**
     * With u normal, a strength 4 exp(0.1 u) and a load 10 exp(0.2 u): the index at an area a is log(0.4 a) / √0.05.
     */
    private static final String TIE = """
        inputs:
          - {name: area, range: [1, 12]}
          - {name: load, law: lognormal, mu: 2.302585093, sigma: 0.2}
          - {name: fy, law: lognormal, mu: 1.386294361, sigma: 0.1}
        outputs: [{name: mass}, {name: stress}]
        solver: {type: formula, formulas: {mass: 3 * area, stress: load / area}}
        goal:
          type: optimization
          minimize: mass
          constraints: [{output: stress, below: fy, index: 5}, {output: stress, below: 9}]
        """;

    private static final String BEAM = """
        inputs:
          - {name: w, values: [20, 25, 30, 40]}
          - {name: h, range: [10, 120], scale: log}
          - {name: m, choices: {steel: {E: 210, density: 7.85}, alloy: {E: 70, density: 2.7}}}
        conditions: [h <= 3 * w]
        outputs: [{name: mass}, {name: sag}]
        solver: {type: formula, formulas: {mass: m.density * w * h / 1000, sag: 4e9 / (m.E * w * h^3)}}
        launcher: {type: local, parallel: 3}
        """;

    private static double trueIndex(Answer answer) {
        return Math.log(0.4 * answer.json().at("/best/inputs/area").asDouble()) / Math.sqrt(0.05);
    }

    @Test
    void aRandomStrengthAtAnIndexOfFive() throws IOException {
        Answer answer = Answer.of(workspace, TIE);
        assertTrue(answer.converged() && answer.covers(7.5 * Math.exp(5 * Math.sqrt(0.05))), answer.json()::toString);
        assertEquals(5, trueIndex(answer), 0.05);
        JsonNode rows = answer.json().at("/details/constraints");
        double truth = Normal.cdf(-trueIndex(answer));
        assertTrue(
                rows.at("/0/low").asDouble() < truth
                        && truth < rows.at("/0/high").asDouble(),
                rows::toString);
        assertEquals("true false", rows.at("/0/active") + " " + rows.at("/1/active"));
        assertEquals(1.645, rows.at("/1/required-index").asDouble(), 1e-3);
        Path points = workspace.write("points.csv", "area,load,fy\n7.3,10,4\n8,10,4\n");
        assertArrayEquals(
                new double[] {1, 0},
                sonde("map", workspace.folder().resolve("my.study.yaml"), points)
                        .numbers("coverage"),
                1e-3);
    }

    @Test
    void whenNoDesignReachesTheIndexTheSafestIsGiven() {
        Answer answer = Answer.of(workspace, TIE.replace("[1, 12]", "[1, 5]"), "--budget", 14);
        assertContains(
                answer.warnings(),
                "No design reaches the reliability index",
                "has the index 3.10 for 'stress', where 5 is asked");
        assertFalse(answer.json().get("feasible").asBoolean(true));
        assertEquals(5, answer.json().at("/best/inputs/area").asDouble(), 1e-6);
        assertEquals("upper", answer.json().at("/details/bounds/0/bound").asText());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        index: 5                   | index: 6                       | from 0 to 5
        index: 5                   | reliability: 99.9              | 0.9999997
        index: 5                   | index: 5, reliability: 0.99    | two ways to say the same
        law: lognormal.*?}         | value: 4}                      | 'index' has no effect
        constraints: .*            | index: 3                       | 'index' is for constraints
        """)
    void anIndexThatMakesNoSenseIsRefused(String right, String wrong, String cause) throws IOException {
        sonde("run", workspace.study(TIE.replaceAll(right, wrong))).assertStopped(2, "my.study.yaml:", cause);
    }

    /** The condition rules out the narrow bars, so the best is alloy, 30 wide. */
    @ParameterizedTest
    @ValueSource(strings = {"ei", "pi", "ehvi"})
    void aCatalogueWithAConditionInBatches(String criterion) {
        Answer answer = Answer.of(
                workspace,
                BEAM + "goal: {type: optimization, minimize: mass, constraints: [{output: sag, below: 4}]}\n"
                        + "strategy: {budget: 27, criterion: " + criterion + "}");
        assertEquals(0.081 * Math.cbrt(1e9 / 2100), answer.estimate(), 0.03, answer.json()::toString);
        assertEquals("alloy", answer.json().at("/best/inputs/m").asText());
        assertRunsAreAllowed();
    }

    @ParameterizedTest
    @ValueSource(strings = {"ei-descent", "ei2", "knowledge-gradient", "iago"})
    void theSameCatalogueWithNoConstraint(String criterion) {
        Answer answer = Answer.of(
                workspace,
                BEAM.replace("sag: 4e9", "sag: m.density * w * h / 1000 + 4e9")
                        + "goal: {type: optimization, minimize: sag}\nstrategy: {budget: 27, criterion: " + criterion
                        + "}");
        assertEquals(7.29 + 4e9 / (70 * 30 * 729e3), answer.estimate(), 0.3, answer.json()::toString);
        assertRunsAreAllowed();
    }

    @Test
    void theFrontOfACatalogueHasBothMaterials() {
        Answer answer = Answer.of(
                workspace,
                BEAM
                        + "goal: {type: optimization, minimize: [mass, sag], reference: {sag: 10}}\nstrategy: {budget: 30}");
        assertEquals(
                Set.of("steel", "alloy"),
                answer.json()
                        .get("front")
                        .valueStream()
                        .map(design -> design.at("/inputs/m").asText())
                        .collect(Collectors.toSet()));
        assertRunsAreAllowed();
    }

    private void assertRunsAreAllowed() {
        Workspace.Outcome runs = sonde("export", workspace.folder().resolve("my.study.yaml"));
        double[] widths = runs.numbers("w");
        double[] heights = runs.numbers("h");
        assertTrue(
                IntStream.range(0, widths.length)
                        .allMatch(
                                i -> Set.of(20.0, 25.0, 30.0, 40.0).contains(widths[i]) && heights[i] <= 3 * widths[i]),
                runs::out);
    }

    /** No process could follow this formula from five runs. */
    @Test
    void anOutputThatIsAFormulaOfTheInputsIsComputed() throws IOException {
        String study = """
            inputs: [{name: x, range: [0, 1]}]
            outputs: [{name: wave}, {name: mass}, {name: y}, {name: both}]
            solver:
              type: command
              command: [echo, '{x^2}']
              read: {y: {field: 1}, wave: {formula: sin(40 * x)}, mass: {formula: 2 + wave + x}, both: {formula: y + wave}}
            goal: {type: optimization, minimize: mass, constraints: [{output: y, above: 0.25}]}
            """;
        Answer.of(workspace, study, "--budget", 5);
        Path file = workspace.folder().resolve("my.study.yaml");
        Workspace.Outcome predicted = sonde("predict", file, workspace.write("points.csv", "x\n0.123\n"));
        assertEquals(2.123 + Math.sin(4.92), predicted.numbers("mass_mean")[0], 1e-12);
        assertTrue(predicted.numbers("mass_sd")[0] < 1e-8 && predicted.numbers("both_sd")[0] > 1e-3, predicted::out);
        Answer answer = Answer.of(workspace, study, "--budget", 20);
        assertTrue(answer.converged() && answer.runs() < 15, answer.json()::toString);
        assertEquals(1 + 7.5 * Math.PI / 40, answer.estimate(), 1e-3);
    }

    /** By beam theory and quadrature, the bar's index is 4.2. The next lighter bars have less than 3.5. */
    @Test
    void theStockExampleFindsItsBarThroughCalculix() throws IOException {
        Workspace.require("ccx");
        Path study = workspace.study(workspace.example("stock"));
        JsonNode result = sonde("run", study, "--json").json();
        assertEquals("converged", result.get("stopped").asText());
        assertEquals(
                "{\"width\":30.0,\"height\":90.0,\"material\":\"aluminium\"}",
                result.at("/best/inputs").toString());
        assertEquals(7.29, result.get("estimate").asDouble());
        assertEquals(4.2, result.at("/details/constraints/0/index").asDouble(), 0.06);
        assertContains(Files.readString(Path.of(result.at("/best/folder").asText(), "beam.inp")), "\n30.0", ",90.0");
        assertContains(sonde("status", study).out(), "Files of run ", "Inputs on a bound:");
        sonde("report", study).succeeded();
        assertContains(
                Files.readString(workspace.folder().resolve("my.report.html")),
                "Not feasible",
                "Failure probability",
                "computed from its formula");
    }
}
