package org.sonde.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.sonde.design.Run;
import org.sonde.design.engine.Strategy;
import org.sonde.study.catalog.Catalog;
import org.sonde.study.file.StudyFile;

class ProgressLineTest extends InFolder {
    private String print(boolean terminal) throws IOException {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        Strategy strategy = StudyFile.read(study("strategy: {budget: 80}"), Catalog.installed())
                .strategy();
        try (ProgressLine line =
                new ProgressLine(new Console(new PrintWriter(out), new PrintWriter(err), terminal), strategy)) {
            line.advanced(1, Optional.empty());
            line.ended(Run.pending(2, new double[] {0}).done(1));
            line.ended(Run.pending(3, new double[] {0}).failed("It diverged."));
            line.advanced(3, Optional.empty());
        }
        assertEquals("", out.toString());
        return err.toString();
    }

    @Test
    void aLogGetsOneLineForEachStep() throws IOException {
        assertEquals("1/80 runs: exploring\nRun 3 gave no result. It diverged.\n3/80 runs: exploring\n", print(false));
    }

    @Test
    void aTerminalGetsOneLineThatIsErasedBeforeANoteAndAtTheEnd() throws IOException {
        assertEquals(
                "<erase>1/80 runs: exploring<erase>Run 3 gave no result. It diverged.\n<erase>3/80 runs: exploring<erase>",
                print(true).replace("\r\u001b[K", "<erase>"));
    }
}
