package org.sonde.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** The flags of {@code sonde run}. Three runs need no model, so these tests are quick. */
class RunCommandTest extends InFolder {
    private String runsWithSeed(int seed, String state) throws IOException {
        Path study = formulaStudy("x");
        sonde("run", study, "--budget", 3, "--seed", seed, "--dir", folder.resolve(state))
                .succeeded();
        return sonde("export", study, "--dir", folder.resolve(state))
                .succeeded()
                .out();
    }

    @Test
    void theSeedDecidesTheRunsAndDirDecidesTheFolder() throws IOException {
        String runs = runsWithSeed(5, "first");
        assertEquals(4, runs.lines().count());
        assertEquals(runs, runsWithSeed(5, "second"));
        assertNotEquals(runs, runsWithSeed(6, "third"));
        assertFalse(Files.exists(folder.resolve("my.sonde")));
    }

    @Test
    void keepRunsAcceptsTheRunsOfAChangedSolver() throws IOException {
        JsonNode result =
                sonde("run", formulaStudy("2 * x"), "--budget", 3, "--json").json();
        Path changed = formulaStudy("x + x");
        assertContains(
                sonde("status", changed).succeeded().out(), "Warning: The solver, or one of its files, has changed");
        sonde("run", changed, "--budget", 3).assertStopped(2, "--keep-runs");
        Outcome kept =
                sonde("run", changed, "--budget", 3, "--json", "--keep-runs").succeeded();
        assertEquals(result.get("interval"), kept.json().get("interval"));
        assertEquals("[1,2,3]", kept.json().get("kept").toString());
        assertContains(sonde("export", changed).out(), "Kept from an earlier version of the solver.");
        sonde("report", changed).succeeded();
        assertContains(
                Files.readString(folder.resolve("my.report.html")), "runs 1 to 3, kept with --keep-runs", "done, kept");
        assertFalse(sonde("run", changed, "--budget", 3, "--json", "--reread")
                .json()
                .has("kept"));
        assertContains(kept.err(), "Resuming from the journal, which has 3 results.");
    }

    @Test
    void retryFailedMakesTheFailedRunsAgain() throws IOException {
        Path study = study("""
                solver: {type: command, command: [sh, -c, 'case $PWD in */0002) exit 3;; esac; echo {x}'], read: {y: {field: 1}}}
                strategy: {budget: 3}
                """);
        assertEquals(1, sonde("run", study, "--json").json().get("failed").asInt());
        assertEquals(1, sonde("run", study, "--json").json().get("failed").asInt());
        assertEquals(
                0,
                sonde("run", study, "--json", "--retry-failed")
                        .json()
                        .get("failed")
                        .asInt());
    }
}
