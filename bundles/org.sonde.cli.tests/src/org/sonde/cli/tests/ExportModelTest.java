package org.sonde.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sonde.cli.tests.Workspace.assertContains;
import static org.sonde.cli.tests.Workspace.sonde;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.sampling.Ranks;

/** {@code sonde export-model}, and the options of {@code sonde predict} that go with it. */
class ExportModelTest {
    private static final String TWO =
            "inputs: [{name: a, law: uniform, range: [1, 3]}, {name: b, law: uniform, range: [-1, 1]}]\n";
    private static final String FAILURE = "goal: {type: failure-probability, output: y, above: %s}\n";
    private static final String CURVES = TWO + """
            outputs: [{name: v, unit: m, along: t}, {name: top}]
            solver: {type: formula, grid: {range: [0, 4], points: 41}, formulas: {v: "exp(-a * t / 4) * cos(t * (2 + b / 2))", top: "at(v, 1)"}}
            goal: {type: surrogate, output: [v, top], q2: 0.999}
            """;

    private Workspace workspace;

    @BeforeEach
    void start(@TempDir Path folder) {
        workspace = new Workspace(folder);
    }

    private static String formula(String y, String more) {
        return TWO + "outputs: [{name: y}]\nsolver: {type: formula, formulas: {y: \"" + y + "\"}}\n" + more
                + (more.contains("goal") ? "" : "goal: {type: surrogate, output: y}\n");
    }

    private static Stream<Arguments> kinds() {
        String wavy = "sin(3 * a) + a * b^2";
        return Stream.of(
                Arguments.of("logarithm", 24, formula("exp(4 * a + 2 * sin(3 * b))", FAILURE.formatted(3000))),
                Arguments.of("floor", 24, formula("max(0, a * cos(b) - 1.5)", FAILURE.formatted(1))),
                Arguments.of("jump", 40, formula("if(a + b > 2, 10 + b, a)", "")),
                Arguments.of("piece", 40, formula("max(a + b, 4 - a * a)", "")),
                Arguments.of("likeliest are below", 16, formula(wavy, "model: {estimation: bayes}\n")),
                Arguments.of(
                        "nu",
                        16,
                        formula(wavy, "model: {kernel: {type: matern, nu: 1.2}, trend: linear, noise: estimate}\n")),
                Arguments.of("gaussian", 16, formula(wavy, "model: {kernel: gaussian, trend: quadratic}\n")),
                Arguments.of("intrinsic", 16, formula(wavy, "model: {kernel: intrinsic, trend: linear}\n")),
                Arguments.of("The first 4 runs", 9, TWO + """
                        outputs: [{name: y, gradient: {a: ya, b: yb}, rises-with: [a]}, {name: ya}, {name: yb}]
                        solver: {type: formula, formulas: {y: exp(a) + sin(3 * b), ya: exp(a), yb: 3 * cos(3 * b)}}
                        goal: {type: surrogate, output: y}
                        """),
                Arguments.of(
                        "coarser level",
                        12,
                        formula(
                                wavy + " + h * (0.2 * a - 0.1 * (" + wavy + "))",
                                "fidelity: {name: h, levels: [{value: 1, cost: 0.2}, {value: 0, cost: 1}]}\n")),
                Arguments.of(
                        "coarser level",
                        14,
                        formula(
                                "max(0, " + wavy + " - 0.3) * (1 - 0.1 * h) + 0.05 * a * (1 - h)",
                                "fidelity: {name: h, levels: [{value: 1, cost: 0.2}, {value: 0, cost: 1}]}\n")),
                Arguments.of("steel", 24, """
                        inputs:
                          - {name: a, range: [0.01, 100], scale: log}
                          - {name: n, range: [1, 6], integer: true}
                          - {name: c, value: 2.5}
                          - {name: m, choices: {steel: {E: 2}, brass: {E: 1}, glass: {E: 0.7}}}
                        outputs: [{name: y}]
                        solver: {type: formula, formulas: {y: sin(log(a)) * m.E + c * sqrt(n)}}
                        goal: {type: surrogate, output: y}
                        """));
    }

    /** {@code sign} is a word of the report, which shows that the model is of the kind meant. */
    @ParameterizedTest(name = "{0}")
    @MethodSource("kinds")
    void pythonAndCAgreeWithPredict(String sign, int runs, String text) throws Exception {
        Path study = workspace.study(text + "strategy: {budget: " + runs + ", stop: budget}\n");
        sonde("run", study).succeeded();
        sonde("report", study).succeeded();
        assertContains(
                Files.readString(workspace.folder().resolve("my.report.html"))
                        .replaceFirst("(?s).*<h2>Model</h2>", "")
                        .replaceAll("were allowed[^<]*", ""),
                sign);
        new Exports(workspace, study).assertAgree(false);
    }

    @Test
    void anOutputThatIsAFormulaIsWrittenWithAllItsFunctions() throws Exception {
        Path study = workspace.study("""
                inputs: [{name: a, range: [1, 3]}, {name: b, range: [-1, 1]}, {name: m, choices: {steel: {E: 2}, brass: {E: 1.5}}}]
                outputs: [{name: y}, {name: p}, {name: q}, {name: r}]
                solver:
                  type: command
                  command: [echo, "{a * b + m.E}"]
                  read:
                    y: {regex: '(\\S+)'}
                    p: {formula: "-a^2 - -b + abs(b) * sign(b) + sqrt(a) / (exp(b) * 2) + log(a) - (log10(a) - log2(a)) + sin(a) * cos(b) + tan(b) + pi"}
                    q: {formula: "asin(b) + acos(b / 2) + atan(a) + atan2(b, a) + sinh(b) + cosh(b) + tanh(a) + radians(a) + degrees(b) + hypot(a, b) + p * m.E"}
                    r: {formula: "floor(5 * a) + ceil(3 * b) + round(4 * b) + round(a, 1) + int(3 * b) + b % 0.3 + a // 0.7 + fmod(b, 0.4) + min(a, 2, q) + max(b, 0) + if(m == brass, 1, b < 0) + float(2)"}
                goal: {type: surrogate, output: y}
                strategy: {budget: 10}
                """);
        sonde("run", study).succeeded();
        new Exports(workspace, study).assertAgree(false);
        assertContains(Files.readString(workspace.folder().resolve("model.c")), "r; computed from its formula");
    }

    @Test
    void aCurveIsPredictedWithItsBandAndExportedInAllThreeForms() throws Exception {
        Path study = workspace.study(CURVES);
        JsonNode result = sonde("run", study, "--json").json();
        assertEquals("converged", result.get("stopped").asText());
        Workspace.Outcome curve =
                sonde("predict", study, workspace.write("two.csv", "a,b\n1.7,0.3\n2.6,-0.6\n"), "--curve", "v");
        assertEquals("point,t,v_mean,v_sd", curve.out().lines().findFirst().orElseThrow());
        double[] t = curve.numbers("t");
        double[] errors = Rows.of(
                t.length,
                i -> curve.numbers("v_mean")[i]
                        - Math.exp(-(i < 41 ? 1.7 : 2.6) * t[i] / 4) * Math.cos(t[i] * (i < 41 ? 2.15 : 1.7)));
        assertEquals(82, errors.length);
        assertTrue(Ranks.where(82, i -> Math.abs(errors[i]) <= 2 * curve.numbers("v_sd")[i] + 1e-12).length >= 74);
        assertTrue(Rows.max(curve.numbers("v_sd")) < 0.02);
        sonde("report", study).succeeded();
        assertContains(
                Files.readString(workspace.folder().resolve("my.report.html")), "The run whose v is predicted worst");
        new Exports(workspace, study).assertAgree(true);
    }

    @Test
    void underANarrowLawTheErrorsOfFarRunsDoNotSpendTheBudget() throws Exception {
        JsonNode questions = sonde("run", workspace.study("""
        inputs: [{name: a, law: normal, mean: 2, sd: 0.3}, {name: b, law: normal, mean: 4, sd: 0.5}]
        outputs: [{name: v, along: t}]
        solver: {type: formula, grid: {range: [0, 4], points: 41}, formulas: {v: abs(sin(a * t + b))}}
        questions:
          wide: {type: surrogate, output: v, strategy: {budget: 14}}
          narrow: {type: surrogate, output: v, strategy: {budget: 40}, laws: {a: {sd: 0.002}, b: {sd: 0.002}}}
        """), "--json").json().get("questions");
        assertEquals("budget", questions.at("/wide/stopped").asText());
        assertEquals("converged", questions.at("/narrow/stopped").asText());
    }

    @Test
    void aLoopThatTurnsElsewhereInEachRunIsPredictedWithItsOwnAbscissa() throws Exception {
        workspace.write(
                "loop.awk",
                "BEGIN { for (i = 0; i <= 40; i++) print a * sin(i * 0.15708), a * sin(i * 0.15708) + b * cos(i * 0.15708) }\n");
        Path study = workspace.study(TWO + """
        outputs: [{name: force, along: travel, loops: true}]
        solver:
          type: command
          command: [awk, -v, "a={a}", -v, "b={b}", -f, "%s"]
          read: {force: {field: 2, along: {field: 1}}}
        goal: {type: surrogate, output: force}
        """.formatted(workspace.folder().resolve("loop.awk")));
        sonde("run", study).succeeded();
        for (double a : new double[] {1.2, 2.8}) {
            Workspace.Outcome loop =
                    sonde("predict", study, workspace.write("one.csv", "a,b\n" + a + ",0.5\n"), "--curve", "force");
            assertEquals(a, Rows.max(loop.numbers("travel")), 0.01);
            assertEquals(Math.hypot(a, 0.5), Rows.max(loop.numbers("force_mean")), 0.03);
        }
        sonde("export-model", study, "-o", workspace.folder().resolve("model.py"))
                .succeeded();
        Workspace.requireModule("numpy");
        assertEquals(
                2.8,
                workspace
                        .execute(
                                "python3",
                                "-c",
                                "import model; print(model.predict_curve('force_travel', dict(a=2.8, b=0.5))['force_travel_mean'].max())")
                        .json()
                        .asDouble(),
                0.01);
    }

    @Test
    void namesStayTextAndEachFileChecksItself() throws Exception {
        workspace.write(
                "runs.csv",
                "\"*/ x ??/\",\"é\\n'\",\"@DATA@ <&> %s\"\n"
                        + IntStream.range(0, 12)
                                .mapToObj(i -> i + "," + i * i % 7 + "," + Math.sin(i / 3.0) + "\n")
                                .collect(Collectors.joining()));
        Path study = workspace.study("""
                name: "\\"\\"\\" */ coding: x\\nimport os \\\\"
                inputs: [{name: "*/ x ??/", unit: "µ\\"m", range: [0, 11]}, {name: "é\\\\n'", range: [0, 6]}]
                outputs: [{name: "@DATA@ <&> %s", unit: "/*"}]
                runs: runs.csv
                goal: {type: surrogate, output: "@DATA@ <&> %s"}
                """);
        new Exports(workspace, study).assertAgree(true);
        assertContains(workspace.execute("python3", "model.py").succeeded().out(), "The check passed");
        workspace
                .execute("cc", "-std=c99", "-Wall", "-Wextra", "-Werror", "-DMY_MAIN", "model.c", "-lm")
                .succeeded();
        assertContains(
                workspace
                        .execute(workspace.folder().resolve("a.out"))
                        .succeeded()
                        .out(),
                "The check passed");
        for (String name : List.of("model.py", "model.c")) {
            Path file = workspace.folder().resolve(name);
            Files.writeString(
                    file,
                    Files.readString(file)
                            .replaceFirst("(?i)(weights_1[^\n]*\n +)", "$1" + (name.endsWith("c") ? "1 + " : ""))
                            .replace("= _matrix(12,", "= 1.01 * _matrix(12,"));
        }
        assertContains(workspace.execute("python3", "model.py").err(), "The check failed");
        workspace.execute("cc", "-DMY_MAIN", "model.c", "-lm").succeeded();
        assertContains(workspace.execute(workspace.folder().resolve("a.out")).err(), "The check failed");
    }

    @Test
    void theWrittenPythonPassesRuffAndMypy() throws Exception {
        Workspace.require("ruff");
        Workspace.require("mypy");
        Path study = workspace.study(CURVES + "strategy: {budget: 10}\n");
        sonde("run", study).succeeded();
        sonde("export-model", study, "--as", "python").succeeded();
        workspace
                .execute("ruff", "check", "--select", "ANN,B,E,F,UP", "--ignore", "E501,ANN401", "my_model.py")
                .succeeded();
        workspace.execute("mypy", "--strict", "my_model.py").succeeded();
    }

    @Test
    void aPointIsInsideOnlyNearTheRuns() throws IOException {
        workspace.write(
                "runs.csv",
                "a,b,y\n"
                        + IntStream.rangeClosed(0, 10)
                                .mapToObj(i -> (1 + i / 5.0) + "," + (i / 5.0 - 1 + i % 2 * 0.1) + "," + i * i + "\n")
                                .collect(Collectors.joining()));
        Path study =
                workspace.study(TWO + "outputs: [{name: y}]\nruns: runs.csv\ngoal: {type: surrogate, output: y}\n");
        assertEquals(
                List.of("1", "1", "0", "0"),
                sonde("predict", study, workspace.write("points.csv", "a,b\n1,-1\n2.1,0.1\n1,1\n3.5,1.5\n"), "--domain")
                        .column("inside"));
    }

    @Test
    void aMistakeGetsItsCause() throws IOException {
        Path study = workspace.study(Workspace.SMALL_STUDY);
        sonde("export-model", study).assertStopped(2, "Add --as");
        sonde("export-model", study, "--as", "fortran").assertStopped(2, "python");
        sonde("export-model", study, "--as", "c", "--prefix", "a-b").assertStopped(2, "cannot start a name in C");
        sonde("export-model", study, "--as", "c").assertStopped(2, "No model can be fitted");
        sonde("run", study).succeeded();
        sonde("export-model", study, "--as", "c", "-o", study).assertStopped(2, "would replace the study file");
        sonde("export-model", study, "-o", workspace.folder().resolve("no/model.c"))
                .assertStopped(1, "no such folder");
        sonde("predict", study, workspace.write("points.csv", "x\n1\n"), "--curve", "y")
                .assertStopped(2, "not one of the study's curves");
    }
}
