package org.sonde.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sonde.cli.tests.Workspace.assertContains;
import static org.sonde.cli.tests.Workspace.sonde;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sonde.numerics.special.Normal;

/** Constants, listed values, choices, scales and conditions, through whole studies. */
class InputKindsTest extends InWorkspace {
    private static final String CATALOGUE = """
  inputs:
    - {name: span, value: 6}
    - {name: k, range: [1e-7, 1e-2], scale: log}
    - {name: t, values: [8, 10, 12, 15, 20]}
    - name: material
      choices: {steel: {density: 7.85, fy: 355}, alloy: {density: 2.7, fy: 160}, titanium: {density: 4.5, fy: 500}}
  conditions: ['t <= span * 3']
  outputs: [{name: mass}, {name: stress}]
  solver:
    type: formula
    formulas:
      mass: material.density * t * span * (1 + 0.02 * (log10(k) + 5)^2)
      stress: 60000 / t^2
  goal: {type: optimization, minimize: mass, constraints: [{output: stress, below: material.fy}]}
  """;
    private static final String DISCRETE = """
  inputs:
    - {name: span, value: 2}
    - {name: load, law: normal, mean: 100, cov: 0.1}
    - {name: t, values: [1.1, 1], probabilities: [0.7, 0.3]}
    - {name: grade, choices: {a: {f: 1}, b: {f: 1.1}}, probabilities: [0.9, 0.1]}
    - {name: fy, law: normal, mean: 290, sd: 15}
  outputs: [{name: stress}]
  solver: {type: formula, formulas: {stress: span * load * grade.f / t}}
  goal: {type: failure-probability, output: stress, above: fy}
  """;

    /** Alloy would be lightest, at a thickness that the condition forbids. */
    @Test
    void theBestOfACatalogueIsFoundWithinTheCondition() throws IOException {
        Path study = workspace.study(CATALOGUE);
        JsonNode best = sonde("run", study, "--json").json().at("/details/best/0");
        assertEquals(
                "titanium 12.0",
                best.at("/inputs/material").asText() + " "
                        + best.at("/inputs/t").asDouble());
        assertEquals(4.5 * 12 * 6, best.at("/outputs/mass").asDouble(), 4);
        Workspace.Outcome runs = sonde("export", study);
        assertEquals(Set.of("8.0", "10.0", "12.0", "15.0"), Set.copyOf(runs.column("t")));
        assertEquals(Set.of("steel", "alloy", "titanium"), Set.copyOf(runs.column("material")));
        sonde("report", study).succeeded();
        assertContains(
                Files.readString(workspace.folder().resolve("my.report.html")),
                "Condition on every run",
                "<td>titanium");
    }

    @Test
    void discreteLawsAndARandomStrengthMatchTheirClosedForm() throws IOException {
        double truth = 0;
        for (double[] each : new double[][] {{0.27, 1}, {0.63, 1 / 1.1}, {0.03, 1.1}, {0.07, 1}}) {
            truth += each[0] * Normal.cdf((200 * each[1] - 290) / Math.hypot(20 * each[1], 15));
        }
        Path study = workspace.study(DISCRETE);
        JsonNode result = sonde("run", study, "--json").json();
        assertEquals("converged", result.get("stopped").asText());
        assertEquals(truth, result.get("estimate").asDouble(), 0.04 * truth);
        sonde("report", study).succeeded();
        String report = Files.readString(workspace.folder().resolve("my.report.html"));
        assertContains(report, "leaves them out: fy.");
        assertFalse(report.contains("Length scale along fy"));

        // The runs serve any strength, and their table needs no column for it.
        workspace.write("runs.csv", sonde("export", study).out().replace(",fy,", ",other,"));
        Path given = workspace.write("given.study.yaml", DISCRETE.replaceFirst("solver: .*", "runs: runs.csv"));
        assertEquals(
                truth, sonde("status", given, "--json").json().get("estimate").asDouble(), 0.04 * truth);
    }

    @Test
    void aJournalKeepsChoicesByNameAndNoticesAChangedConstantOrProperty() throws IOException {
        Path study = workspace.study(DISCRETE);
        sonde("run", study, "--budget", 6).succeeded();
        String runs = sonde("export", study).out();
        workspace.study(DISCRETE.replace(
                "{a: {f: 1}, b: {f: 1.1}}, probabilities: [0.9,",
                "{c: {f: 2}, b: {f: 1.1}, a: {f: 1.0}}, probabilities: [0.4, 0.5,"));
        assertEquals(runs, sonde("export", study).out());
        workspace.study(DISCRETE.replace("value: 2", "value: 3"));
        sonde("run", study).assertStopped(2, "made with span = 2, and the study now has 3", "--dir");
        workspace.study(DISCRETE.replace("f: 1.1", "f: 1.2"));
        sonde("run", study).assertStopped(2, "made with grade.f = 1.1, and the study now has 1.2");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
  type: quantile, output: y, level: 0.9     | /estimate     | 5       | 0.15
  type: excursion-set, output: y, above: 5  | /estimate     | 0.1     | 0.01
  type: surrogate, output: y                | /estimate     | 1       | 0.02
  """)
    void otherGoalsTakeEveryKind(String goal, String key, double truth, double tolerance) throws IOException {
        // y is uniform on [0, 2] plus 1, 2, 3 or 4, with the probabilities 0.3, 0.3, 0.2 and 0.2.
        Path study = workspace.study("""
  inputs:
    - {name: one, value: 1}
    - {name: x, law: loguniform, range: [1, 100]}
    - {name: n, values: [1, 2], probabilities: [0.5, 0.5]}
    - {name: side, choices: [left, right], probabilities: [0.6, 0.4]}
  outputs: [{name: y}]
  solver: {type: formula, formulas: {y: one * log10(x) + n + 2 * (side == right)}}
  goal: {%s}
  """.formatted(goal));
        assertEquals(truth, sonde("run", study, "--json").json().at(key).asDouble(), tolerance);
        sonde("report", study).succeeded();
    }

    @Test
    void manyInputsStartFromFewRunsAndThoseThatCouldBeFixedAreNamed() throws IOException {
        List<String> small = IntStream.range(2, 12).mapToObj(j -> "x" + j).toList();
        JsonNode result = sonde(
                        "run",
                        workspace.study("""
  inputs: %s
  outputs: [{name: y}]
  solver: {type: formula, formulas: {y: 4 * x0 + 3 * x1 + (%s) / 100}}
  goal: {type: failure-probability, output: y, above: 15}
  """.formatted(
                                        IntStream.range(0, 12)
                                                .mapToObj(j -> "{name: x" + j + ", law: normal, mean: 0, sd: 1}")
                                                .toList(),
                                        String.join(" + ", small))),
                        "--json")
                .json();
        assertEquals(Normal.cdf(-3), result.get("estimate").asDouble(), 0.03 * Normal.cdf(-3));
        assertTrue(result.get("runs").asInt() < 2 * 12 + 8, result::toString);
        assertEquals("x0", result.at("/details/drivers/0/input").asText());
        assertEquals(
                Set.copyOf(small),
                result.get("fixable").valueStream().map(JsonNode::asText).collect(Collectors.toSet()));
    }

    @Test
    void templatesAndDakotasParametersHaveEveryKind() throws IOException {
        workspace.write("in.tmpl", "{span} {t} {grade} {grade.f} |{grade:%-3s}| {2 * grade.f + 0.5}\n");
        workspace.script("driver", "echo 1 > $2");
        Path study = workspace.study(DISCRETE.replaceFirst(
                "solver: .*",
                "solver: {type: dakota, command: [./driver], files: [driver], templates: {in.txt: in.tmpl}}"));
        Path folder = Path.of(sonde("check", study, "--try", "--json")
                .json()
                .findValue("folder")
                .asText());
        assertEquals("2 1.1 a 1 |a  | 2.5\n", Files.readString(folder.resolve("in.txt")));
        assertContains(
                Files.readString(folder.resolve("params.in")), " 2 span\n", " a grade\n", " 2 derivative_variables\n");
    }

    @Test
    void askAndTellNameChoices() throws IOException {
        Path study = workspace.study(CATALOGUE.replaceFirst("(?s)solver:.*goal", "goal"));
        assertTrue(Set.of("steel", "alloy", "titanium")
                .containsAll(sonde("ask", study, "-n", 3).column("material")));
        sonde("tell", study, workspace.write("a.csv", "k,t,material,mass,stress\n1e-3,8,Steel,400,900\n"))
                .succeeded();
        assertContains(sonde("export", study).out(), "4,done,6.0,0.001,8.0,steel,400.0");
        sonde("tell", study, workspace.write("b.csv", "k,t,material,mass,stress\n1e-3,8,stel,400,900\n"))
                .assertStopped(2, "b.csv:2", "'stel'", "one of steel, alloy, titanium");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
  values: [1, 2], probabilities: [0.5, 0.6]     | `` | sum to 1.1                  | Make them sum to 1
  values: [1, 2], probabilities: [1]            | `` | 2 values and 1 probabilities | one probability for each
  choices: {a: {E: 1}, b: {G: 2}}               | `` | lacks the property 'G'      | the same properties
  range: [-7, -2], scale: log                   | `` | not above 0                 | not their logarithms
  range: [1, 2], value: 1                       | `` | both 'range' and 'value'    | Remove one
  law: lognormal, mean: -11.5, sd: 0.5          | `` | impossible                  | write 'mu' and 'sigma'
  law: uniform, range: [1e-6, 1], scale: log    | `` | a range with no law         | use loguniform
  values: [1, 10, 100], scale: log              | `` | and 'scale'                 | Remove one
  law: lognormal, data: d.csv                   | `` | d.csv:3                     | only values above 0
  law: normal, data: d.csv, column: few         | `` | has 2 values                | Add measurements
  law: auto                                     | `` | no 'data'                   | Add 'data: FILE'
  range: [1, 2] | conditions: [x > 1.6, x < 1.5] | 'x < 1.5' together with          | widen the inputs' ranges
  range: [1, 2] | conditions: [x < z]            | which has a law                  | use 'truncate'
  law: lognormal, mu: 0, sigma: 1 | correlations: [{between: [x, z], value: -0.5, kind: pearson}] | cannot have | between -0.368 and 1
  """)
    void aMistakeIsRefusedBeforeAnyRun(String input, String more, String cause, String fix) throws IOException {
        workspace.write("d.csv", "x,few\n1,1\n-2,2\n3,\n");
        Path study = workspace.study("""
  inputs: [{name: x, %s}, {name: z, law: lognormal, mu: 0, sigma: 1}]
  outputs: [{name: y}]
  solver: {type: formula, formulas: {y: x + z}}
  goal: {type: excursion-set, output: y, above: 3}
  %s
  """.formatted(input, more));
        sonde("run", study).assertStopped(2, cause, fix);
        assertFalse(Files.exists(workspace.journal()));
    }
}
