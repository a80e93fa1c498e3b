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
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The command adapter and the local launcher, on real processes. */
class CommandSolverTest extends InWorkspace {
    private Path study(String script, String solverKeys) throws IOException {
        Workspace.require("awk");
        workspace.write("in.tmpl", "{x}\n");
        workspace.script("solve", script);
        return workspace.study(Workspace.SMALL_STUDY.replaceFirst("solver: .*\n", "") + """
                solver:
                  type: command
                  command: [./solve]
                  templates: {in.txt: in.tmpl}
                  read: {y: {regex: 'y = (\\S+)'}}
                """ + solverKeys);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            echo y = 1; echo diverged >&2; exit 3 | exit code 3, saying 'diverged'
            echo y = NaN                          | 'NaN', which is not a finite number
            echo 'y = ********'                   | line 1: 'y = ********'
            true                                  | No line of standard output
            """)
    void aRunThatFailsIsRecordedWithItsCauseAndTheStudyGoesOn(String failure, String cause) throws IOException {
        Path study = study(
                "if awk '{exit !($1 < -3)}' in.txt; then " + failure
                        + "; else echo y = $(awk '{print 2 * $1}' in.txt); fi",
                "");
        JsonNode result = sonde("run", study, "--json").json();
        assertEquals(
                Arrays.stream(sonde("export", study).numbers("x"))
                        .filter(x -> x < -3)
                        .count(),
                result.get("failed").asLong());
        assertEquals(0.02275, result.get("estimate").asDouble(), 0.001);
        assertContains(sonde("export", study).out(), cause);
    }

    @Test
    void aCopiedFileThatChangesMidStudyStopsItAndOldAnswersSaySo() throws IOException {
        workspace.write("factor", "1");
        Path study = study(
                "echo y = $(cat in.txt); case $PWD in */0002) touch ../../../factor;; */0003) echo 10 > ../../../factor;; esac",
                "  files: [factor]");
        sonde("run", study).assertStopped(1, "factor has changed since the study started");
        assertEquals(
                List.of("done", "done", "done", "pending"),
                sonde("export", study).column("state"));
        assertContains(
                sonde("status", study).succeeded().out(), "Warning: The solver, or one of its files, has changed");
    }

    @Test
    void aShellsOperatorInTheCommandIsPointedOut() throws IOException {
        Path study = study("true", "");
        Files.writeString(study, Files.readString(study).replace("[./solve]", "[./solve, '>', out.txt]"));
        assertContains(sonde("check", study).succeeded().err(), "'>' reaches the program as an argument");
    }

    @Test
    void aTimeoutEndsTheSolverAndItsChildren() throws IOException, InterruptedException {
        Workspace.Outcome trial = sonde("check", "--try", study("(sleep 1; touch survived) & wait", "  timeout: 0.3s"));
        assertEquals(1, trial.code());
        assertContains(trial.out(), "timeout of 0.3 s");
        Thread.sleep(1200);
        assertTrue(Files.exists(workspace.state().resolve("trial/in.txt")));
        assertFalse(Files.exists(workspace.state().resolve("trial/survived")));
    }

    @Test
    void eachRunStartsInACleanFolderWithItsCopies() throws IOException {
        workspace.write("mesh/part one.txt", "{kept}");
        Path study = study(
                "test ! -e mark && touch mark && grep -q '{kept}' 'mesh/part one.txt' && echo y = $(cat in.txt)",
                "  files: [mesh]");
        assertEquals(
                0,
                sonde("run", study, "--json", "--budget", 3)
                        .json()
                        .get("failed")
                        .asInt());
        assertTrue(Files.exists(workspace.state().resolve("runs/0003/mark")));
    }

    @Test
    void argumentsReachTheProcessAsTheyWereWritten() throws IOException {
        Path study = study("printf '%s\\n' \"$@\" > arguments; echo y = 1", "");
        workspace.study(
                Files.readString(study).replace("[./solve]", "[./solve, 'a b; touch hacked', '$(id) *', '-x={x+1}']"));
        assertEquals(
                1,
                sonde("check", "--try", "--json", study)
                        .json()
                        .at("/trial/outputs/y")
                        .asDouble());
        assertEquals(
                List.of("a b; touch hacked", "$(id) *", "-x=1.0"),
                Files.readAllLines(workspace.state().resolve("trial/arguments")));
        assertFalse(Files.exists(workspace.journal()));
    }

    @Test
    void theModelLearnsTheValueThatWasWritten() throws IOException {
        Path study = study("echo y = $(cat in.txt)", "  field-width: 8");
        sonde("run", study, "--budget", 4).succeeded();
        assertEquals(sonde("export", study).column("x"), sonde("export", study).column("y"));
    }

    @Test
    void aTrialShowsWhatWasWrittenAndRead() throws IOException {
        assertContains(
                sonde("check", "--try", study("echo; echo y = 1.5D+01", ""))
                        .succeeded()
                        .out(),
                "Wrote in.txt",
                "line 1: '0.0'",
                "line 2: 'y = 1.5D+01'",
                "y = 15");
    }

    @Test
    void anInputThatNeverReachesTheSolverIsPointedOut() throws IOException {
        Path study = study("echo y = 1", "");
        workspace.write("in.tmpl", "x\n");
        assertContains(sonde("check", study).succeeded().err(), "'x' never reaches the solver");
    }

    @Test
    void aSolverThatNeverWorksStopsTheStudyUntilItIsFixed() throws IOException {
        Path study = study("echo z = $(awk '{print 2 * $1}' in.txt)", "");
        sonde("run", study).assertStopped(1, "Every run has failed, 6 in all", "matches the regex", "check --try");
        workspace.study(Files.readString(study).replace("'y = ", "'z = "));
        JsonNode result = sonde("run", study, "--json").json();
        assertEquals("converged", result.get("stopped").asText());
        assertEquals(0, result.get("failed").asInt());
    }

    @Test
    void parallelRunsGoAtOnce() throws IOException {
        // Each run waits until three have started, so one at a time would time out.
        Path study = study(
                "until [ $(ls .. | wc -l) -ge 3 ]; do sleep 0.05; done; echo y = $(awk '{print 2 * $1}' in.txt)",
                "  timeout: 20s\nlauncher: {type: local, parallel: 3}");
        JsonNode result = sonde("run", study, "--json").json();
        assertEquals(0, result.get("failed").asInt());
        assertEquals(0.02275, result.get("estimate").asDouble(), 0.001);
    }
}
