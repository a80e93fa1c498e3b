package org.sonde.ui.tests;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.ltk.core.refactoring.CheckConditionsOperation;
import org.eclipse.ltk.core.refactoring.PerformRefactoringOperation;
import org.eclipse.ltk.core.refactoring.RefactoringCore;
import org.eclipse.ltk.core.refactoring.RefactoringStatus;
import org.eclipse.ltk.core.refactoring.resource.RenameResourceDescriptor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.junit.jupiter.api.Test;
import org.sonde.study.text.Route;
import org.sonde.study.text.StudyText;
import org.sonde.ui.internal.Ids;
import org.sonde.ui.internal.StudyResources;
import org.sonde.ui.internal.preferences.RecentStudies;
import org.sonde.ui.internal.source.Completions;

/** The user cases that are met in the editor, and what an Eclipse user expects of it. */
class EditorCasesTest extends InWorkbench {
    private static final String STUDY = """
        inputs:
          - {name: x, law: normal, mean: 0, sd: 1}   # from the test report
        outputs: [{name: y}, {name: twice}]
        solver:
          type: command
          command: [cat, deck]
          templates: {deck: deck.tmpl}
          read:
            y: {regex: 'x (\\S+)'}   # the first line
            twice: {formula: 2 * y + x}
        goal: {type: failure-probability, output: y, above: 2}
        strategy: {budget: 5, stop: budget}
        """;

    private Path open() throws IOException, CoreException {
        write("deck.tmpl", "x {x}\n");
        Path file = write("my.study.yaml", STUDY);
        StudyResources.open(page(), file);
        return file;
    }

    private static void awaitText(Path file, String wanted) {
        Supplier<String> content = () -> assertDoesNotThrow(() -> Files.readString(file));
        Screen.until(() -> content.get().equals(wanted), () -> wanted + " and not " + content.get());
    }

    @Test
    void case48ARenameTakesTheTemplateAndTheRunsAlongAndIsUndoneAsOne() throws Exception {
        Path file = open();
        sonde("run", file);
        String runs = sonde("export", file);
        Screen editor = editor().turnTo("Inputs")
                .enter("Name", "twice")
                .shows("is taken")
                .enter("Name", "load");
        String renamed = STUDY.replace("name: x,", "name: load,")
                .replace("sd: 1}", "sd: 1, was: x}")
                .replace("2 * y + x", "'2 * y + load'");
        awaitText(file, renamed);
        assertEquals("x {load}\n", Files.readString(folder.resolve("deck.tmpl")));
        assertEquals(runs.replaceFirst(",x,", ",load,"), sonde("export", file));

        command(IWorkbenchCommandConstants.EDIT_UNDO);
        awaitText(file, STUDY);
        assertEquals("x {x}\n", Files.readString(folder.resolve("deck.tmpl")));
        command(IWorkbenchCommandConstants.EDIT_REDO);
        awaitText(folder.resolve("deck.tmpl"), "x {load}\n");

        editor.turnTo("Outputs").enter("Name", "stress").hasRow("Outputs", 0, "stress");
        assertTrue(
                document().get().contains("stress: {regex: 'x (\\S+)'}   # the first line"),
                document().get());
        editor.turnTo("Goal").type("Most runs", "6").click("Run").shows("Finished: 6 of");
        assertTrue(sonde("export", file).startsWith(runs.replaceFirst(",x,y,", ",load,stress,")));
    }

    @Test
    void case48UndoTakesBackAFieldAndNotALetter() throws Exception {
        open();
        editor().type(ABOVE, "3")
                .type(ABOVE, "3.")
                .type(ABOVE, "3.25")
                .type("Most runs", "1")
                .type("Most runs", "12");
        command(IWorkbenchCommandConstants.EDIT_UNDO);
        assertEquals(STUDY.replace("above: 2", "above: 3.25"), document().get());
        command(IWorkbenchCommandConstants.EDIT_UNDO);
        assertEquals(STUDY, document().get());
    }

    @Test
    void case48ARenamedStudyKeepsItsRuns() throws Exception {
        Path file = open();
        sonde("run", file);
        String runs = sonde("export", file);
        reply("beam");
        command(Ids.RENAME_COMMAND);
        assertEquals(runs, sonde("export", folder.resolve("beam.study.yaml")));
        assertFalse(Files.exists(folder.resolve("my.sonde")) || Files.exists(file));
        assertEquals("beam.study.yaml", page().getActiveEditor().getTitle());
        assertEquals(folder.resolve("beam.study.yaml"), RecentStudies.all().get(0));
    }

    @Test
    void case48EclipsesOwnRenameMovesTheRunsAndItsUndoMovesThemBack() throws Exception {
        Path project = Files.createDirectories(StudyResources.workspaceFolder().resolve("renaming/old.sonde"))
                .getParent();
        IFile study = StudyResources.resourceOf(Files.writeString(project.resolve("old.study.yaml"), STUDY));
        RenameResourceDescriptor rename = new RenameResourceDescriptor();
        rename.setResourcePath(study.getFullPath());
        rename.setNewName("new.study.yaml");
        PerformRefactoringOperation operation = new PerformRefactoringOperation(
                rename.createRefactoring(new RefactoringStatus()), CheckConditionsOperation.ALL_CONDITIONS);
        study.getWorkspace().run(operation, null);
        assertTrue(Files.isDirectory(project.resolve("new.sonde")) && !Files.exists(project.resolve("old.sonde")));
        RefactoringCore.getUndoManager().performUndo(null, null);
        assertTrue(Files.isDirectory(project.resolve("old.sonde")) && Files.exists(project.resolve("old.study.yaml")));
    }

    @Test
    void case51OnADarkBackgroundTheCurrentLineTheKeysAndTheChartsAreReadable() throws Exception {
        open();
        Color dark = new Color(30, 30, 34);
        Control chart = editor().turnTo("Inputs").canvas("Density").control();
        chart.setBackground(dark);
        Screen.until(
                () -> chart.getSize().y > 2 && Screen.brightness(chart, 2, chart.getSize().y - 2) < 0.2,
                () -> "a dark chart");

        StyledText source = editor().turnTo("Source").find(StyledText.class, "Source");
        source.setBackground(dark);
        source.setFocus();
        source.setCaretOffset(2);
        source.notifyListeners(SWT.KeyUp, new Event());
        Screen.until(
                () -> source.getStyleRangeAtOffset(0) != null
                        && source.getStyleRangeAtOffset(0).foreground.getRGB().getHSB()[2] > 0.9,
                () -> "a light key");
        Screen.settle(100);
        double line = Screen.brightness(source, source.getClientArea().width / 2, 4);
        assertTrue(line > dark.getRGB().getHSB()[2] && line < 0.3, "The current line has the brightness " + line);
    }

    @Test
    void case52AChangeFromOutsideShowsInTheEditor() throws Exception {
        Path file = open();
        Screen editor = editor().shows("No runs yet");
        Files.writeString(file, STUDY.replace("budget: 5", "budget: 77"));
        Screen.until(() -> editor.typed("Most runs").equals("77"), () -> "the new budget");
        assertEquals(Files.readString(file), document().get());
        assertFalse(page().getActiveEditor().isDirty());
    }

    @Test
    void aStudyIsJudgedVerifiedAndSigned() throws Exception {
        Path file = open();
        Screen editor =
                editor().type("Most runs", "8").type("Acceptable index", "1").type("Acceptable probability", "0.1");
        assertEquals("", editor.typed("Acceptable index"));
        editor.unfold("For the report").type("Author", "A. Engineer").type("Description", "Line one.\nLine two.");
        editor.click("Run").shows("Finished: 8 of");
        reply("4");
        editor.click("Verify…").shows("Finished: 8 of at most 8 runs, and 4 to verify");
        view(Ids.ESTIMATE_VIEW).shows("Verdict: met", "The check by 4 fresh runs agrees");
        String status = sonde("status", file, "--json");
        assertTrue(status.matches("(?s).*\"verdict\": ?\"met\".*") && status.contains("\"verification\""), status);
        assertEquals("A. Engineer", StudyText.read(file).word(Route.of("author")));
        assertEquals("Line one.\nLine two.", StudyText.read(file).word(Route.of("description")));
    }

    @Test
    void aStudyWithQuestionsIsRunAndRenamedAsAWhole() throws Exception {
        write("deck.tmpl", "x {x}\n");
        Path file = write("my.study.yaml", STUDY.replaceFirst("(?s)goal: .*", """
            questions:
              risk: {type: failure-probability, output: y, above: 2, strategy: {budget: 6}}
              model: {type: surrogate, output: twice, strategy: {budget: 1, stop: budget}}
            """));
        StudyResources.open(page(), file);
        editor().shows("They share their runs").click("Run").shows("Finished: 7 of");
        view(Ids.ESTIMATE_VIEW).shows("Probability that y > 2");
        editor().turnTo("Outputs").enter("Name", "z");
        Screen.until(
                () -> page().saveAllEditors(false)
                        && StudyText.read(file)
                                .word(Route.of("questions", "risk", "output"))
                                .equals("z"),
                () -> "the new name");
    }

    @Test
    void rowsAreCopiedWithTheirHeader() throws Exception {
        open();
        Event key = new Event();
        key.stateMask = SWT.MOD1;
        key.keyCode = 'c';
        editor().turnTo("Outputs")
                .selectRow("Outputs", 1)
                .find(Table.class, "Outputs")
                .notifyListeners(SWT.KeyDown, key);
        Clipboard clipboard = new Clipboard(Display.getCurrent());
        assertEquals(
                "Output\tUnit\tCurve along\tStandard error\ntwice\t\t\t\n",
                clipboard.getContents(TextTransfer.getInstance()));
        clipboard.dispose();
    }

    private static List<String> offered(String before) {
        return new Completions(() -> new StudyText(Path.of("my.study.yaml"), STUDY))
                .after(before).stream()
                        .map(ICompletionProposal::getDisplayString)
                        .toList();
    }

    @Test
    void completionOffersWhatFitsAtTheCaret() {
        assertEquals(List.of("strategy"), offered("goal: {type: quantile}\nstr"));
        assertEquals(List.of("above"), offered("goal: {type: failure-probability, ab"));
        assertEquals(List.of("y", "twice"), offered("goal:\n  # a comment: {\n  output: "));
        assertEquals(List.of("optimization"), offered("goal: {type: op"));
        assertEquals(List.of("lognormal", "log-pearson3", "loguniform"), offered("inputs:\n  - {name: a, law: log"));
        assertEquals(List.of("sd", "sigma", "seen"), offered("inputs:\n  - name: a\n    law: lognormal\n    s"));
        assertEquals(List.of("regex"), offered("solver:\n  command: [a, '{b']\n  read:\n    y: {file: out, re"));
        assertEquals(List.of("forbid", "file"), offered("solver:\n  steps:\n  - name: a\n    success: {f"));
    }
}
