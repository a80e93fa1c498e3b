package org.sonde.study.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.sonde.design.Run;
import org.sonde.design.engine.Result;
import org.sonde.study.InStudyFolder;
import org.sonde.study.file.Overrides;

/** A solver that exits with 75 costs time, and neither budget nor retries. */
class OutageTest extends InStudyFolder {
    /** It has no licence for so many launches as the file {@code down} has lines. */
    private void writeStudy(String launcher, String process) throws IOException {
        writeScript("solve", """
                down=../../../down
                case $PWD in */0001) ;; *) if [ -s $down ]; then
                  tail -n +2 $down > rest; cp rest $down; rm rest; echo 99; echo no licence >&2; exit 75
                fi;; esac
                echo $1""");
        writeStudy("""
                inputs: [{name: x, law: normal, mean: 0, sd: 1}]
                outputs: [{name: y}]
                solver: {type: command, %s, read: {y: {field: 1}}}
                launcher: {type: local, retries: 0, %s}
                goal: {type: failure-probability, output: y, above: 2}
                strategy: {budget: 4}
                """.formatted(process, launcher));
    }

    private void writeStudyWith(String launcher) throws IOException {
        writeStudy(launcher, "command: [./solve, '{x}']");
    }

    @Test
    void theStudyEndsWithTheRunsAndTheAnswerThatItHasWithoutAnOutage() throws Exception {
        writeStudyWith("");
        List<Object> undisturbed = shown(run());
        List<Run> runs = runs();
        Files.move(state(), folder.resolve("undisturbed"));

        write("down", "\n\n");
        long start = System.nanoTime();
        assertEquals(undisturbed, shown(run()));
        assertEquals(runs, runs());
        assertTrue(System.nanoTime() - start >= Duration.ofSeconds(1 + 2).toNanos());
        assertEquals(1, notes.size());
        assertContains(notes.get(0), "Run 2 waits.", "no licence", "up to 1 h");
    }

    @Test
    void whenPatienceEndsTheStudyStopsAndNoRunHasFailed() throws Exception {
        writeStudyWith("patience: 100ms");
        write("down", "\n\n");
        assertCannotGoOn(this::run, "Run 2", "no licence", "'patience'");
        assertEquals(List.of(Run.State.DONE, Run.State.PENDING), states());

        assertEquals(0, run().failed());
        assertEquals(inputs(0), outputs(0));
    }

    @Test
    void aDriverThatNeverGotALicenceCanBeCorrected() throws Exception {
        writeStudyWith("patience: 100ms");
        writeScript("solve", "exit 75");
        assertCannotGoOn(this::run, "Run 1");
        writeScript("solve", "echo $1");
        assertEquals(4, run().runs());
    }

    @Test
    void aFinishedStepOutlastsAStopDuringTheWait() throws Exception {
        writeStudy(
                "",
                "steps: [{name: mesh, command: [sh, -c, 'echo >> ../../../meshes']}, {name: solve, command: [./solve, '{x}']}]");
        write("down", "\n".repeat(100));
        Runner runner = new Runner(study(), Overrides.NONE, state(), progress());
        FutureTask<Result> running = new FutureTask<>(() -> runner.run(Set.of()));
        new Thread(running).start();
        String where = "";
        while (!where.contains("It waits") && !running.isDone()) {
            Thread.sleep(20);
            Snapshot snapshot = new Snapshot(study(), state());
            where = snapshot.statuses(snapshot.runs()).toString();
        }
        assertContains(where, "no licence");
        runner.cancel();
        assertEquals(1, running.get(1, TimeUnit.MINUTES).runs());

        write("down", "");
        assertEquals(0, run().failed());
        assertEquals(4, Files.readAllLines(folder.resolve("meshes")).size());
    }
}
