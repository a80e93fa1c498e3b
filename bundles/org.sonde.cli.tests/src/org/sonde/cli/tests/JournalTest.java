package org.sonde.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.sonde.cli.tests.Workspace.sonde;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class JournalTest extends InWorkspace {
    private Path study;
    private String result;
    private String journal;

    @BeforeEach
    void runToTheEnd() throws IOException {
        study = workspace.study(Workspace.SMALL_STUDY);
        result = sonde("run", study, "--json").succeeded().out();
        journal = Files.readString(workspace.journal());
    }

    @Test
    void aJournalCutInOrAfterAnyRecordLeadsToTheSameRunsAndResult() throws IOException {
        String runs = sonde("export", study).out();
        for (int end = journal.indexOf('\n'); end >= 0; end = journal.indexOf('\n', end + 1)) {
            // In turn: within the record, before its line end, and after it.
            int cut = end
                    + new int[] {-20, 0, 1}
                            [(int) journal.substring(0, end).lines().count() % 3];
            Files.writeString(workspace.journal(), journal.substring(0, cut));
            Workspace.Outcome resumed = sonde("run", study, "--json").succeeded();
            assertEquals(result, resumed.out());
            assertEquals(runs, sonde("export", study).out());
            assertEquals(cut < end, resumed.err().contains("last line was cut short"));
        }
    }

    @Test
    void aLargerBudgetGoesOnAsIfItHadBeenGivenFirst() throws IOException {
        Files.delete(workspace.journal());
        sonde("run", study, "--budget", 4).succeeded();
        sonde("run", study, "--budget", 7).succeeded();
        assertEquals(result, sonde("run", study, "--json").out());
    }

    @Test
    void damageInTheMiddleIsReportedAndTheFileLeftAsItWas() throws IOException {
        String damaged = journal.replaceFirst("\"run\":2", "\"run\":7");
        Files.writeString(workspace.journal(), damaged);
        sonde("run", study).assertStopped(1, "journal.jsonl:5:", "damaged");
        assertEquals(damaged, Files.readString(workspace.journal()));
    }

    @Test
    void aNewLimitReusesTheRunsAndNotTheOldAnswer() throws IOException {
        List<String> before = sonde("export", study).column("x");
        workspace.study(Workspace.SMALL_STUDY.replace("above: 4", "above: 1.25"));
        assertEquals(
                0.158655, sonde("run", study, "--json").json().get("estimate").asDouble(), 0.005);
        assertEquals(before, sonde("export", study).column("x").subList(0, before.size()));
    }

    @Test
    void runsOfAnotherSolverAreKeptOnlyIfTheUserSaysSo() throws IOException {
        workspace.study(Workspace.SMALL_STUDY.replace("x^3 / 4", "0.25 * x^3"));
        sonde("run", study).assertStopped(2, "yaml:5:", "has changed", "--keep-runs");
        assertEquals(journal, Files.readString(workspace.journal()));
        assertEquals(result, sonde("run", study, "--json", "--keep-runs").out());
        assertEquals(result, sonde("run", study, "--json").out());
    }

    @Test
    void runsWithOtherInputsAreRefused() throws IOException {
        workspace.study(Workspace.SMALL_STUDY.replace("name: x", "name: z"));
        sonde("status", study).assertStopped(2, "have the inputs x", "now has z", "--dir");
    }
}
