package org.sonde.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sonde.cli.tests.Workspace.assertContains;
import static org.sonde.cli.tests.Workspace.sonde;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sonde.numerics.Points;
import org.sonde.numerics.Seed;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.sampling.Sobol;
import org.sonde.numerics.special.Normal;

/** Derivatives, directions and random solvers, from the study file to the report. */
class KnowledgeTest extends InWorkspace {
    /** The logarithm of y is normal, with a deviation of √0.13. So the probability is Φ(−3). */
    private static final String PRODUCT = """
            inputs:
              - {name: a, law: lognormal, mu: 0, sigma: 0.2}
              - {name: b, law: lognormal, mu: 0, sigma: 0.15}
            outputs: [{name: y, %s}, {name: by_a}, {name: by_b}]
            solver: {type: formula, formulas: {y: a / b^2, by_a: 1 / b^2, by_b: -2 * a / b^3}}
            goal: {type: failure-probability, output: y, above: 2.9495}
            """;

    private static final String GRADIENT = "gradient: {a: by_a, b: by_b}";
    private static final double TRUTH = Normal.cdf(-3);
    private static final String RANDOM = """
            inputs: [{name: x, law: normal, mean: 0, sd: 1}]
            outputs: [{name: y, random: true}, {name: stream}]
            solver:
              type: command
              command: [awk, 'BEGIN {srand(ARGV[1] + 0); print ARGV[2] + sqrt(-2 * log(1 - rand())) * cos(6.283185 * rand()), ARGV[1]}', '{seed}', '{x}']
              read: {y: {field: 1}, stream: {field: 2}}
            goal: %s
            strategy: {initial: 30, budget: 40}
            """;

    private Path study() {
        return workspace.folder().resolve("my.study.yaml");
    }

    private String report() throws IOException {
        sonde("report", study()).succeeded();
        return Files.readString(workspace.folder().resolve("my.report.html"));
    }

    @Test
    void ngspiceGivesItsDerivativesToTheShuntExample() throws IOException {
        Workspace.require("ngspice");
        Answer answer = Answer.of(workspace, workspace.example("shunt")).assertSettledOn(3.93e-4);
        assertTrue(answer.runs() <= 12 && answer.warnings().equals("[]"), answer.json()::toString);
        assertContains(report(), "The solver gives the derivatives of out by RS, R1");
    }

    @Test
    void aDerivativeOfTheWrongSignIsNamedAndDoesNoHarm() throws IOException {
        Answer answer = Answer.of(workspace, PRODUCT.formatted(GRADIENT).replace("-2 * a", "2 * a"))
                .assertSettledOn(TRUTH);
        assertContains(answer.warnings(), "The derivatives of 'y' by b do not agree");
        assertContains(report(), "These are not used: b.");
    }

    @ParameterizedTest
    @ValueSource(strings = {"range: [0.5, 2]", "range: [0.5, 2], scale: log"})
    void derivativesFromATableSharpenThePredictions(String range) throws IOException {
        Points runs = Points.of(Rows.matrix(
                new Sobol(5, 2).uniform(new Seed(1).stream()).rows(), u -> {
                    double a = 0.5 + 1.5 * u[0];
                    double b = 0.5 + 1.5 * u[1];
                    return new double[] {
                        a, b, Math.sin(a + b * b / 2), Math.cos(a + b * b / 2), b * Math.cos(a + b * b / 2)
                    };
                }));
        workspace.table("runs.csv", "a,b,y,by_a,by_b", runs);
        Path points = workspace.write("points.csv", "a,b\n1.2,1.3\n");
        String text =
                "inputs: [{name: a, R}, {name: b, R}]\noutputs: [{name: y, %s}, {name: by_a}, {name: by_b}]\nruns: runs.csv\ngoal: {type: surrogate, output: y}"
                        .replace("R", range);
        double plain = sonde("predict", workspace.study(text.formatted("unit: m")), points)
                .numbers("y_sd")[0];
        Workspace.Outcome told = sonde("predict", workspace.study(text.formatted(GRADIENT)), points);
        assertTrue(5 * told.numbers("y_sd")[0] < plain);
        assertEquals(Math.sin(2.045), told.numbers("y_mean")[0], 4 * told.numbers("y_sd")[0]);
    }

    static Stream<Arguments> goals() {
        return Stream.of(
                Arguments.of("law: lognormal, mu: 0, sigma: 0.2", "type: quantile, output: y, level: 0.99"),
                Arguments.of("range: [0.5, 2]", "type: optimization, minimize: y"),
                Arguments.of("range: [0.5, 2]", "type: surrogate, output: y"),
                Arguments.of(
                        "law: lognormal, mu: 0, sigma: 0.2", "type: calibration, cost: '1 + (y - 1)^2', alpha: 1.05"));
    }

    @ParameterizedTest
    @MethodSource("goals")
    void eachGoalNeedsFewerRunsWithThem(String ofA, String goal) throws IOException {
        String text = PRODUCT.replaceFirst("law: lognormal, mu: 0, sigma: 0.2", ofA)
                .replaceFirst("type: failure.*}", goal + "}")
                .replace("law: lognormal, mu: 0, sigma: 0.15", goal.contains("quantile") ? ofA : "range: [0.8, 1.3]")
                .replace(
                        "y: a / b^2, by_a: 1 / b^2, by_b: -2 * a / b^3",
                        "y: 2 + sin(3 * a) - b * cos(a * b), by_a: 3 * cos(3 * a) + b^2 * sin(a * b), by_b: a * b * sin(a * b) - cos(a * b)")
                .replace("(y - 1)^2", "(y - 1.8)^2");
        Answer plain = Answer.of(workspace, text.formatted("unit: m"));
        Answer told = Answer.of(
                workspace, text.formatted(GRADIENT), "--dir", workspace.folder().resolve("told"));
        assertTrue(told.converged() && told.runs() < plain.runs(), told.runs() + " and " + plain.runs());
        assertEquals(plain.estimate(), told.estimate(), 0.03);
    }

    @Test
    void soIsAnInference() throws IOException {
        workspace.write("test.csv", "y,z\n1.26,2.06\n");
        String text = """
                inputs: [{name: a, range: [0.5, 2]}, {name: b, range: [0.5, 2]}]
                outputs: [{name: y, %s}, {name: z, %s}, {name: ya}, {name: yb}, {name: za}, {name: zb}]
                solver: {type: formula, formulas: {y: a / b^2, z: a + sin(b), ya: 1 / b^2, yb: -2 * a / b^3, za: 1, zb: cos(b)}}
                goal: {type: inference, measurements: test.csv, error: 0.01}
                """;
        Answer plain = Answer.of(workspace, text.formatted("unit: m", "unit: m"));
        Answer told = Answer.of(
                workspace,
                text.formatted("gradient: {a: ya, b: yb}", "gradient: {a: za, b: zb}"),
                "--dir",
                workspace.folder().resolve("told"));
        assertTrue(told.converged() && told.runs() < plain.runs(), told.runs() + " and " + plain.runs());
        assertEquals(
                plain.json().at("/posterior/a/mean").asDouble(),
                told.json().at("/posterior/a/mean").asDouble(),
                2e-3);
    }

    @Test
    void aDakotaDriverIsAskedForItsGradients() throws IOException {
        workspace.script("driver.sh", """
                awk '$2 == "a" {a = $1} $2 == "b" {b = $1} $2 == "ASV_1:y" {asv = $1}
                  END {printf "%.15e y\\n", a / b^2; if (asv == 3) printf "[ %.15e\\n  %.15e]\\n[[ 0 0 0 0 ]]\\n", 1 / b^2, -2 * a / b^3}' $1 > $2""");
        String text = PRODUCT.replaceFirst(
                "outputs:.*\nsolver:.*",
                "outputs: [{name: y}]\nsolver: {type: dakota, command: [./driver.sh], gradients: true}");
        assertEquals("[]", Answer.of(workspace, text).assertSettledOn(TRUTH).warnings());
        Workspace.Outcome runs = sonde("export", study());
        assertEquals(Math.pow(runs.numbers("b")[0], -2), runs.numbers("d(y)/d(a)")[0], 1e-12);
        workspace.script("driver.sh", "echo 1 > $2");
        assertContains(sonde("check", study(), "--try").out(), "0 gradients in brackets", "remove 'gradients'");
    }

    @Test
    void aTrueClaimIsStatedAndAFalseOneIsDropped() throws IOException {
        assertEquals(
                "[]",
                Answer.of(workspace, PRODUCT.formatted("rises-with: [a], falls-with: [b]"))
                        .assertSettledOn(TRUTH)
                        .warnings());
        assertContains(report(), "It is assumed that y never falls as a rises, and never rises as b rises.");
        Answer wrong = Answer.of(
                workspace,
                PRODUCT.formatted("rises-with: [a, b]"),
                "--dir",
                workspace.folder().resolve("false"));
        assertContains(wrong.assertSettledOn(TRUTH).warnings(), "'y' rises with 'b'", "run", "the claim is dropped");
    }

    @Test
    void aRandomSolversScatterCountsInAProbability() throws IOException {
        Answer answer = Answer.of(workspace, RANDOM.formatted("{type: failure-probability, output: y, above: 3}"));
        assertTrue(answer.covers(Normal.cdf(-3 / Math.sqrt(2))), answer.json()::toString);
        assertTrue(answer.json().at("/figures/scatter-share").asDouble() > 0.5);
        assertContains(answer.warnings(), "its law is assumed to be normal");
        Workspace.Outcome runs = sonde("export", study());
        assertTrue(runs.out().startsWith("run,state,x,y,stream,cause"));
        assertEquals(40, Set.copyOf(runs.column("stream")).size());
        assertContains(report(), "The scatter of y at fixed inputs is real");
        assertContains(sonde("verify", study(), "-n", 6).succeeded().out(), "fresh runs");
    }

    @Test
    void andInAQuantile() {
        Answer answer = Answer.of(workspace, RANDOM.formatted("{type: quantile, output: y, level: 0.99}"));
        assertTrue(answer.covers(2.326 * Math.sqrt(2)) && answer.estimate() > 2.8, answer.json()::toString);
    }

    @Test
    void aRunThatIsMadeAgainHasTheSameSeed() throws IOException {
        Path marks = workspace.folder().resolve("seeds");
        workspace.script(
                "solver.sh", "echo $1 >> \"$(dirname \"$0\")/seeds\"; test -e \"$(dirname \"$0\")/works\" && echo 1");
        workspace.study(Workspace.SMALL_STUDY.replaceFirst(
                "solver:.*", "solver: {type: command, command: [./solver.sh, '{seed}'], read: {y: {field: 1}}}"));
        sonde("run", study(), "--budget", 2);
        workspace.write("works", "");
        sonde("run", study(), "--budget", 2, "--retry-failed").succeeded();
        List<String> seeds = Files.readAllLines(marks);
        assertEquals(seeds.subList(0, 2), seeds.subList(2, 4));
        assertNotEquals(seeds.get(0), seeds.get(1));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "gradient: {c: by_a} | 'gradient' names 'c', which is not one of the study's inputs",
                "gradient: {a: by_c} | names 'by_c', which is not another of the study's outputs",
                "gradient: {a: by_a, b: by_a} | 'by_a' is given as two derivatives",
                "rises-with: [a], falls-with: [A] | is said to rise and to fall with 'a'",
                "along: t, random: true | The curve 'y' cannot have 'random'"
            })
    void aMistakeIsRefusedWithItsLine(String keys, String cause) throws IOException {
        sonde("check", workspace.study(PRODUCT.formatted(keys))).assertStopped(2, "my.study.yaml:4", cause);
    }
}
