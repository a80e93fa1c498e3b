package org.sonde.study.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sonde.design.Run;
import org.sonde.design.engine.Result;
import org.sonde.study.InStudyFolder;
import org.sonde.study.file.Overrides;
import org.sonde.study.journal.Verified;

/** User case 61: the runs that a journal has lost are read from their folders. */
class RecoveryTest extends InStudyFolder {
    private static final String STUDY = """
            inputs: [{name: x, law: normal, mean: 0, sd: 1}]
            outputs: [{name: y}]
            solver:
              type: command
              command: [sh, solve.sh]
              templates: {solve.sh: solve.tmpl}
              read: {y: {file: out, field: 1}}
            goal: {type: failure-probability, output: y, above: 2}
            """;
    private static final String SHORT = STUDY + "strategy: {budget: 4}\n";
    private static final String SCRIPT = "echo >> ../../../launches\necho {x} 7 > out\n";

    private Result runFirst(String study, String script) throws Exception {
        write("solve.tmpl", script);
        writeStudy(study);
        return run();
    }

    private int launches() throws IOException {
        return Files.readAllLines(folder.resolve("launches")).size();
    }

    private void cutTo(int lines) throws IOException {
        Files.write(journal(), Files.readAllLines(journal()).subList(0, lines));
    }

    @Test
    void aStudyComesToTheSameEndWithNoLaunchWhereverItsJournalWasCut() throws Exception {
        List<Object> whole = shown(runFirst(STUDY, SCRIPT));
        List<Run> runs = runs();
        List<String> lines = Files.readAllLines(journal());
        for (int kept : List.of(0, 4, 7, lines.size() - 6, lines.size() - 3)) {
            Files.write(journal(), lines.subList(0, kept));
            assertContains(status().warnings().toString(), "The journal lacks run", "sonde run");
            assertEquals(whole, shown(run()));
            assertContains(notes.toString(), "from their folders");
            assertEquals(List.of(runs, runs.size()), List.of(runs(), launches()));
            assertEquals(whole, shown(status()));
        }
        assertContains(new Snapshot(study(), state()).auditTrail().events().toString(), "read from their folders");
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 4})
    void soDoRunsThatCrashedWereTriedAgainOrKeptNoFile(int kept) throws Exception {
        runFirst(
                SHORT.replace("  read:", "  keep: [solve.sh]\n  read:"),
                SCRIPT + "case $PWD in */0002) kill -KILL $$;; */0003) exit 3;; esac\n");
        assertFalse(Files.exists(state().resolve("runs/0001/out")));
        List<Run> runs = runs();
        cutTo(kept);
        assertEquals(1, run().failed());
        assertEquals(List.of(runs, 5), List.of(runs(), launches()));
    }

    @Test
    void theFoldersAreReadByThePresentRules() throws Exception {
        runFirst(SHORT, SCRIPT);
        Files.delete(journal());
        writeStudy(SHORT.replace("field: 1", "field: 2"));
        run();
        assertEquals(List.of(List.of(7.0, 7.0, 7.0, 7.0), 4), List.of(outputs(0), launches()));
    }

    @Test
    void onlyARunWhoseFolderOrResultIsGoneIsMadeAgain() throws Exception {
        runFirst(SHORT, SCRIPT);
        Files.delete(journal());
        PathUtils.deleteDirectory(state().resolve("runs/0002"));
        PathUtils.copyDirectory(state().resolve("runs/0003"), state().resolve("runs/0003 copy"));
        assertEquals(0, run().failed());
        assertEquals(List.of(4, 5), List.of(runs().size(), launches()));
        assertEquals(inputs(0), outputs(0));
    }

    @Test
    void theRunsOfAnotherDeckAreNotMixedIn() throws Exception {
        runFirst(SHORT, SCRIPT);
        Files.delete(journal());
        write("solve.tmpl", SCRIPT.replace("{x} 7", "7 {x}"));
        runWithBudget(2);
        assertContains(notes.toString(), "runs 1 to 4", "not used", "--keep-runs");
        assertEquals(List.of(7.0, 7.0), outputs(0));

        // They stay out of the new history, also when their deck is back.
        write("solve.tmpl", SCRIPT);
        assertFalse(status().warnings().toString().contains("lacks"));
        run(Runner.Consent.KEEP_RUNS);
        assertEquals(8, launches());
    }

    @Test
    void runsThatWereKeptNeedTheSameConsentAgain() throws Exception {
        runFirst(STUDY + "strategy: {budget: 2}", SCRIPT);
        write("solve.tmpl", SCRIPT + "# a comment\n");
        writeStudy(SHORT);
        List<Object> whole = shown(run(Runner.Consent.KEEP_RUNS));
        Files.delete(journal());
        assertBadInput(this::run, "runs 1 to 2", "--keep-runs");
        assertEquals(whole, shown(run(Runner.Consent.KEEP_RUNS)));
        assertEquals(4, launches());
    }

    @Test
    void aFolderOfAnEarlierReleaseDoesNotShowItsSolver() throws Exception {
        runFirst(SHORT, SCRIPT);
        List<Run> runs = runs();
        try (Stream<Path> files = Files.walk(state())) {
            for (Path receipt :
                    files.filter(file -> file.endsWith("receipt.jsonl")).toList()) {
                Files.write(
                        receipt.resolveSibling("start-after-1f"),
                        Files.readAllLines(receipt).subList(1, 2));
                Files.delete(receipt);
            }
        }
        Files.delete(journal());
        assertContains(run().warnings().toString(), "runs 1 to 4", "do not show which version");
        assertEquals(List.of(runs, 4), List.of(runs(), launches()));
    }

    @Test
    void aCheckGoesOnFromItsFolders() throws Exception {
        runFirst(SHORT, SCRIPT);
        int before = Files.readAllLines(journal()).size();
        Result checked = new Runner(study(), Overrides.NONE, state(), progress()).verify(3);
        assertTrue(Verified.in(checked).isPresent());
        cutTo(before + 2);
        assertEquals(shown(checked), shown(new Runner(study(), Overrides.NONE, state(), progress()).verify(3)));
        assertEquals(7, launches());
    }
}
