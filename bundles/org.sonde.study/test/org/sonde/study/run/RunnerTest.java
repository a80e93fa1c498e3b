package org.sonde.study.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sonde.design.Run;
import org.sonde.design.engine.Result;
import org.sonde.design.engine.Stop;
import org.sonde.study.InStudyFolder;

/** Whole studies whose solver is a real process. */
class RunnerTest extends InStudyFolder {
    private void writeStudy(String script, String solverKeys) throws IOException {
        require("awk");
        write("in.tmpl", "{x}\n");
        writeScript("solve", script);
        writeStudy(WITHOUT_SOLVER + """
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
    void aRunThatFailsIsRecordedWithItsCauseAndTheStudyGoesOn(String failure, String cause) throws Exception {
        writeStudy(
                "if awk '{exit !($1 < -3)}' in.txt; then " + failure
                        + "; else echo y = $(awk '{print 2 * $1}' in.txt); fi",
                "strategy: {budget: 9}");
        Result result = run();
        assertEquals(inputs(0).stream().filter(x -> x < -3).count(), result.failed());
        assertEquals(0.02275, estimate(result), 0.001);
        assertContains(runs().stream().map(Run::cause).toList().toString(), cause);
    }

    @Test
    void aCopiedFileThatChangesMidStudyStopsItAndOldAnswersSaySo() throws IOException {
        write("factor", "1");
        writeStudy(
                "echo y = $(cat in.txt); case $PWD in */0002) touch ../../../factor;; */0003) echo 10 > ../../../factor;; esac",
                "  files: [factor]");
        assertCannotGoOn(this::run, "factor has changed since the study started");
        assertEquals(List.of(Run.State.DONE, Run.State.DONE, Run.State.DONE, Run.State.PENDING), states());
        assertContains(status().warnings().get(0), "The solver, or one of its files, has changed");
    }

    @Test
    void eachRunStartsInACleanFolderWithItsCopies() throws Exception {
        write("mesh/part one.txt", "{kept}");
        writeStudy(
                "test ! -e mark && touch mark && grep -q '{kept}' 'mesh/part one.txt' && echo y = $(cat in.txt)",
                "  files: [mesh]");
        assertEquals(0, runWithBudget(3).failed());
        assertTrue(Files.exists(state().resolve("runs/0003/mark")));
    }

    @Test
    void theModelLearnsTheValueThatWasWritten() throws Exception {
        writeStudy("echo y = $(cat in.txt)", "  field-width: 8");
        runWithBudget(4);
        assertEquals(inputs(0), outputs(0));
    }

    @Test
    void aSolverThatNeverWorksStopsTheStudyUntilItIsFixed() throws Exception {
        writeStudy("echo z = $(awk '{print 2 * $1}' in.txt)", "");
        assertCannotGoOn(this::run, "Every run has failed, 6 in all", "matches the regex", "check --try");
        writeStudy(Files.readString(file()).replace("'y = ", "'z = "));
        Result result = run();
        assertEquals(Optional.of(Stop.CONVERGED), result.stopped());
        assertEquals(0, result.failed());
    }

    @Test
    void parallelRunsGoAtOnce() throws Exception {
        // Each run waits until three have started, so one at a time would time out.
        writeStudy(
                "until [ $(ls .. | wc -l) -ge 3 ]; do sleep 0.05; done; echo y = $(awk '{print 2 * $1}' in.txt)",
                "  timeout: 20s\nlauncher: {type: local, parallel: 3}");
        Result result = run();
        assertEquals(0, result.failed());
        assertEquals(0.02275, estimate(result), 0.001);
    }

    @Test
    void aWholeStudyRunsThroughADakotaDriver() throws Exception {
        require("awk");
        writeScript("driver", "awk '$2 == \"width\" { print $1, \"stress\" } $2 == \"eval_id\" { print $1 }' $2 > $3");
        writeStudy("""
                inputs: [{name: width, range: [0, 0.5]}, {name: load, law: normal, mean: -1200, sd: 1}]
                outputs: [{name: stress}, {name: mass}]
                solver: {type: dakota, command: [./driver, own]}
                goal: {type: excursion-set, output: stress, above: 0.4}
                """);
        assertConvergedTo(0.2, run());
        assertEquals(runs().stream().map(run -> (double) run.number()).toList(), outputs(1));
        assertEquals(inputs(0), outputs(0));
    }
}
