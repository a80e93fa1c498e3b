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
import org.apache.commons.io.FileUtils;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.WorkbenchException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInfo;
import org.junit.jupiter.api.io.TempDir;
import org.sonde.options.text.Decimals;
import org.sonde.study.text.Route;
import org.sonde.study.text.StudyText;
import org.sonde.ui.internal.Ids;
import org.sonde.ui.internal.StudyResources;
import org.sonde.ui.internal.run.StudyJob;

/** From the lightest design to its risk and its report, by the mouse and the keyboard alone, through CalculiX. */
class DesignReviewTest extends InWizard {
    private static final String STUDY = """
        inputs:
          - {name: width, unit: mm, range: [20, 50]}
          - {name: height, unit: mm, range: [35, 80]}
          - {name: load, unit: N, law: gumbel, mean: 1500, sd: 200}
          - {name: side, value: 700}
          - {name: E, value: 210000}
        outputs: [{name: mass, unit: kg}, {name: deflection, unit: mm}]
        solver:
          type: command
          command: [ccx, -i, beam]
          templates: {beam.inp: beam.inp.tmpl}
          field-width: 20
          read:
            mass: {formula: 7.85e-3 * width * height}
            deflection: {file: beam.dat, anchor: displacements, offset: 2, cells: 'hypot(c3, c4)'}
        goal: {type: optimization, minimize: mass, constraints: [{output: deflection, below: 18, index: 3}]}
        """;

    /** Holds the finished study, of which each test gets a copy. */
    @TempDir
    static Path finished;

    @BeforeEach
    void prepare(TestInfo test) throws WorkbenchException {
        require("ccx", test);
        require("xdotool", test);
        PlatformUI.getWorkbench().showPerspective(Ids.PERSPECTIVE, page().getWorkbenchWindow());
        page().getWorkbenchWindow().getShell().setBounds(0, 0, 1280, 800);
    }

    private Path openFinished() throws IOException, CoreException {
        if (!Files.exists(finished.resolve("bar.sonde"))) {
            Files.copy(ROOT.resolve("examples/review/beam.inp.tmpl"), finished.resolve("beam.inp.tmpl"));
            sonde("run", Files.writeString(finished.resolve("bar.study.yaml"), STUDY));
        }
        FileUtils.copyDirectory(finished.toFile(), folder.toFile());
        StudyResources.open(page(), folder.resolve("bar.study.yaml"));
        editor().shows("Finished");
        return folder.resolve("bar.study.yaml");
    }

    private static Hand in(String view) {
        return new Hand(new Screen(Screen.window().find(Composite.class, view)));
    }

    private static double answer(Hand view) {
        String text = view.screen().find(Label.class, "Answer").getText();
        return Decimals.parse(text.substring(text.lastIndexOf(' ') + 1)).orElse(Double.NaN);
    }

    private static void askForTheRisk() {
        new Hand(editor()).click("Explore");
        in(Ids.QUESTIONS_VIEW)
                .click("Risk of this design")
                .screen()
                .hasRow("Questions", 1, "risk", "Probability that deflection > 18 mm");
        in(Ids.WHAT_IF_VIEW).shows("Probability that deflection > 18 mm");
    }

    private long runFolders() throws IOException {
        try (Stream<Path> runs = Files.list(folder.resolve("bar.sonde/runs"))) {
            return runs.count();
        }
    }

    @Test
    void findTheLightestDesign() throws Exception {
        new Hand(open())
                .click("Example: Lightest cantilever")
                .shows("Finish runs it")
                .press("Finish");
        Hand estimate = in(Ids.ESTIMATE_VIEW).shows("Converged", "Best values: width = 20 mm, height = 68.");
        // Beam theory gives 10.71 kg.
        assertEquals(10.71, answer(estimate), 0.05);
        assertFalse(estimate.screen().texts().contains(folder.toString()), "User case 89");
    }

    @Test
    void askForItsRisk() throws Exception {
        Path file = openFinished();
        long runs = runFolders();
        askForTheRisk();
        assertEquals("best", StudyText.read(file).word(Route.of("questions", "risk", "at")));
        assertEquals(runs, runFolders());
        in(Ids.QUESTIONS_VIEW).click("Edit…");
        new Hand(editor()).click("Run").shows("Finished");
        // The lightest design uses up the index 3 that was asked of it.
        assertEquals(1.35e-3, answer(in(Ids.ESTIMATE_VIEW).shows("Probability that deflection", "Converged")), 2.5e-4);
    }

    @Test
    void addAnOutputWithoutANewRun() throws Exception {
        Path file = openFinished();
        long runs = runFolders();
        new Hand(editor()).click("Wiring…");
        Hand wizard = new Hand(awaitWizard())
                .shows("Inputs so far")
                .press(NEXT)
                .shows("Law or kind")
                .press(NEXT)
                .shows("deflection = ")
                .choose("File", "beam.dat");
        StyledText content = wizard.screen().find(StyledText.class, "Content");
        Screen.until(() -> content.getText().contains("displacements"), content::getText);
        String[] tip = content.getText()
                .substring(content.getText().indexOf("displacements"))
                .lines()
                .toList()
                .get(2)
                .strip()
                .split("\\s+");
        wizard.clickText("Content", tip[2])
                .type("Name", "sway")
                .click("Make output")
                .shows("sway = ");
        CompletableFuture<Void> asked = inNext(
                MessageDialog.class,
                question -> new Hand(question)
                        .shows("by the new output 'sway'", runs + " results")
                        .press("Read them again"));
        wizard.press("Finish");
        await(asked);
        Screen.until(() -> StudyJob.of(file).isEmpty(), () -> "the runs to be read");
        Table table = view(Ids.RUNS_VIEW).find(Table.class, "Runs");
        Screen.until(
                () -> Stream.of(table.getColumns())
                        .anyMatch(column -> column.getText().equals("sway")),
                () -> "the new column");
        List<String> rows = sonde("export", file).lines().toList();
        int column = List.of(rows.get(0).split(",")).indexOf("sway");
        assertEquals(List.of(runs, runs), List.of(rows.size() - 1L, runFolders()));
        assertEquals(
                Double.parseDouble(tip[2]),
                Double.parseDouble(rows.get(rows.size() - 1).split(",")[column]));
    }

    @Test
    void raiseTheLoadByASlider() throws Exception {
        Path file = openFinished();
        askForTheRisk();
        Hand whatIf = in(Ids.WHAT_IF_VIEW);
        double before = answer(whatIf);
        Scale slider = whatIf.screen().find(Scale.class, "Mean of load (N)");
        Point size = slider.getSize();
        whatIf.drag(slider, new Point(size.x / 2, size.y / 2), new Point(size.x * 7 / 10, size.y / 2))
                .shows("Before: ");
        String mean = whatIf.screen().typed("Mean of load (N)");
        assertTrue(Double.parseDouble(mean) > 1600, mean);
        String exact = sonde("what-if", file, "--question", "risk", "--set", "load.mean=" + mean, "--json");
        double expected = Double.parseDouble(exact.replaceFirst("(?s).*?\"estimate\":([^,]+),.*", "$1"));
        Screen.until(
                () -> Math.abs(answer(whatIf) / expected - 1) < 0.1,
                () -> expected + " in " + whatIf.screen().texts());
        assertTrue(expected > 2 * before);
        whatIf.click("Keep as a question");
        in(Ids.QUESTIONS_VIEW).screen().hasRow("Questions", 2, "risk-2");
        assertEquals(mean, StudyText.read(file).word(Route.of("questions", "risk-2", "laws", "load", "mean")));
    }

    @Test
    void exportTheReportAndTheModel() throws Exception {
        openFinished();
        InstanceScope.INSTANCE.getNode(Ids.BUNDLE).putBoolean("openReport", false);
        Hand editor = new Hand(editor()).click("Report");
        Path report = folder.resolve("bar.report.html");
        Screen.until(() -> Files.exists(report), () -> "the report");
        assertTrue(Files.readString(report).contains("Best values: width = "));
        assertTrue(Files.readString(report).contains("The runs, in pairs of their values"));
        CompletableFuture<Void> told = inNext(
                MessageDialog.class, note -> new Hand(note).shows("bar_model.c").press("OK"));
        CompletableFuture<Void> asked =
                inNext(Dialog.class, dialog -> new Hand(dialog).click("C99").press("Export"));
        editor.click("Export model…");
        await(asked);
        await(told);
        assertTrue(Files.readString(folder.resolve("bar_model.c")).contains("deflection"));
    }
}
