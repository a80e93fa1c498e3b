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
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sonde.numerics.special.Normal;

/** Several questions on one set of runs: {@code questions}, {@code at}, {@code over} and {@code what-if}. */
class QuestionsTest extends InWorkspace {
    /** The margin is normal, with the mean size − 3 and the variance 1 plus that of the size. */
    private static final String BEAM = """
        inputs:
          - {name: size, range: [2, 9]}
          - {name: load, law: normal, mean: 3, sd: 1}
        outputs: [{name: mass}, {name: excess}]
        solver: {type: formula, formulas: {mass: 2 * size, excess: load - size}}
        """;

    private static final String LIGHTEST =
            "{type: optimization, minimize: mass, scatter: {size: 0.5}, constraints: [{output: excess, below: 0, index: 3}]}";
    private static final String RISK =
            "{type: failure-probability, at: lightest, output: excess, above: 0, accept: 0.01}";

    private static final String LOADED = """
        inputs:
          - {name: level, value: 1}
          - {name: load, law: normal, mean: %s, sd: 1}
        outputs: [{name: y}]
        solver: {type: formula, formulas: {y: %s}}
        goal: {type: failure-probability, output: y, above: 4%s}
        """;

    private static void assertNear(double truth, JsonNode found) {
        assertEquals(truth, found.asDouble(), 0.04 * Math.abs(truth));
    }

    private List<String> choosers() throws IOException {
        return Pattern.compile("\"chosen-by\":\"(\\w+)")
                .matcher(Files.readString(workspace.journal()))
                .results()
                .map(found -> found.group(1))
                .toList();
    }

    @Test
    void aGoalGainsQuestionsAndEachStartsFromItsAnswer() throws IOException {
        Answer alone = Answer.of(workspace, BEAM + "goal: " + LIGHTEST);
        String before =
                sonde("export", workspace.study(BEAM + "goal: " + LIGHTEST)).out();
        String text = BEAM + "questions:\n  risk: " + RISK + "\n  lightest: " + LIGHTEST
                + "\n  curve: {type: failure-probability, at: lightest, output: excess, above: 0, over: {load: {range: [5, 7], points: 3}}}\n";
        JsonNode all = Answer.of(workspace, text, "--require-met").json();
        Path study = workspace.study(text);
        assertTrue(sonde("export", study).out().startsWith(before));
        assertEquals("converged", all.get("stopped").asText());
        assertFalse(choosers().contains("lightest"));
        assertTrue(all.get("runs").asInt() <= alone.runs() + 10, all::toString);

        double size = all.at("/questions/lightest/best/inputs/size").asDouble();
        assertEquals(3 + 3 * Math.sqrt(1.25), size, 0.03);
        JsonNode risk = all.at("/questions/risk");
        assertEquals(size, risk.at("/at/inputs/size").asDouble());
        assertNear(Normal.cdf((3 - size) / Math.sqrt(1.25)), risk.get("estimate"));
        for (JsonNode row : all.at("/questions/curve/details/sweep")) {
            assertNear(Normal.cdf((row.get("value").asDouble() - size) / 0.5), row.get("estimate"));
        }
        assertEquals(3, all.at("/questions/curve/details/sweep").size());
        assertEquals(
                risk, sonde("status", study, "--json", "--question", "risk").json());
        assertEquals(all, sonde("run", study, "--json").json());

        JsonNode checked = sonde("verify", study, "--json", "-n", 8).json();
        checked.get("questions")
                .forEach(each -> assertTrue(each.at("/verification/agrees").asBoolean(), each::toString));
        assertEquals(size, checked.at("/questions/risk/at/inputs/size").asDouble());
        sonde("report", study).succeeded();
        assertContains(
                Files.readString(workspace.folder().resolve("my.report.html")),
                "Questions and answers",
                "Question 2: risk",
                "At the answer of lightest: size = ",
                "Verdict: met",
                "against load");
        sonde("map", study).assertStopped(2, "--question with one of: lightest, risk, curve");
    }

    @Test
    void aStudyThatIsStoppedAndResumedMakesTheSameRuns() throws IOException {
        Path study = workspace.study(LOADED.formatted(0, "load + level^2", "").replaceFirst("goal: .*", """
            questions:
              usual: {type: failure-probability, output: y, above: 4}
              high: {type: quantile, output: y, level: 0.99, at: {level: 2}}"""));
        JsonNode whole = sonde(
                        "run", study, "--json", "--dir", workspace.folder().resolve("whole"))
                .json();
        assertNear(Normal.cdf(-3), whole.at("/questions/usual/estimate"));
        assertEquals(
                4 + Normal.quantile(0.99), whole.at("/questions/high/estimate").asDouble(), 0.03);
        int runs = whole.get("runs").asInt();
        for (int budget : List.of(runs - 4, runs - 1)) {
            assertEquals(
                    budget,
                    sonde("run", study, "--json", "--budget", budget)
                            .json()
                            .get("runs")
                            .asInt());
        }
        sonde("run", study).succeeded();
        assertEquals(
                sonde("export", study, "--dir", workspace.folder().resolve("whole"))
                        .out(),
                sonde("export", study).out());
    }

    @Test
    void eachQuestionHasItsOwnBudgetAlsoForRunsByHand() throws IOException {
        Path study = workspace.study(BEAM.replaceFirst("solver: .*", "") + """
            questions:
              first: {type: surrogate, output: mass, strategy: {budget: 3}}
              second: {type: surrogate, output: excess, strategy: {budget: 2}}
            """);
        assertEquals(
                List.of(3, 2, 0),
                Stream.generate(() -> sonde("ask", study, "-n", 9).column("run").size())
                        .limit(3)
                        .toList());
        assertEquals(List.of("first", "first", "first", "second", "second"), choosers());
    }

    /** The solver has the constant in the first case, and a law has it in the second. */
    @ParameterizedTest
    @CsvSource({"0, load + level", "level, load"})
    void aConstantIsSweptWithoutLosingARun(String mean, String formula) throws IOException {
        int before = Answer.of(workspace, LOADED.formatted(mean, formula, "")).runs();
        String text = LOADED.formatted(mean, formula, ", over: {level: [0, 2, 4]}");
        assertEquals(
                formula.contains("level"),
                sonde("status", workspace.study(text), "--json")
                        .json()
                        .get("estimate")
                        .isNull());
        Answer curve = Answer.of(workspace, text);
        assertTrue(
                curve.converged()
                        && curve.runs() >= before
                        && curve.json().get("warnings").isEmpty(),
                curve.json()::toString);
        curve.json()
                .at("/details/sweep")
                .forEach(row -> assertNear(Normal.cdf(row.get("value").asDouble() - 4), row.get("estimate")));
        assertNear(0.5, curve.json().get("estimate"));
    }

    @Test
    void theBestDesignIsFoundAtEachSetting() {
        Answer profile = Answer.of(workspace, """
            inputs: [{name: x, range: [0, 4]}, {name: speed, range: [1, 3]}]
            outputs: [{name: y}]
            solver: {type: formula, formulas: {y: (x - speed)^2 + speed^2}}
            goal: {type: optimization, minimize: y, over: {speed: [1, 2, 3]}}
            strategy: {tolerance: 0.002}
            """);
        assertTrue(profile.converged(), profile.json()::toString);
        for (JsonNode row : profile.json().at("/details/sweep")) {
            double speed = row.get("value").asDouble();
            assertEquals(speed * speed, row.get("estimate").asDouble(), 0.02);
            assertEquals(speed, row.at("/inputs/x").asDouble(), 0.15);
        }
    }

    @Test
    void theOthersAreConditionalOnAnInputThatIsHeld() {
        Answer.of(workspace, """
                    inputs:
                      - {name: a, law: normal, mean: 0, sd: 1}
                      - {name: b, law: normal, mean: 0, sd: 1}
                      - {name: c, law: normal, mean: a, sd: 0.6}
                      - {name: steel, choices: {soft: {fy: 4}, hard: {fy: 6}}}
                    correlations: [{between: [a, b], value: 0.6}]
                    outputs: [{name: y}]
                    solver: {type: formula, formulas: {y: b + c}}
                    goal: {type: failure-probability, output: y, above: steel.fy, at: {a: 2, steel: hard}}
                    """).assertSettledOn(Normal.cdf(1.2 + 2 - 6));
    }

    /** The posterior of the slope is normal, with the mean 2 and the deviation 0.1. The limit is 4.5 of those away. */
    @Test
    void aRareEventIsFoundInTheTailOfAPosterior() throws IOException {
        workspace.write("test.csv", "y\n2\n");
        JsonNode all = Answer.of(workspace, """
                    inputs: [{name: slope, range: [0, 5]}, {name: load, law: normal, mean: 1, sd: 0.001}]
                    outputs: [{name: y}]
                    solver: {type: formula, formulas: {y: slope * load}}
                    questions:
                      fit: {type: inference, measurements: test.csv, error: 0.1, at: {load: 1}}
                      risk: {type: failure-probability, at: fit, output: y, above: 2.45}
                    """).json();
        assertEquals(2, all.at("/questions/fit/estimate").asDouble(), 0.02);
        assertEquals(Normal.cdf(-4.5), all.at("/questions/risk/estimate").asDouble(), 0.1 * Normal.cdf(-4.5));
    }

    @Test
    void aWhatIfMakesNoRunAndWritesNothing() throws IOException {
        String text = LOADED.formatted(1, "load + level * load^3 / 20", "");
        Answer before = Answer.of(workspace, text);
        Path study = workspace.study(text);
        String journal = Files.readString(workspace.journal());
        Answer moved = new Answer(sonde("what-if", study, "--json", "--set", "load.mean=+50%", "goal.above=2.4")
                .json());
        assertTrue(moved.covers(Normal.cdf(-0.5)), moved.json()::toString);
        assertEquals(before.estimate(), moved.json().get("before").asDouble());
        assertEquals(before.runs(), moved.runs());
        assertContains(
                sonde("what-if", study, "--set", "load.cov=1.01").succeeded().out(), "runs that exist settle this");
        assertContains(
                sonde("what-if", study, "--set", "goal.above=30").succeeded().out(), "New runs are needed");
        sonde("what-if", study, "--set", "level.value=2").assertStopped(2, "New runs are needed", "'level'");
        sonde("what-if", study, "--set", "lod.mean=2").assertStopped(2, "names no input", "'load'");
        sonde("what-if", study, "--set", "load.sd=-1").assertStopped(2, "With load.sd=-1");
        sonde("what-if", study, "--set", "load.mean").assertStopped(2, "has no value");
        assertEquals(journal, Files.readString(workspace.journal()));
        assertEquals(text, Files.readString(study));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        at: lighest                         | 8 | not one of the study's questions
        at: last                            | 9 | circle: risk is at last is at risk
        at: risk                            | 8 | circle: risk is at risk
        at: {sise: 3}                       | 8 | not one of the study's inputs
        at: {size: 30}                      | 8 | 'size' cannot be 30
        at: {size: 3, load: 2}              | 8 | Every input is held
        at: {size: 3}, over: {size: [3, 4]} | 8 | held twice
        at: lightest, over: {load: [3]}     | 8 | 2 to 50 different values
        at: lightest                        | 9 | neither one design nor a posterior
        """)
    void aMistakeIsRefusedByLine(String keys, int line, String cause) throws IOException {
        sonde(
                        "check",
                        workspace.study(BEAM + "questions:\n  lightest: " + LIGHTEST + "\n  risk: "
                                + RISK.replace("at: lightest", keys) + "\n  last: " + RISK.replace("lightest", "risk")))
                .assertStopped(2, "my.study.yaml:" + line + ":", cause);
    }
}
