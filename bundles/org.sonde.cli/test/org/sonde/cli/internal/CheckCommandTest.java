package org.sonde.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class CheckCommandTest extends InFolder {
    private Path study(String template, String script, String keys) throws IOException {
        write("in.tmpl", template);
        return study("solver: {type: command, command: [sh, -c, '" + script
                + "'], templates: {in.txt: in.tmpl}, read: {y: {regex: 'y = (\\S+)'}}, " + keys + "}");
    }

    @Test
    void aValidStudyIsSummarisedAndItsWarningsGoToStandardError() throws IOException {
        Outcome checked = sonde("check", study("x", "echo y = 1", "")).succeeded();
        assertContains(checked.out(), "is valid", "Inputs: x", "Solver: command", "Runs: at most 100");
        assertContains(checked.err(), "my.study.yaml:4: The input 'x' never reaches the solver");
        assertFalse(Files.exists(folder.resolve("my.sonde")));
    }

    @Test
    void aTrialShowsWhatWasWrittenAndReadAndIsNotRecorded() throws IOException {
        Path study = study("{x}\n", "echo; echo y = 1.5D+01", "");
        assertContains(
                sonde("check", "--try", study).succeeded().out(),
                "x = 0 mm",
                "Wrote in.txt",
                "line 1: '0.0'",
                "line 2: 'y = 1.5D+01'",
                "y = 15");
        assertEquals(
                15,
                sonde("check", "--try", "--json", study)
                        .json()
                        .at("/trial/outputs/y")
                        .asDouble());
        assertFalse(Files.exists(folder.resolve("my.sonde/journal.jsonl")));
    }

    @Test
    void aTrialThatFailsShowsTheCauseAndKeepsItsFiles() throws IOException {
        Outcome trial = sonde("check", "--try", study("{x}\n", "sleep 600", "timeout: 0.3s"));
        assertEquals(1, trial.code());
        assertContains(trial.out(), "The run gave no result", "timeout of 0.3 s");
        assertTrue(Files.exists(folder.resolve("my.sonde/trial/in.txt")));
    }
}
