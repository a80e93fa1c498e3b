package org.sonde.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInfo;
import org.sonde.study.text.Route;
import org.sonde.study.text.StudyText;
import org.sonde.ui.internal.Ids;
import org.sonde.ui.internal.StudyResources;
import org.sonde.ui.internal.preferences.LauncherProfiles;
import org.sonde.ui.internal.run.StudyJob;

/** The user cases of changing a study, and of bringing things into it. */
class ChangedStudyTest extends InWizard {
    private static final String STUDY = """
        inputs: [{name: x, law: normal, mean: 0, sd: 1}]
        outputs: [{name: y}]
        solver:
          type: command
          command: [awk, -f, sum.awk, deck]
          files: [sum.awk]
          templates: {deck: deck.tmpl}
          read: {y: {anchor: sum, field: 1}}
        goal: {type: failure-probability, output: y, above: 2.25}
        """;

    private Path open(String study, boolean run) throws IOException, CoreException {
        write("deck.tmpl", "{x} 0.25\n");
        write("sum.awk", "{ print \"sum\", $1 + $2, \"twice\", 2 * $1 }\n");
        Path file = write("my.study.yaml", study);
        if (run) {
            sonde("run", file);
        }
        StudyResources.open(page(), file);
        editor().shows(run ? "Finished" : "No runs yet");
        return file;
    }

    private static void save(String study) {
        document().set(study);
        page().saveAllEditors(false);
    }

    @Test
    void case82ARemovedInputLeavesANumber() throws Exception {
        open(STUDY.replace("sd: 1}]", "sd: 1}, {name: t, law: normal, mean: 0.25, sd: 1}]"), false);
        write("deck.tmpl", "{x} {t} {2*t}\n");
        editor().click("Wiring…");
        awaitWizard()
                .clickAfter("Deck text", "{x} {")
                .click("Remove input")
                .shows("Inputs so far: x.")
                .press("Finish");
        assertEquals("{x} 0.25 0.5\n", Files.readString(folder.resolve("deck.tmpl")));
    }

    @Test
    void case83APlaceholderMayBeAPropertyOfAChoice() throws Exception {
        Screen wizard = toSolverPage()
                .type("Command", "cat deck")
                .type("Deck", write("deck", "h 40\nw 20\nagain {bar.h}\n").toString())
                .shows("Inputs so far: bar.");
        wizard.clickAfter("Deck text", "h 4")
                .type("Name", "bar.h")
                .click("Make input")
                .shows("Inputs so far: bar.");
        wizard.clickAfter("Deck text", "w 2").type("Name", "bar.w").click("Make input");
        assertEquals(
                "h {bar.h}\nw {bar.w}\nagain {bar.h}\n",
                wizard.find(StyledText.class, "Deck text").getText());
        wizard.press(NEXT);
        assertEquals(
                List.of("40", "20"),
                List.of(wizard.typed("Choice 2, property 1"), wizard.typed("Choice 2, property 2")));
    }

    @Test
    void case84ANewInputKeepsTheRunsAtItsOldValue() throws Exception {
        Path file = open(STUDY, true);
        List<String> before = sonde("export", file).lines().skip(1).toList();
        editor().click("Wiring…");
        Screen wizard = awaitWizard()
                .clickAfter("Deck text", " 0.2")
                .type("Name", "t")
                .click("Make input")
                .press(NEXT)
                .selectRow("Inputs", 1)
                .type(SD, "0.75");
        CompletableFuture<Void> cancelled = inNext(
                MessageDialog.class,
                question ->
                        question.shows(before.size() + " results", "t = 0.25").press("Cancel"));
        wizard.press("Finish").shows("Nothing has been changed");
        await(cancelled);
        assertEquals("{x} 0.25\n", Files.readString(folder.resolve("deck.tmpl")));
        answer("Keep them");
        wizard.press("Finish");
        Screen.until(() -> StudyJob.of(file).isEmpty(), () -> "the update");
        view(Ids.RUNS_VIEW).hasRow("Runs", 0, Integer.toString(before.size()), "done, kept");
        assertTrue(sonde("export", file).lines().skip(1).allMatch(line -> line.split(",")[3].equals("0.25")));
        editor().click("Run").shows("Finished");
        // Φ(−2 / 1.25)
        view(Ids.ESTIMATE_VIEW).shows("Converged", "y > 2.25: 0.05");
    }

    @Test
    void case85ANewOutputOrInputLeavesTheViewsFullAndNeedsNoCommand() throws Exception {
        Path file = open(STUDY, true);
        long runs = sonde("export", file).lines().count() - 1;
        String wider = STUDY.replace("{name: y}", "{name: y}, {name: w}")
                .replace("field: 1}", "field: 1}, w: {anchor: twice}");
        save(wider);
        Screen table = view(Ids.RUNS_VIEW)
                .shows("other inputs or outputs than its runs")
                .hasRow("Runs", 0, Long.toString(runs));
        assertFalse(view(Ids.ESTIMATE_VIEW).shows("use Update Runs").texts().contains("--"));
        answer("Read them again");
        editor().click("Update Runs…").shows("of at most");
        Screen.until(
                () -> table.find(Table.class, "Runs").getColumn(4).getText().equals("w"), () -> "the new column");
        assertEquals(runs, sonde("export", file).lines().count() - 1);
        CompletableFuture<Void> asked = inNext(
                MessageDialog.class,
                question -> question.shows("its " + runs + " runs").press("Cancel"));
        editor().turnTo("Inputs").click("Remove");
        await(asked);
        assertEquals(wider, document().get());
        write("deck.tmpl", "{x} {t}\n");
        document().set(wider.replace("sd: 1}]", "sd: 1}, {name: t, law: normal, mean: 0, sd: 1}]"));
        editor().shows("would set aside the " + runs + " results");
    }

    @Test
    void case86AnotherGoalAndBackKeepsTheLimits() throws Exception {
        String study = STUDY.replace(
                "output: y, above: 2.25", "any: [{output: y, above: 2.25}, {output: y, below: -3}], accept: 0.1");
        open(study, false);
        editor().choose("Find", "Quantile").choose("Find", "Optimisation").choose("Find", "Failure probability");
        StudyText text =
                new StudyText(folder.resolve("my.study.yaml"), document().get());
        assertEquals(
                List.of("2.25", "-3", "0.1"),
                Stream.of(Route.of("any", 0, "above"), Route.of("any", 1, "below"), Route.of("accept"))
                        .map(Route.of("goal")::then)
                        .map(text::word)
                        .toList());
    }

    @Test
    void case87AnErrorInTheDeckIsQuotedAndMendedInTheWizard(TestInfo test) throws Exception {
        require("ccx", test);
        String good = Files.readString(ROOT.resolve("examples/review/beam.inp.tmpl"))
                .replaceAll("\\{(width|height)[^}]*}", "20")
                .replace("{E}", "210000")
                .replaceAll("\\{(load|side)[^}]*}", "77");
        String bad = good.replace("*ELASTIC\n210000", "*ELASTIC\nsteel");
        Path deck = write("beam.inp", bad);
        Screen wizard = toSolverPage()
                .type("Deck", deck.toString())
                .clickAfter("Deck text", "77")
                .type("Name", "load")
                .click("Make input")
                .press(NEXT)
                .type(SD, "1")
                .press(NEXT)
                .click("Run the solver once")
                .shows("*ERROR reading *ELASTIC")
                .press(BACK)
                .press(BACK);
        CompletableFuture<Void> edited = inNext(Dialog.class, dialog -> {
            StyledText text = dialog.find(StyledText.class, "Deck text");
            text.replaceTextRange(text.getText().indexOf("*ELASTIC\nsteel") + 9, 5, "70000");
            dialog.press("OK");
        });
        wizard.click("Edit…");
        await(edited);
        wizard.press(NEXT)
                .press(NEXT)
                .click("Run the solver once")
                .shows("solver succeeded")
                .press(BACK)
                .press(BACK);
        assertEquals(bad, Files.readString(deck));
        write("beam.inp", good);
        String text = wizard.click("Reload")
                .shows("read again.")
                .find(StyledText.class, "Deck text")
                .getText();
        assertTrue(text.contains("210000") && text.contains("{load}"), text);
    }

    @Test
    void case88AnEarlyEstimateIsNotTheAnswer() throws Exception {
        script("solve", "case $PWD in */0005) sleep 60;; esac; awk \"BEGIN { print exp($1) * sin(3 * $1) }\"");
        open(
                STUDY.replaceFirst(
                                "(?s)solver:.*goal",
                                "solver: {type: command, command: [./solve, '{x}'], read: {y: {field: 1}}}\nstrategy: {initial: 3}\ngoal")
                        .replace("2.25", "2.25, accept: 1e-6"),
                false);
        editor().click("Run");
        Screen estimate = view(Ids.ESTIMATE_VIEW).shows("y > 2.25: not settled yet", "point to", "4 runs so far");
        assertFalse(estimate.texts().contains("Verdict"));
        editor().click("Stop").find(Button.class, "Run");
        Screen.until(() -> StudyJob.of(folder.resolve("my.study.yaml")).isEmpty(), () -> "the stop");
    }

    @Test
    void case90ARuleIsASentence() throws Exception {
        open(STUDY, false);
        Screen solver =
                editor().turnTo("Solver").shows("From standard output: the last number in field 1 after 'sum'.");
        assertFalse(solver.texts().contains("Pattern"));
        solver.unfold("Change the rule of y").type("Take", "greatest").shows("the greatest number in field 1");
    }

    @Test
    void aTableIsPreviewedWithWhatWasLeftOut() throws Exception {
        write("old.csv", "note;x;y;state\na;1,5;1,75;done\nb;2;2,25;pending\nc;-1;-0,75;done\n");
        open(STUDY + "runs: old.csv\n", true);
        CompletableFuture<Void> seen = inNext(
                Dialog.class,
                dialog -> dialog.shows("not used: note", "the state is pending")
                        .hasRow("Table", 0, "2", "1.5", "1.75")
                        .press("Close"));
        editor().unfold("Advanced").click("Preview: Earlier results");
        await(seen);
    }

    @Test
    void aClustersFieldsAreSavedAsAProfileForAnotherStudy() throws Exception {
        open(STUDY, false);
        Screen form = editor().turnTo("Where Runs Go")
                .choose("Run on", "Slurm")
                .type("Queue", "long")
                .type("Cores", "8")
                .type("Memory", "16GB")
                .type("Time", "4h");
        reply("big jobs");
        form.click("Save as profile…").choose("Profile", "big jobs");
        page().closeAllEditors(false);
        open(STUDY, false);
        editor().turnTo("Where Runs Go").choose("Profile", "big jobs").click("Delete profile");
        assertTrue(
                document().get().contains("{type: slurm, queue: long, cores: 8, memory: 16GB, time: 4h}"),
                document().get());
        assertEquals(List.of(), LauncherProfiles.names());
    }
}
