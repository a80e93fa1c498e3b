package org.sonde.cli.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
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
import org.junit.jupiter.params.provider.ValueSource;

/** User cases 12, 16, 17 and 19, on the local launcher. */
class AttemptsTest extends InWorkspace {
    private Path study(String script, String keys) throws IOException {
        workspace.script("bin/solve", "echo $1 >> ../../../launches\n" + script);
        return workspace.study("""
    inputs: [{name: x, law: normal, mean: 0, sd: 1}]
    outputs: [{name: y}, {name: twice}]
    solver: {type: command, command: [bin/solve, '{x}'], read: {twice: {formula: 2 * y}, y: {file: out, field: 1}}, %s}
    goal: {type: failure-probability, output: y, above: 2}
    strategy: {budget: 3}
    """.formatted(keys));
    }

    private List<String> launches() throws IOException {
        return Files.readAllLines(workspace.folder().resolve("launches"));
    }

    @Test
    void aDriverWorksByItsRelativePathUntilItLosesItsRunBit() throws IOException {
        Path study = study("echo $1 > out", "");
        sonde("run", study).succeeded();
        assertArrayEquals(
                Arrays.stream(sonde("export", study).numbers("x"))
                        .map(x -> 2 * x)
                        .toArray(),
                sonde("export", study).numbers("twice"));
        Path driver = workspace.folder().resolve("bin/solve");
        assertTrue(driver.toFile().setExecutable(false, false));
        sonde("run", study, "--budget", 4).assertStopped(2, driver + " is not executable", "chmod");
        assertEquals(3, launches().size());
    }

    @Test
    void anEditedDriverIsNotMixedInSilently() throws IOException {
        sonde("run", study("echo $1 > out", "")).succeeded();
        sonde("run", study("echo 1 > out", "")).assertStopped(2, "has changed", "--keep-runs");
    }

    @Test
    void nothingSurvivesATimeout() throws IOException {
        Workspace.require("setsid");
        Path study = study("""
    (setsid sh -c 'trap "" TERM; echo $$ >> pids; exec sleep 600' &)
    (env -i /bin/sh -c 'trap "" TERM; echo $$ >> pids; exec /bin/sleep 600' &)
    sleep 600
    """, "timeout: 1s");
        assertContains(sonde("check", "--try", study).out(), "timeout of 1 s");
        List<String> pids = Files.readAllLines(workspace.state().resolve("trial/pids"));
        assertEquals(2, pids.size());
        pids.forEach(pid -> assertTrue(
                ProcessHandle.of(Long.parseLong(pid))
                        .flatMap(process -> process.info().command())
                        .isEmpty(),
                pid));
    }

    @ParameterizedTest
    @ValueSource(strings = {"sleep 600", "kill -KILL $$", "exit 75", "kill -KILL $PPID"})
    void aRunThatIsCutShortAfterPrintingIsTriedAgainInACleanFolder(String mishap) throws IOException {
        Path study = study(
                "test ! -e out || exit 1; case $PWD in */0002) echo 99 > out; " + mishap
                        + "; exit 0;; esac; echo $1 > out",
                "timeout: 2s");
        assertContains(sonde("run", study).succeeded().err(), "Run 2 is tried again.");
        assertEquals(sonde("export", study).column("x"), sonde("export", study).column("y"));
        assertEquals(4, launches().size());
    }

    @Test
    void aRunThatIsAlwaysLostFailsButMakesNoCrashRegion() throws IOException {
        Path study = study("case $PWD in */0002*) exit 75;; esac; echo $1 > out", "");
        JsonNode result = sonde("run", study, "--json", "--budget", 8).json();
        assertEquals(1, result.get("failed").asInt());
        assertEquals(result.get("runs").asInt() + 2, launches().size());
        assertTrue(result.get("estimate").isNumber()
                && result.at("/figures/crash-mass").isMissingNode());
    }

    @Test
    void theFoldersOfADeletedJournalAreLeftAlone() throws IOException {
        Path study = study("echo $1 > out", "");
        sonde("run", study).succeeded();
        Files.delete(workspace.journal());
        sonde("run", study, "--seed", 2, "--budget", 1).succeeded();
        sonde("run", study, "--seed", 2, "--budget", 1).succeeded();
        assertEquals(List.of("1"), sonde("export", study).column("run"));
    }

    @Test
    void aStaleResultAmongTheCopiedFilesIsNeverRead() throws IOException {
        workspace.write("out", "99");
        sonde("run", study("true", "files: [out]")).assertStopped(1, "Every run has failed", "did not write out");
    }

    @Test
    void noRunIsMadeTwiceWhereverTheLastRecordIsCut() throws IOException {
        Path study = study("echo $1 > out", "");
        sonde("run", study).succeeded();
        String runs = sonde("export", study).out();
        String journal = Files.readString(workspace.journal());
        for (int cut = journal.lastIndexOf("{\"type\":\"start\""); cut < journal.length(); cut++) {
            Files.writeString(workspace.journal(), journal.substring(0, cut));
            sonde("run", study).succeeded();
            assertEquals(runs, sonde("export", study).out());
            assertEquals(3, launches().size(), "Cut at " + cut);
        }
    }
}
