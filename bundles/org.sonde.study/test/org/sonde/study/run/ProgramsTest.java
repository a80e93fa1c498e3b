package org.sonde.study.run;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sonde.design.Run;
import org.sonde.design.engine.Result;
import org.sonde.study.InStudyFolder;
import org.sonde.study.RunExecutor;
import org.sonde.study.file.Checked;
import org.sonde.study.file.Overrides;

/** Whole runs of real processes: what says that they have succeeded, their steps, and their files. */
@Timeout(60)
class ProgramsTest extends InStudyFolder {
    private static final String STEPS = """
            steps:
                - {name: mesh, command: [sh, -c, 'echo mesh >> ../count; echo {x} > mesh.txt; echo "nodes = 7"']}
                - {name: solve, command: [./solve.sh], %s}
                - {name: post, command: [sh, -c, 'echo "y = $(cat result)"']}
              read: {y: {anchor: 'y ='}}
            """;

    private void solver(String keys) throws IOException {
        writeStudy(WITHOUT_SOLVER.replace("mean: 0", "mean: 2") + "solver:\n  "
                + (keys.contains("type:") ? "" : "type: command\n  ") + keys);
    }

    private Path trialFolder() {
        return folder.resolve("trial");
    }

    private RunExecutor executor() {
        return Checked.of(study(), true).executor().orElseThrow();
    }

    /** One run at x = 2. */
    private Run trial() throws InterruptedException {
        return executor().runOnce(Run.pending(1, new double[] {2}), trialFolder());
    }

    private void assertGives(double value) throws InterruptedException {
        Run run = trial();
        assertArrayEquals(new double[] {value}, run.outputs(), run.cause());
    }

    private String doubts() {
        return executor().account(new double[] {2}, trialFolder()).doubts().toString();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            exit 8                  | {exit-codes: [0, 8]}            | ""
            exit 8                  | {}                              | exit code 8
            exit 0                  | {exit-codes: 1}                 | exit code 0
            echo NOT CONVERGED >&2  | {forbid: [NaN, NOT CONVERGED]}  | sonde.stderr, line 1: 'NOT CONVERGED'
            echo Job finished       | {require: Job finished}         | ""
            echo Job started        | {require: Job finished}         | did not write 'Job finished'
            echo done > job.sta     | {require: done, file: '*.sta'}  | ""
            echo done               | {require: done, file: job.sta}  | did not write 'done' to job.sta
            """)
    void exitCodesAndTextsSayWhetherARunSucceeded(String ending, String success, String cause) throws Exception {
        writeScript("solve.sh", "echo y = $1; " + ending);
        solver("command: [./solve.sh, '{x}']\n  success: " + success + "\n  read: {y: {anchor: y}}");
        Run run = trial();
        assertEquals(cause.isEmpty(), run.state() == Run.State.DONE, run.cause());
        assertContains(run.cause(), cause);
    }

    @Test
    void aTrialPointsOutAnAlarmAnExitCodeAndOtherLines() throws Exception {
        solver("command: [sh, -c, 'echo y = 1; echo y = {x}; echo NOT CONVERGED; exit 8']\n  read: {y: {anchor: y}}");
        trial();
        assertContains(doubts(), "Other lines match", "'y = 1'", "exit-codes: [0, 8]", "as 'forbid'");
    }

    @ParameterizedTest
    @ValueSource(strings = {"sh", "setsid env -i /bin/sh"})
    void aResultIsNotReadWhileAChildIsWritingIt(String shell) throws Exception {
        require("setsid");
        writeScript(
                "solve.sh",
                "echo y = 1 > out; " + shell + " -c '/bin/sleep 0.4; echo y = 200 >> out' >/dev/null 2>&1 &");
        solver("command: [./solve.sh, '{x}']\n  read: {y: {file: out, anchor: y}}");
        assertGives(200);
    }

    @Test
    void aDaemonHoldsNeitherTheRunNorItsTimeoutAndALateWriteIsReported() throws Exception {
        writeScript(
                "solve.sh",
                "echo y = 1 > out; (until [ -e ../../../go ]; do echo >> daemon.log; sleep 0.3; done; echo y = 2 >> out; touch ../../../gone) &");
        solver(
                "command: [./solve.sh, '{x}']\n  timeout: 0.5s\n  success: {quiet: 0.8s}\n  read: {y: {file: out, anchor: y}}");
        try {
            assertEquals(
                    List.of(),
                    runWithBudget(1).warnings().stream()
                            .filter(warning -> warning.contains("--reread"))
                            .toList());
            assertEquals(List.of(1.0), outputs(0));
            assertContains(notes.toString(), "The command left process");
        } finally {
            write("go", "");
        }
        while (!Files.exists(folder.resolve("gone"))) {
            Thread.sleep(20);
        }
        assertContains(status().warnings().toString(), "The result files of run 1 have changed");
    }

    @Test
    void anIdleProcessThatGoesOnWritingLosesTheRun() throws Exception {
        writeScript(
                "solve.sh",
                "(i=0; while [ $i -lt 30 ] && [ ! -e stop ]; do i=$((i + 1)); echo y = $i; sleep 0.15; done) &");
        solver("command: [./solve.sh, '{x}']\n  success: {quiet: 0.3s}\n  read: {y: {anchor: y}}");
        Run run = trial();
        write("trial/stop", "");
        // On a busy machine the writer may end first. Its last value is then right.
        assertTrue(run.cause().contains("still writing") || run.outputs()[0] == 30, run::toString);
    }

    @ParameterizedTest
    @ValueSource(strings = {"./case/Allrun", "sh, case/Allrun", "\"%s/case/Allrun\"", "sh, \"%s/case/Allrun\""})
    void theProgramThatRunsIsTheCopy(String command) throws Exception {
        writeScript("case/Allrun", "cd \"${0%/*}\" && tee log < 0/U");
        write("case/0/U", "y = 5");
        write("U.tmpl", "y = {x}");
        solver("command: [" + command.formatted(folder)
                + "]\n  files: [case]\n  templates: {case/0/U: U.tmpl}\n  read: {y: {anchor: y}}");
        assertGives(2);
        assertFalse(Files.exists(folder.resolve("case/log")));
    }

    @Test
    void anOldTimeStepInACopiedCaseIsNotTakenForTheResult() throws Exception {
        write("case/999/p", "5");
        solver(
                "command: [sh, -c, 'mkdir case/347; echo {x} > case/347/p']\n  files: [case]\n  read: {y: {file: 'case/*/p', field: 1}}");
        assertGives(2);
    }

    @Test
    void aScriptWithWindowsLineEndsIsRefusedBeforeAnyRun() throws IOException {
        assertTrue(write("drv.sh", "#!/bin/sh\r\necho y = 1\r\n").toFile().setExecutable(true));
        solver("command: [./drv.sh, '{x}']\n  read: {y: {anchor: y}}");
        assertBadInput(this::executor, "drv.sh:1:", "as Windows writes it");
    }

    @Test
    void stepsHaveTheirLogsEnvironmentAndInput() throws Exception {
        write("answers.txt", "3\n");
        writeScript("solve.sh", "read n; echo \"$A $B\"; echo $n$THREADS > result");
        solver(STEPS.formatted("stdin: answers.txt, environment: {B: '{x:%.1f}'}")
                + "  environment: {THREADS: 4, A: '$HOME; *', B: none}");
        assertGives(34);
        assertEquals("$HOME; * 2.0\n", Files.readString(trialFolder().resolve("sonde.solve.stdout")));
        assertEquals("nodes = 7\n", Files.readString(trialFolder().resolve("sonde.mesh.stdout")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            echo no mesh >&2; exit 3 | timeout: 1h            | exit code 3, saying 'no mesh'
            sleep 600                | timeout: 0.2s          | timeout of 0.2 s
            echo ERROR               | success: {forbid: ERR} | sonde.solve.stdout, line 1
            """)
    void aFailureNamesItsStepAndEndsTheRun(String script, String keys, String cause) throws Exception {
        writeScript("solve.sh", script);
        solver(STEPS.formatted(keys));
        assertContains(trial().cause(), "Step 'solve' failed", cause);
        assertFalse(Files.exists(trialFolder().resolve("sonde.post.stdout")));
    }

    @ParameterizedTest
    @CsvSource({"true, 1", "echo 9 >> mesh.txt, 2"})
    void aLostStepStartsAgainFromTheFilesOfTheStepBefore(String damage, int meshes) throws Exception {
        writeScript(
                "solve.sh", "cat mesh.txt >> result; [ -e ../once ] || { touch ../once; " + damage + "; exit 75; }");
        solver(STEPS.formatted("timeout: 1h"));
        runWithBudget(1);
        assertEquals(inputs(0), outputs(0));
        assertEquals(meshes, Files.readAllLines(state().resolve("runs/count")).size());
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aStopDoesNotRepeatAFinishedStep(boolean solversEnd) throws Exception {
        writeScript("solve.sh", "echo solve >> ../count; until [ -e ../go ]; do sleep 0.02; done; cp mesh.txt result");
        solver(STEPS.formatted("timeout: 1h"));
        Runner runner = new Runner(study(), new Overrides(Optional.empty(), Optional.of(1)), state(), progress());
        Path count = state().resolve("runs/count");
        FutureTask<Result> first = new FutureTask<>(() -> runner.run(Set.of()));
        new Thread(first).start();
        while (!Files.exists(count) || Files.readAllLines(count).size() < 2) {
            Thread.sleep(10);
        }
        (solversEnd ? (Runnable) runner::cancel : (Runnable) runner::detach).run();
        first.get();
        write("my.sonde/runs/go", "");
        runWithBudget(1);
        assertEquals(inputs(0), outputs(0));
        assertEquals(
                solversEnd ? List.of("mesh", "solve", "solve") : List.of("mesh", "solve"), Files.readAllLines(count));
    }

    /** User cases 21 to 24 and 27. */
    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
            cat sub/value > $2                          ¦ ``                          ¦ ``
            helper > $2                                 ¦ ``                          ¦ ``
            echo 7 > $2; grep ERROR $1 && echo FAIL >$2 ¦ ``                          ¦ ``
            [ $# = 2 ] && [ -s $2 ] && echo 7 > $1      ¦ `, '{RESULTS}', '{PARAMETERS}'` ¦ ``
            echo 7 > $2; exit 255                       ¦ ``                          ¦ exit code 255
            : > $2; echo no licence file >&2            ¦ ``                          ¦ standard error says 'no licence file'
            """)
    void aDakotaDriverRunsAsItDoesThere(String driver, String arguments, String cause) throws Exception {
        writeScript("driver.sh", driver);
        writeScript("helper", "echo 7");
        write("templatedir/sub/value", "7");
        solver("type: dakota\n  command: [driver.sh" + arguments + "]\n  files: ['templatedir/*']");
        Run run = trial();
        assertArrayEquals(cause.isEmpty() ? new double[] {7} : new double[0], run.outputs(), run.cause());
        assertContains(run.cause(), cause);
    }

    @Test
    void onlyTheKeptFilesAndTheLogsStayAndNoLinkIsFollowed() throws Exception {
        write("shared/data", "mine");
        writeScript("solve.sh", "mkdir a b; touch a/big a/small.dat b/big; ln -s ../../../shared link; echo y = $1");
        solver("command: [./solve.sh, '{x}']\n  keep: ['*.dat']\n  read: {y: {anchor: y}}");
        runWithBudget(1);
        Path run = state().resolve("runs/0001");
        try (Stream<Path> files = Files.walk(run)) {
            assertEquals(
                    List.of("", "a", "a/small.dat", "sonde.stderr", "sonde.stdout"),
                    files.map(file -> run.relativize(file).toString())
                            .filter(name -> !name.startsWith(".sonde"))
                            .sorted()
                            .toList());
        }
        assertTrue(Files.exists(folder.resolve("shared/data")));
    }
}
