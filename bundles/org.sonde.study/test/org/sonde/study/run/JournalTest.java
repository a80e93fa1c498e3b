package org.sonde.study.run;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.sonde.design.Run;
import org.sonde.study.InStudyFolder;

/** Resuming a study from its journal. */
class JournalTest extends InStudyFolder {
    private List<Object> result;
    private String journal;

    @BeforeEach
    void runToTheEnd() throws IOException, InterruptedException {
        writeStudy(SMALL_STUDY);
        result = shown(run());
        journal = Files.readString(journal());
    }

    @Test
    void aJournalCutInOrAfterAnyRecordLeadsToTheSameRunsAndResult() throws Exception {
        List<Run> runs = runs();
        for (int end = journal.indexOf('\n'); end >= 0; end = journal.indexOf('\n', end + 1)) {
            // In turn: within the record, before its line end, and after it.
            int cut = end
                    + new int[] {-20, 0, 1}
                            [(int) journal.substring(0, end).lines().count() % 3];
            Files.writeString(journal(), journal.substring(0, cut));
            assertEquals(result, shown(run()));
            assertEquals(runs, runs());
            assertEquals(cut < end, notes.toString().contains("last line was cut short"));
        }
    }

    @Test
    void aLargerBudgetGoesOnAsIfItHadBeenGivenFirst() throws Exception {
        Files.delete(journal());
        runWithBudget(4);
        runWithBudget(7);
        assertEquals(result, shown(run()));
    }

    @Test
    void damageInTheMiddleIsReportedAndTheFileLeftAsItWas() throws IOException {
        String damaged = journal.replaceFirst("\"run\":2", "\"run\":7");
        Files.writeString(journal(), damaged);
        assertCannotGoOn(this::run, "journal.jsonl:5:", "damaged");
        assertEquals(damaged, Files.readString(journal()));
    }

    @Test
    void aNewLimitReusesTheRunsAndNotTheOldAnswer() throws Exception {
        List<Double> before = inputs(0);
        writeStudy(SMALL_STUDY.replace("above: 4", "above: 1.25"));
        assertEquals(0.158655, estimate(run()), 0.005);
        assertEquals(before, inputs(0).subList(0, before.size()));
    }

    @Test
    void runsOfAnotherSolverAreKeptOnlyIfTheUserSaysSo() throws Exception {
        writeStudy(SMALL_STUDY.replace("x^3 / 4", "0.25 * x^3"));
        assertBadInput(this::run, "yaml:5:", "has changed", "--keep-runs");
        assertEquals(journal, Files.readString(journal()));
        List<Object> kept = shown(run(Runner.Consent.KEEP_RUNS));
        assertEquals(result.subList(0, 6), kept.subList(0, 6));
        assertContains(
                kept.toString(),
                "An earlier version of the solver made runs 1 to 9, kept with --keep-runs",
                "kept=[1, 2,");
        assertEquals(kept, shown(run()));
        assertEquals(kept, shown(status()));
    }

    @Test
    void runsWithOtherInputsAreRefused() throws IOException {
        writeStudy(SMALL_STUDY.replace("name: x", "name: z"));
        assertBadInput(this::status, "have the inputs x", "now has z", "--dir");
    }
}
