package org.sonde.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Button;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IFileEditorInput;
import org.junit.jupiter.api.Test;
import org.sonde.ui.internal.Ids;
import org.sonde.ui.internal.StudyResources;

class EditorTest extends InWorkbench {
    private static final String STUDY = """
        # Why we ask.
        inputs:
          - {name: x, law: normal, mean: 0, sd: 1}   # from the test report
        outputs:
          - name: y
        solver:
          type: command
          command: [./solve, '{x}']
          read:
            y: {regex: '(\\S+)'}
        goal:
          type: failure-probability
          output: y
          above: 2   # the limit
        strategy: {budget: 8, stop: budget}
        """;

    private Path file;
    private IEditorPart part;

    private Screen open(String solver) throws IOException, CoreException {
        script("solve", solver);
        file = write("my.study.yaml", STUDY);
        part = StudyResources.open(page(), file);
        return editor();
    }

    private List<String> problems() {
        try {
            return Stream.of(
                            ((IFileEditorInput) part.getEditorInput()).getFile().findMarkers(IMarker.PROBLEM, true, 0))
                    .map(marker -> marker.getAttribute(IMarker.LINE_NUMBER, 0) + ": "
                            + marker.getAttribute(IMarker.MESSAGE, ""))
                    .toList();
        } catch (CoreException failure) {
            throw new AssertionError(failure);
        }
    }

    @Test
    void formsAndSourceStayInStepAndCommentsStay() throws Exception {
        Screen editor = open("echo $1")
                .type(ABOVE, "2.5")
                .turnTo("Inputs")
                .type(SD, "1.25")
                .turnTo("Outputs")
                .type("Unit", "m");
        editor.turnTo("Solver")
                .unfold("More options")
                .type("Time limit", "5m")
                .unfold("Change the rule of y")
                .type("File", "out.txt");
        assertTrue(part.isDirty());
        page().saveEditor(part, false);
        assertEquals(
                STUDY.replace("above: 2 ", "above: 2.5 ")
                        .replace("sd: 1}", "sd: 1.25}")
                        .replace("name: y\n", "name: y\n    unit: m\n")
                        .replace("'(\\S+)'}\n", "'(\\S+)', file: out.txt}\n  timeout: 5m\n"),
                Files.readString(file));

        document()
                .set(STUDY.replace("budget: 8", "budget: 31").replace("law: normal, mean: 0", "law: gumbel, mean: 4"));
        assertEquals("31", editor.turnTo("Goal").typed("Most runs"));
        editor.turnTo("Inputs").hasRow("Inputs", 0, "x", "", "Gumbel (maxima), mean 4, sd 1");
    }

    @Test
    void anOutputsStandardErrorIsChosenAmongTheOutputs() throws Exception {
        Screen editor = open("echo $1");
        String two = STUDY.replace("  - name: y\n", "  - name: y\n  - name: se\n");
        document().set(two);
        editor.turnTo("Outputs")
                .hasRow("Outputs", 1, "se")
                .choose("Standard error", "se")
                .hasRow("Outputs", 0, "y", "", "", "se");
        assertEquals(
                two.replace("name: y\n", "name: y\n    error: se\n"), document().get());
        editor.choose("Standard error", "(none)");
        assertEquals(two, document().get());
        assertFalse(editor.turnTo("Inputs").texts().contains("Standard error"));
    }

    @Test
    void severalLimitsAreEditedAsAList() throws Exception {
        Screen editor = open("echo $1").click("Add to Limits");
        editor.choose("Limit 2: Output", "y").type("Limit 2: Fails below", "-1");
        assertTrue(
                document().get().contains("any: [{output: y, above: 2}, {output: y, below: -1}]"),
                document().get());
        editor.choose("Failure is", "Exceeding all of them at once");
        assertTrue(
                document().get().contains("all: [{output: y, above: 2}, {output: y, below: -1}]"),
                document().get());
        editor.click("Remove Limit 1").click("Run").shows("Finished: 8 of");
        view(Ids.ESTIMATE_VIEW).shows("Probability that y < -1");
    }

    @Test
    void mistakesAreMarkedOnTheirLinesAndGoWhenFixed() throws Exception {
        Screen editor = open("echo $1");
        document().set(STUDY.replace("above:", "abvoe:"));
        editor.shows("Line 14: Unknown key 'abvoe'");
        assertEquals(
                List.of("14: Unknown key 'abvoe' in the goal failure-probability. Did you mean 'above'?"), problems());

        document().set(STUDY.replace("sd: 1}", "sd: 1"));
        editor.shows("This is not valid YAML");
        assertFalse(editor.texts().contains("Most runs"), "A form over a broken text would write an older one back");

        document().set(STUDY);
        editor.shows("Most runs");
        Screen.until(() -> problems().isEmpty(), () -> "no problem, and not " + problems());
    }

    @Test
    void stopEndsTheSolverAndResumeGivesTheRunsOfAStudyNeverStopped() throws Exception {
        Path gate = folder.resolve("gate");
        Screen editor = open("case $PWD in */0004) [ -e '" + gate
                        + "' ] || { echo held $$; exec sleep 600; } ;; esac; echo $1")
                .click("Run")
                .shows("Running: 3 of at most 8");
        Screen output = view(Ids.OUTPUT_VIEW).clickAfter("Content", "held ");
        ProcessHandle solver = ProcessHandle.of(Long.parseLong(
                        output.find(StyledText.class, "Content").getText().replaceAll("\\D", "")))
                .orElseThrow();
        editor.click("Stop").shows("So far: 3 of");
        // An ended process counts as alive until it is reaped, but has no command.
        assertFalse(solver.info().command().isPresent());
        assertEquals("Resume", editor.find(Button.class, "Run").getText());

        Files.createFile(gate);
        editor.click("Run").shows("Finished: 8 of");
        sonde("run", file, "--dir", folder.resolve("again"));
        assertEquals(sonde("export", file, "--dir", folder.resolve("again")), sonde("export", file));
    }

    @Test
    void aChangedSolverLetsTheUserKeepTheRunsOrSetThemAside() throws Exception {
        Screen editor = open("echo $1").click("Run").shows("Finished: 8 of");
        String first = sonde("export", file);
        answer("Keep them");
        editor.type("Most runs", "9")
                .turnTo("Solver")
                .type("Command", "./solve {x} quiet")
                .click("Run")
                .shows("Finished: 9 of");
        String kept = sonde("export", file);
        assertTrue(
                kept.replace("Kept from an earlier version of the solver.", "").startsWith(first)
                        && !kept.startsWith(first));

        answer("Start afresh");
        editor.type("Command", "./solve {2*x}")
                .turnTo("Goal")
                .type("Most runs", "3")
                .click("Run")
                .shows("Finished: 3 of");
        assertEquals(kept, sonde("export", file, "--dir", folder.resolve("my.sonde-old")));
    }

    @Test
    void aCorrectedRuleLetsTheUserReadTheRunsAgain() throws Exception {
        Screen editor = open("echo $1 7").click("Run").shows("Finished: 8 of");
        answer("Read them again");
        editor.type("Most runs", "9")
                .turnTo("Solver")
                .unfold("Change the rule of y")
                .type("Pattern", "({number})$")
                .click("Run")
                .shows("Finished: 9 of");
        assertEquals(
                9,
                sonde("export", file)
                        .lines()
                        .filter(line -> line.endsWith(",7.0,"))
                        .count());
    }
}
