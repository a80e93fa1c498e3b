package org.sonde.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInfo;
import org.sonde.report.chart.Plane;
import org.sonde.study.text.Route;
import org.sonde.study.text.StudyText;
import org.sonde.ui.internal.Ids;
import org.sonde.ui.internal.StudyResources;
import org.sonde.ui.internal.widgets.ChartCanvas;

class ExploreViewsTest extends InWorkbench {
    private static final String STUDY = """
        inputs: [{name: x, unit: m, law: normal, mean: 0, sd: 1}, {name: z, law: normal, mean: 0, sd: 1}]
        outputs: [{name: y}]
        solver: {type: formula, formulas: {y: x + z / 2}}
        goal: {type: failure-probability, output: y, above: 2.5, accept: 0.02}
        """;

    @BeforeEach
    void prepare(TestInfo test) {
        require("xdotool", test);
    }

    private Path explore(String study) throws IOException, CoreException {
        Path file = write("my.study.yaml", study);
        sonde("run", file);
        page().getWorkbenchWindow().getShell().setBounds(0, 0, 1280, 800);
        StudyResources.open(page(), file);
        editor().click("Explore");
        return file;
    }

    @Test
    void theProfilerStartsAtTheDesignPointFollowsTheKeysAndRunsTheSolver() throws Exception {
        Path file = explore(STUDY);
        Screen profiler = view(Ids.PROFILER_VIEW).shows("y = 2.5");
        ICommandService commands = PlatformUI.getWorkbench().getService(ICommandService.class);
        assertEquals(
                List.of(true, false),
                Stream.of(Ids.RUN_COMMAND, Ids.STOP_COMMAND)
                        .map(id -> commands.getCommand(id).isEnabled())
                        .toList());
        // The nearest point of x + z / 2 = 2.5.
        assertEquals(2, Double.parseDouble(profiler.typed("x (m)")), 0.02);
        Hand hand = new Hand(profiler).tabTo(Scale.class, "x (m)").key("Prior").key("Left");
        assertTrue(Double.parseDouble(profiler.typed("x (m)")) < 1.9);
        hand.type("x (m)", "40").shows("do not support");
        hand.type("x (m)", "0.5")
                .type("z", "1.25")
                .shows("y = 1.12")
                .tabTo(Button.class, "Run the solver here")
                .key("space");
        int runs = (int) sonde("export", file)
                .lines()
                .filter(line -> !line.contains(",0.5,1.25"))
                .count();
        Screen table = view(Ids.RUNS_VIEW).hasRow("Runs", 0, Integer.toString(runs), "done", "0.5", "1.25", "1.125");
        assertEquals("your choice", table.find(Table.class, "Runs").getItem(0).getText(6));
        assertEquals("0.5", profiler.typed("x (m)"));
    }

    @Test
    void aWhatIfMovesTheVerdictAndIsKeptAsAQuestionThatCanBeEdited() throws Exception {
        Path file = explore(STUDY);
        Screen whatIf = view(Ids.WHAT_IF_VIEW).shows("Drag a slider");
        // Φ(−2 / √1.25) and Φ(−3 / √1.25).
        new Hand(whatIf)
                .type("Mean of x (m)", "0.5")
                .shows(": 0.03", "Verdict: not met")
                .type("Limit: y above", "3.5")
                .shows("y > 3.5: 3.6", "Verdict: met")
                .type("Deviation of z", "0")
                .shows("cannot be used")
                .type("Deviation of z", "1")
                .tabTo(Button.class, "Keep as a question")
                .key("space");
        Screen questions = view(Ids.QUESTIONS_VIEW)
                .hasRow("Questions", 0, "risk", "Probability that y > 2.5")
                .hasRow("Questions", 1, "risk-2", "Probability that y > 3.5");
        view(Ids.ESTIMATE_VIEW).shows("y > 3.5");
        new Hand(view(Ids.QUESTIONS_VIEW)).tabTo(Table.class, "Questions").key("Home");
        view(Ids.ESTIMATE_VIEW).shows("y > 2.5");
        questions.selectRow("Questions", 1).click("Edit…");
        editor().type(ABOVE, "3");
        page().saveAllEditors(false);
        assertEquals(
                List.of("2.5", "3", "0.5"),
                Stream.of(
                                Route.of("risk", "above"),
                                Route.of("risk-2", "above"),
                                Route.of("risk-2", "laws", "x", "mean"))
                        .map(Route.of("questions")::then)
                        .map(StudyText.read(file)::word)
                        .toList());
        view(Ids.QUESTIONS_VIEW)
                .hasRow("Questions", 1, "risk-2", "Probability that y > 3")
                .click("Copy")
                .hasRow("Questions", 2, "risk-3")
                .selectRow("Questions", 0)
                .click("Remove")
                .hasRow("Questions", 0, "risk-2");
    }

    @Test
    void aSelectionIsSharedByThePlotsTheTableAndTheFront() throws Exception {
        Path file = explore("""
        inputs: [{name: x, range: [0, 2]}]
        outputs: [{name: a}, {name: b}]
        solver: {type: formula, formulas: {a: x^2, b: (x - 2)^2}}
        goal: {type: optimization, minimize: [a, b]}
        strategy: {budget: 9}
        """);
        Function<DoublePredicate, Set<Integer>> where = test -> sonde("export", file)
                .lines()
                .skip(1)
                .map(line -> line.split(","))
                .filter(cells -> test.test(Double.parseDouble(cells[2])))
                .map(cells -> Integer.valueOf(cells[0]))
                .collect(Collectors.toSet());
        Screen charts = view(Ids.CHARTS_VIEW);
        Table table = view(Ids.RUNS_VIEW).hasRow("Runs", 0, "9").find(Table.class, "Runs");
        Supplier<Set<Integer>> rows = () -> Stream.of(table.getSelection())
                .map(row -> Integer.valueOf(row.getText(0)))
                .collect(Collectors.toSet());
        Hand plots = new Hand(view(Ids.RUN_PLOTS_VIEW)).shows("Drag to select");
        ChartCanvas canvas = plots.screen().canvas("Chart");
        Screen.until(() -> canvas.planes().size() == 3, () -> "the matrix");
        Screen.settle(200);
        Plane plane = canvas.planes().get(0);
        plots.drag(
                canvas.control(),
                new Point((int) plane.xOf(-0.08), (int) plane.yOf(-0.15)),
                new Point((int) plane.xOf(1.1), (int) plane.yOf(4)));
        assertEquals(where.apply(x -> x < 1.1), rows.get());
        Screen.until(
                () -> charts.chart("Chart", "Pareto front of a and b").layers().stream()
                        .anyMatch(layer -> layer.label().equals("Selected")
                                && layer.x().length == rows.get().size()),
                () -> "the front to mark them");
        plots.choose("Show", "Parallel coordinates").choose("Select by", "x").type("from", "1.1");
        assertEquals(where.apply(x -> x > 1.1), rows.get());
        ChartCanvas front = charts.canvas("Chart");
        new Hand(charts).click(front.control(), (int) front.spots().get(4).x(), (int)
                front.spots().get(4).y());
        assertEquals(1, rows.get().size());
        charts.shows("From run " + rows.get().iterator().next() + ":");
        plots.shows("Run " + rows.get().iterator().next() + " is selected");
    }

    @Test
    void aPosteriorLeadsToAPrediction() throws Exception {
        write("test.csv", "y\n2.9\n3.1\n3.0\n");
        explore("""
        inputs: [{name: k, range: [0, 5]}]
        outputs: [{name: y}, {name: twice}]
        solver: {type: formula, formulas: {y: k + 1, twice: 2 * k}}
        goal: {type: inference, measurements: test.csv, error: 0.1}
        """);
        view(Ids.QUESTIONS_VIEW).click("Predict from this fit").hasRow("Questions", 1, "prediction");
        view(Ids.ESTIMATE_VIEW).shows("At the answer of fit");
    }
}
