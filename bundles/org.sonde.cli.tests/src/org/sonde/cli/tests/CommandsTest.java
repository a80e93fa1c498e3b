package org.sonde.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sonde.cli.tests.Workspace.assertContains;
import static org.sonde.cli.tests.Workspace.sonde;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CommandsTest extends InWorkspace {
    @Test
    void runPrintsProgressApartFromAResultInPlainWords() throws IOException {
        Workspace.Outcome outcome = sonde("run", workspace.study(Workspace.SMALL_STUDY + "name: Débit <b>"))
                .succeeded();
        assertContains(
                outcome.out(),
                "Débit <b>\n",
                "Probability that y > 4: 0.022",
                "95% interval: ",
                "about 1 in 44",
                "Converged after");
        assertContains(outcome.err(), "3/100 runs: exploring", "7/100 runs: estimate 0.02");
    }

    @Test
    void statusAndASecondRunRepeatTheResultWithoutNewRuns() throws IOException {
        Path study = workspace.study(Workspace.SMALL_STUDY);
        JsonNode result =
                sonde("run", study, "--json", "--seed", 5, "--budget", 7).json();
        String journal = Files.readString(workspace.journal());
        assertEquals(
                "failure-probability budget 7 0",
                Stream.of("goal", "stopped", "runs", "failed")
                        .map(key -> result.get(key).asText())
                        .collect(Collectors.joining(" ")));
        assertEquals(List.of("6", "7"), result.get("history").findValuesAsText("runs"));
        assertEquals(result.get("estimate"), result.at("/history/1/estimate"));
        assertEquals(result, sonde("status", study, "--json").json());
        assertEquals(
                result,
                sonde("run", study, "--json", "--seed", 5, "--budget", 7).json());
        assertEquals(journal, Files.readString(workspace.journal()));
    }

    @Test
    void statusBeforeAnyRunHasNoEstimateAndWritesNothing() throws IOException {
        JsonNode status = sonde("status", workspace.study(Workspace.SMALL_STUDY), "--json")
                .json();
        assertTrue(status.get("estimate").isNull() && status.get("stopped").isNull());
        assertFalse(Files.exists(workspace.state()));
    }

    @Test
    void stopAtBudgetSpendsItAll() throws IOException {
        JsonNode result = sonde(
                        "run",
                        workspace.study(Workspace.SMALL_STUDY + "strategy: {budget: 16, initial: 4, stop: budget}"),
                        "--json")
                .json();
        assertEquals(16, result.get("runs").asInt());
        assertEquals(13, result.get("history").size());
        assertEquals("budget", result.get("stopped").asText());
    }

    @Test
    void anExportServesAsTheRunsOfAnotherStudy() throws IOException {
        String failing = Workspace.SMALL_STUDY.replace("x + x^3 / 4", "if(x < -3, 0/0, x + x^3 / 4)");
        Path study = workspace.study(failing);
        sonde("run", study, "--budget", 7).succeeded();
        String table = sonde("export", study).succeeded().out();
        assertContains(table, "run,state,x,y,cause\n", ",failed,", ",,The formula for 'y' gives NaN.\n");
        workspace.write("runs.csv", table);
        Path other = workspace.write("other.study.yaml", failing + "runs: runs.csv");
        assertEquals(table, sonde("export", other).out());

        assertEquals(
                8,
                sonde("run", other, "--json", "--budget", 8).json().get("runs").asInt());
        assertTrue(sonde("export", other).out().startsWith(table));
        assertEquals(8, sonde("export", other, "--json").json().get("rows").size());
    }

    @Test
    void predictUsesTheJournalAndNeedsNoSolver() throws IOException {
        sonde("run", workspace.study(Workspace.SMALL_STUDY)).succeeded();
        Path study = workspace.study(Workspace.SMALL_STUDY.replaceFirst(
                "solver: .*", "solver: {type: command, command: [absent], read: {y: {regex: (.)}}}"));
        Workspace.Outcome predicted = sonde("predict", study, workspace.write("points.csv", "note,x\nfirst,2\n"));
        assertEquals("x,y_mean,y_sd", predicted.out().lines().findFirst().orElseThrow());
        assertEquals(4, predicted.numbers("y_mean")[0], 0.01);
        sonde("predict", study, workspace.write("bad.csv", "x\n1\n\nhigh\n")).assertStopped(2, "bad.csv:4:", "'high'");
        sonde("predict", study, workspace.write("bad.csv", "z\n1\n")).assertStopped(2, "bad.csv:1:", "no column 'x'");
    }

    @Test
    void predictWithoutRunsSaysWhatIsMissing() throws IOException {
        sonde("predict", workspace.study(Workspace.SMALL_STUDY), workspace.write("points.csv", "x\n2\n"))
                .assertStopped(2, "No model can be fitted", "Run the study");
    }

    /** User case 1. */
    @Test
    void repeatedRunsFitWithOneNoteAndClashingOnesAreNamed() throws IOException {
        String text = Workspace.SMALL_STUDY
                        .replace("law: normal, mean: 0, sd: 1", "law: uniform, range: [0, 1]")
                        .replace("x + x^3 / 4", "x^2")
                        .replace("above: 4", "above: 0.81")
                + "runs: runs.csv\n";
        Path study = workspace.study(text);
        Path points = workspace.write("points.csv", "x\n0.5\n0.75\n");
        workspace.write("runs.csv", "x,y\n0,0\n0.5,0.25\n0.5,0.25\n0.500000000001,0.250000000001\n1,1\n");
        Workspace.Outcome predicted = sonde("predict", study, points);
        assertEquals(0.25, predicted.numbers("y_mean")[0], 1e-6);
        assertEquals(0.5625, predicted.numbers("y_mean")[1], 3 * predicted.numbers("y_sd")[1]);
        assertEquals(
                1,
                predicted.err().lines().filter(line -> line.contains("jitter")).count());
        Workspace.Outcome run = sonde("run", study).succeeded();
        assertContains(run.out(), "Converged", "about 1 in 10");
        assertEquals(
                1,
                (run.out() + run.err())
                        .lines()
                        .filter(line -> line.contains("jitter"))
                        .count());

        workspace.write("runs.csv", "x,y\n0,0\n0.5,0.25\n0.5,0.35\n1,1\n");
        sonde("run", study).assertStopped(2, "runs.csv:4:", "lines 3 and 4", "0.25", "0.35", "noise");
        Path noisy = workspace.write("noisy.study.yaml", text + "model: {noise: estimate}");
        assertEquals(0.3, sonde("predict", noisy, points).numbers("y_mean")[0], 0.1);
    }

    @Test
    void listShowsBuiltInAndThirdPartyContributionsAlike() throws IOException {
        JsonNode list = sonde("list", "--json").json();
        assertTrue(list.findValuesAsText("id")
                .containsAll(List.of(
                        "failure-probability",
                        "sur-j1",
                        "sur-j4",
                        "matern52",
                        "formula",
                        "command",
                        "local",
                        "tensor_matern52")));
        Workspace.Outcome text = sonde("list").succeeded();
        assertContains(text.out(), "prune (a whole number from 1 to 100000; default 500)", "regex (text)");
        assertContains(text.err(), "'unloadable' cannot be loaded");
    }

    @Test
    void aStudyMayBeJsonOrCarryAByteOrderMark() throws IOException {
        String json = """
                {
                \t"inputs": [{"name": "x", "law": "normal", "mean": 0, "sd": 1e-7}],
                \t"outputs": [{"name": "y"}],
                \t"goal": {"type": "failure-probability", "output": "y", "above": 4}
                }""";
        for (Charset charset : List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16LE)) {
            Path study = Files.write(workspace.study(""), ("\uFEFF" + json).getBytes(charset));
            assertEquals(
                    "x", sonde("check", study, "--json").json().at("/inputs/0").asText());
        }
    }
}
