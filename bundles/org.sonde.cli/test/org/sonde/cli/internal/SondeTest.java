package org.sonde.cli.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Arguments, exit codes, and which stream gets what. */
class SondeTest extends InFolder {
    @Test
    void aBadCommandLineIsBadInput() throws IOException {
        sonde().assertStopped(2, "Usage: sonde");
        sonde("rnu").assertStopped(2, "Did you mean 'run'?");
        sonde("run").assertStopped(2, "STUDY", "sonde run --help");
        Path study = formulaStudy("x");
        sonde("run", study, "--budget", "0").assertStopped(2, "--budget cannot be 0");
        sonde("run", study, "--bugdet", "5").assertStopped(2, "Did you mean '--budget'?");
        sonde("ask", study, "-n", "0").assertStopped(2, "-n cannot be 0");
    }

    @ParameterizedTest
    @ValueSource(strings = {"check", "run", "status", "export", "report", "map", "ask"})
    void aMistakeInTheStudyIsBadInputAndWritesNothing(String command) throws IOException {
        sonde(command, study("stratgy: {}")).assertStopped(2, "my.study.yaml:4:", "Did you mean 'strategy'?");
        sonde(command, folder.resolve("absent.study.yaml")).assertStopped(2, "absent.study.yaml", "no such file");
        assertArrayEquals(new String[] {"my.study.yaml"}, folder.toFile().list());
    }

    @Test
    void aStudyThatCannotGoOnEndsWithCodeOne() throws IOException {
        sonde("run", formulaStudy("x / 0")).assertStopped(1, "Run 1 gave no result", "Every run has failed");
        sonde("workbench").assertStopped(1, "headless product");
    }

    @Test
    void helpGoesToStandardOutput() {
        assertContains(sonde("--help").succeeded().out(), "run ", "check ", "tell ", "Exit codes:");
        assertContains(sonde("run", "--help").succeeded().out(), "--budget", "--keep-runs", "--json");
    }

    @Test
    void aResultThatCannotBeWrittenIsNoSuccess() {
        PrintWriter closed = new PrintWriter(new StringWriter());
        closed.close();
        assertEquals(1, Sonde.execute(new Console(closed, new PrintWriter(new StringWriter()), false), "list"));
    }
}
