package org.sonde.products.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SplittableRandom;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** User cases 12 and 17: runs outlive Sonde, but not a cancel. */
class KillTest {
    private LoggedStudy study;

    @BeforeEach
    void prepare(@TempDir Path temporary) throws IOException {
        study = new LoggedStudy(new Product(Files.createDirectory(temporary.resolve("l'essai (2)"))));
    }

    private Product.Started startAndAwait(int launches) throws Exception {
        Product.Started started = study.start();
        Product.waitUntil(() -> study.lines("launches").size() >= launches);
        return started;
    }

    private void open(String gate) throws IOException {
        Files.createFile(study.product().folder().resolve(gate));
    }

    @Test
    void noRunIsLostOrLaunchedTwice() throws Exception {
        study.write("sleep 0.$(($$ % 9 + 1))", "type: local, parallel: 4", "budget: 16, stop: budget");
        assertTrue(study.killUntilDone(new SplittableRandom(1)) >= 3);
        study.assertEachRanOnce(16);
    }

    @Test
    void runsThatEndedMeanwhileAreNotMixedWithAChangedSolvers() throws Exception {
        study.write("until [ -e ../../../gate ]; do sleep 0.1; done", "type: local, parallel: 4", "budget: 4");
        startAndAwait(4).process().destroyForcibly().waitFor();
        open("gate");
        Product.waitUntil(() -> study.lines("ends").size() == 4);
        Product.Started changed =
                study.write("true", "type: local", "budget: 4").start();
        assertEquals(2, changed.code());
        assertTrue(changed.err().contains("4 runs under way"), changed.err());
        study.product().start("run", LoggedStudy.FILE, "--keep-runs").out();
        study.assertEachRanOnce(4);
    }

    @Test
    void aFullDiskStopsTheStudyAndLosesNothing() throws Exception {
        Product.require("prlimit");
        study.write("until [ -e ../../../gate ]; do sleep 0.1; done", "type: local, parallel: 4", "budget: 8");
        Product.Started first = startAndAwait(4);
        // From here on, a file cannot grow past the middle of the journal's next record.
        long room = Files.size(study.product().folder().resolve("s.sonde/journal.jsonl")) + 40;
        Product.call("prlimit", "--pid", first.process().pid(), "--fsize=" + room);
        open("gate");
        assertEquals(1, first.code());
        assertTrue(first.err().contains("Cannot write to"), first.err());
        Product.Started second = study.start();
        second.out();
        assertTrue(second.err().contains("cut short"), second.err());
        study.assertEachRanOnce(8);
    }

    @Test
    void aStudyOutlivesItsLogin() throws Exception {
        study.write("until [ -e ../../../gate ]; do sleep 0.1; done", "type: local", "budget: 2");
        Product.Started started = startAndAwait(1);
        Product.call("sh", "-c", "kill -HUP " + started.process().pid());
        open("gate");
        assertEquals("budget", started.json().get("stopped").asText());
        study.assertEachRanOnce(2);
    }

    @Test
    void aCancelEndsEvenTheSolversOfAnEarlierSonde() throws Exception {
        Product.require("setsid");
        study.write(
                "(setsid sh -c 'trap \"\" TERM; echo $$ >> ../../../pids; exec sleep 600' &); sleep 600",
                "type: local, parallel: 2",
                "budget: 4");
        startAndAwait(2).process().destroyForcibly().waitFor();
        Product.Started second = study.start();
        Product.waitUntil(() ->
                second.err().contains("runs: exploring") && study.lines("pids").size() == 2);
        second.process().destroy();
        assertEquals(1, second.code());
        for (String pid : study.lines("pids")) {
            assertTrue(
                    ProcessHandle.of(Long.parseLong(pid))
                            .flatMap(process -> process.info().command())
                            .isEmpty(),
                    pid);
        }
    }
}
