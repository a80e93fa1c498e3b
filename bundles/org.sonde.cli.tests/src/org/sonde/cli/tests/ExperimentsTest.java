package org.sonde.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sonde.cli.tests.Workspace.assertContains;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sonde.numerics.RandomStream;
import org.sonde.numerics.Seed;
import org.sonde.numerics.dense.Rows;

/** Inference from a campaign: several tests, loops, and errors as they are. The exact values come from quadrature. */
class ExperimentsTest extends InWorkspace {
    private static final String LINES = """
            inputs: [{name: a, range: [0, 4]}, {name: b, range: [-2, 2]}, {name: load, value: 1}]
            outputs: [{name: y, along: t}]
            solver: {type: formula, formulas: {y: a * load * t + b}, grid: {range: [0, 4], points: 5}}
            goal: {type: inference, measurements: test.csv, error: 0.1}
            """;

    /** For a = 2 and b = 1, exactly. */
    private static final String TESTS = "load,t,y\n2,0,1\n2,1,5\n2,2,9\n3,0,1\n3,1,7\n";

    private Answer userCase(String name) throws IOException {
        Path folder = Workspace.ROOT
                .resolve("bundles/org.sonde.cli.tests/fixtures/experiments")
                .resolve(name);
        workspace.write("test.csv", Files.readString(folder.resolve("test.csv")));
        Answer answer = Answer.of(workspace, Files.readString(folder.resolve("a.study.yaml")));
        assertTrue(answer.converged() && answer.json().get("fits").asBoolean(), answer.json()::toString);
        return answer;
    }

    private static void assertPosterior(Answer answer, String name, double mean, double sd) {
        assertEquals(mean, answer.json().at("/posterior/" + name + "/mean").asDouble(), 0.2 * sd);
        assertEquals(sd, answer.json().at("/posterior/" + name + "/sd").asDouble(), 0.1 * sd);
    }

    private Answer run(String study, String data) throws IOException {
        workspace.write("test.csv", data);
        return Answer.of(workspace, study);
    }

    @Test
    void testsAtThreeLoadsShareTheirParametersAndEachHasItsChart() throws IOException {
        Answer answer = userCase("tests-at-three-loads");
        assertPosterior(answer, "E", 20.042, 0.096);
        assertPosterior(answer, "tau", 3.968, 0.172);
        Path study = workspace.folder().resolve("my.study.yaml");
        Workspace.sonde("report", study).succeeded();
        assertContains(
                Files.readString(workspace.folder().resolve("my.report.html")),
                "value 1000; in the runs 500, 1000, 2000",
                "Measured and fitted sag at load = 500",
                "Residuals of sag at load = 2000");
        assertContains(Workspace.sonde("verify", study, "-n", 6).succeeded().out(), "agrees");
    }

    @Test
    void aShareIsOfTheTrueValueAndCanBeEstimated() throws IOException {
        assertPosterior(userCase("error-as-a-share"), "start", 100.8, 2.1);
        Answer estimated = Answer.of(
                workspace,
                Files.readString(workspace.folder().resolve("my.study.yaml")).replace("15%", "estimate%"));
        assertEquals(0.15, estimated.json().at("/details/fit/0/share").asDouble(), 0.015);
        assertEquals(100.8, estimated.estimate(), 0.5);
    }

    @Test
    void aCoarsePrintStepIsCountedAndNamed() throws IOException {
        Answer answer = userCase("coarse-print-step");
        assertTrue(answer.covers(79.46) && answer.upper() - answer.lower() < 3);
        assertContains(answer.warnings(), "print more often");
    }

    @Test
    void aBadReadingIsNamedAndHasLittleWeightUnlessItIsKept() throws IOException {
        Answer answer = userCase("one-bad-reading");
        assertPosterior(answer, "start", 49.56, 0.43);
        assertEquals(List.of("3"), answer.json().at("/details/outliers").findValuesAsText("row"));
        assertContains(answer.warnings(), "on line 3");
        Answer kept = Answer.of(
                workspace,
                Files.readString(workspace.folder().resolve("my.study.yaml"))
                        .replace("estimate", "estimate, outliers: keep"));
        assertTrue(kept.estimate() < 40 && !kept.json().get("details").has("outliers"));
    }

    /** Least squares on the products 0, 2, 4, 0 and 3 gives a the deviation 0.1 / √12.8. */
    @Test
    void runsAreMadeAtTheTestsSettingsAloneAndServeAsATable() throws IOException {
        assertPosterior(run(LINES, TESTS), "a", 2, 0.1 / Math.sqrt(12.8));
        assertEquals(
                Set.of(2.0, 3.0),
                Set.copyOf(Rows.boxed(
                        Workspace.sonde("export", workspace.study(LINES)).numbers("load"))));

        Workspace other = new Workspace(Files.createDirectory(workspace.folder().resolve("other")));
        other.write("test.csv", "load,y\n2,4\n3,6\n");
        other.write(
                "runs.csv",
                IntStream.range(0, 12)
                        .mapToObj(k -> k / 3.0 + "," + (2 + k % 2) + "," + k / 3.0 * (2 + k % 2))
                        .collect(Collectors.joining("\n", "a,load,y\n", "\n")));
        Path table = other.study("""
                inputs: [{name: a, range: [0, 4]}, {name: load, value: 1}]
                outputs: [{name: y}]
                runs: runs.csv
                goal: {type: inference, measurements: test.csv, error: 0.1}
                """);
        assertPosterior(new Answer(Workspace.sonde("status", table, "--json").json()), "a", 2, 0.1 / Math.sqrt(13));
    }

    @Test
    void oneTestMayHaveAnotherSettingThanTheConstant() throws IOException {
        assertPosterior(run(LINES, "load,t,y\n2,0,1\n2,1,5\n2,2,9\n"), "a", 2, 0.1 / Math.sqrt(8));
    }

    /** The jump lies near the posterior, and the crashes begin at other values in each test. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            + 3 * (a > 2.4)             | ''
            + 0 * sqrt(a - load / 2)    | ''
            + (h - 1) * a / 10          | 'fidelity: {name: h, levels: [{value: 2, cost: 1}, {value: 1, cost: 20}]}'
            """)
    void jumpsCrashesAndLevelsLeaveThePosteriorAsItIs(String term, String more) throws IOException {
        assertPosterior(
                run(LINES.replace("a * load * t + b", "'a * load * t + b " + term + "'") + more, TESTS),
                "a",
                2,
                0.1 / Math.sqrt(12.8));
    }

    /** The response is 2 load + 1, with a deviation of 0.4 from the load and of 0.05 from the parameters. */
    @Test
    void aSettingMayHaveALawInAnotherQuestion() throws IOException {
        JsonNode all = run("""
                inputs: [{name: a, range: [0, 4]}, {name: b, range: [-2, 2]}, {name: load, law: normal, mean: 2, sd: 0.2}]
                outputs: [{name: y}]
                solver: {type: formula, formulas: {y: a * load + b}}
                questions:
                  fit: {type: inference, measurements: test.csv, error: 0.1, at: {load: 2}}
                  risk: {type: failure-probability, output: y, above: 6, at: fit}
                """, "load,y\n1.5,4\n2,5\n2.5,6\n2,5\n").json();
        assertPosterior(new Answer(all.at("/questions/fit")), "a", 2, 0.1 / Math.sqrt(0.5));
        assertEquals(0.0073, all.at("/questions/risk/estimate").asDouble(), 0.001);
    }

    @Test
    void aSolverThatLacksATermIsOfferedADiscrepancyWhichHoldsTheTruth() throws IOException {
        RandomStream random = new Seed(1).stream();
        Campaign exact = Campaign.of("a * t", 4, 30, new double[] {0.2, 1.2}).drawn("a * t / (1 + t / 20)", random);
        Campaign campaign = exact.with(truth -> truth + 0.01 * random.normals(1)[0]);
        Answer plain = Answer.of(workspace, campaign.study(workspace, "error: 0.01", 40));
        assertEquals(0, campaign.held(plain));
        assertContains(plain.warnings(), "No parameters fit", "add 'discrepancy: true'");

        Path study = workspace.study(campaign.study(workspace, "error: 0.01, discrepancy: true", 40));
        Answer wider = new Answer(Workspace.sonde("run", study, "--json").json());
        assertEquals(1, campaign.held(wider));
        assertTrue(wider.json().get("fits").asBoolean());
        Workspace.sonde("report", study).succeeded();
        assertContains(Files.readString(workspace.folder().resolve("my.report.html")), "What the solver lacks in y");
    }

    /** Only the part of the curve after t = 3 depends on b, and only under the greater load. */
    @Test
    void theResultSaysWhereToMeasureNext() throws IOException {
        Answer answer = run(
                LINES.replace("+ b}", "+ b * (load - 2) * (t > 3)}")
                        .replace("points: 5", "points: 41")
                        .replace("{y: a", "{y: 'a")
                        .replace("3)}", "3)'}"),
                "load,t,y\n2,1,4\n2,2,8\n3,1,6\n3,2,12\n");
        JsonNode next = answer.json().at("/details/next-measurements/0");
        assertEquals(
                "b 3.0",
                next.get("input").asText() + " " + next.at("/inputs/load").asDouble());
        assertTrue(next.get("from").asDouble() > 2.5 && next.get("gain").asDouble() > 0.9, next::toString);
        assertContains(answer.warnings(), "To learn most about 'b', measure 'y' at load = 3, where t goes from ");
    }

    /** Straight steps lose this valley, whose length is 100,000 times its width. */
    @Test
    void aNarrowCurvedValleyIsSampledAlongItsWholeLength() throws IOException {
        Campaign campaign = new Campaign(
                Map.of("a", List.of(1.0, 4.0), "b", List.of(1.0, 4.0)),
                new double[] {2, 2},
                "a * b * t",
                new double[] {1, 2},
                new double[] {4, 8});
        Answer answer = Answer.of(workspace, campaign.study(workspace, "error: 0.0002", 40));
        // On the ridge a b = 4, the density of a is 1 / a.
        assertPosterior(answer, "a", 3 / Math.log(4), Math.sqrt(7.5 / Math.log(4) - Math.pow(3 / Math.log(4), 2)));
    }

    @Test
    void theHardeningExampleFindsItsSteelFromLoopsThroughCalculix() throws IOException {
        Workspace.require("ccx");
        Files.copy(
                Workspace.ROOT.resolve("examples/hardening/tests.csv"),
                workspace.folder().resolve("tests.csv"));
        Answer answer = Answer.of(workspace, workspace.example("hardening"));
        assertTrue(answer.converged()
                && answer.runs() <= 80
                && answer.json().get("fits").asBoolean());
        Map.of("E", 205_000, "yield", 310, "gain", 120, "rate", 18).forEach((name, truth) -> {
            JsonNode found = answer.json().get("posterior").get(name);
            assertEquals(
                    truth,
                    found.get("mean").asDouble(),
                    Math.min(0.1 * truth, 3 * found.get("sd").asDouble()));
        });
    }

    @Test
    void mistakesInACampaignAreNamed() throws IOException {
        workspace.write("test.csv", TESTS + ",2,13\n");
        assertContains(
                Workspace.sonde("check", workspace.study(LINES)).err(),
                "test.csv:7",
                "Write the test's setting in each of its rows.");
        workspace.write(
                "test.csv",
                IntStream.range(0, 50).mapToObj(k -> k + ",1,2").collect(Collectors.joining("\n", "load,t,y\n", "\n")));
        assertContains(
                Workspace.sonde("check", workspace.study(LINES)).err(),
                "test.csv:42",
                "more than 40 different settings of load");
        workspace.write("test.csv", TESTS);
        Workspace.Outcome ranged =
                Workspace.sonde("check", workspace.study(LINES.replace("value: 1", "range: [1, 3]")));
        assertContains(ranged.out() + ranged.err(), "The column 'load' is not used", "give the input 'load' a 'value'");
        workspace.write("test.csv", "t,y\n1,3\n1,3.1\n");
        assertContains(
                Workspace.sonde("check", workspace.study(LINES.replace("0.1}", "0.1, discrepancy: true}")))
                        .err(),
                "cannot tell a discrepancy");
        assertContains(
                Workspace.sonde("check", workspace.study(LINES.replace("along: t", "loops: true")))
                        .err(),
                "has 'loops', and is not a curve");
    }
}
