package org.sonde.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.junit.jupiter.api.Test;
import org.sonde.report.chart.Palette;
import org.sonde.ui.internal.Ids;
import org.sonde.ui.internal.StudyResources;
import org.sonde.ui.internal.views.SliceView;
import org.sonde.ui.internal.widgets.ChartCanvas;
import org.sonde.ui.internal.widgets.Widgets;

class ViewsTest extends InWorkbench {
    /** Opens a study, then lets the command line run it. Runs with a high z fail. */
    private void runBeside() throws IOException, CoreException {
        script("solve", "awk \"BEGIN { if ($2 > 0.8) { print \\\"error: diverged\\\"; exit 2 }; print $1 + $2 / 4 }\"");
        Path file = write("my.study.yaml", """
            inputs:
              - {name: x, unit: m, law: normal, mean: 0, sd: 1}
              - {name: z, law: uniform, range: [0, 1]}
            outputs: [{name: y, unit: N}]
            solver: {type: command, command: [./solve, '{x}', '{z}'], read: {y: {regex: '(\\S+)'}}}
            goal: {type: failure-probability, output: y, above: 2}
            strategy: {budget: 14, stop: budget}
            """);
        StudyResources.open(page(), file);
        view(Ids.RUNS_VIEW).shows("No run has been made yet");
        view(Ids.ESTIMATE_VIEW).shows("no estimate yet");
        sonde("run", file);
        view(Ids.ESTIMATE_VIEW).shows("Stopped at the budget, after 14 runs");
    }

    @Test
    void theTableFollowsTheCommandLineSortsAndLeadsToAFailedRunsFiles() throws Exception {
        runBeside();
        Screen view = view(Ids.RUNS_VIEW).hasRow("Runs", 0, "14");
        Table table = view.find(Table.class, "Runs");
        table.getColumn(2).notifyListeners(SWT.Selection, new Event());
        List<Double> sorted = Stream.of(table.getItems())
                .map(item -> Double.valueOf(item.getText(2)))
                .toList();
        assertEquals(sorted.stream().sorted().toList(), sorted);

        table.getColumn(3).notifyListeners(SWT.Selection, new Event());
        assertEquals(
                "The solver ended with exit code 2, saying 'error: diverged'.",
                table.getItem(13).getText(7));
        assertTrue(
                table.getItem(13).getText(5).endsWith(" s"), table.getItem(13).getText(5));
        assertTrue(Stream.of(table.getItems())
                .map(item -> item.getText(6))
                .toList()
                .containsAll(List.of("explores", "narrows the interval")));
        view.selectRow("Runs", 13)
                .shows("failed", folder.resolve("my.sonde/runs").toString());
        table.notifyListeners(SWT.DefaultSelection, new Event());
        view(Ids.OUTPUT_VIEW).shows("gave no result").clickAfter("Content", "diverged");
    }

    @Test
    void theChartsHaveUnitsAndAreSavedAsPngAndSvg() throws Exception {
        runBeside();
        assertEquals(
                "Observed (N)",
                view(Ids.LEAVE_ONE_OUT_VIEW)
                        .chart("Chart", "Each run's y, predicted from the others")
                        .x()
                        .label());
        view(Ids.LEAVE_ONE_OUT_VIEW).shows("Matérn");
        Screen slice = view(Ids.SLICE_VIEW);
        assertEquals("x (m)", slice.chart("Chart", "Chance that y > 2 N").x().label());
        assertEquals(
                "y (N)",
                slice.choose("Up", "(a curve)")
                        .choose("Show", "Prediction")
                        .chart("Chart", "Predicted y")
                        .y()
                        .label());

        slice.canvas("Chart").save(folder.resolve("chart.svg")).join();
        assertTrue(Files.readString(folder.resolve("chart.svg")).contains(">y (N)</text>"));
        slice.canvas("Chart").save(folder.resolve("chart.png")).join();
        ImageData image = new ImageData(folder.resolve("chart.png").toString());
        assertEquals(1440, image.width);
        RGB blue = Widgets.colour(Palette.BLUE).getRGB();
        assertTrue(
                IntStream.range(0, image.height)
                        .anyMatch(y ->
                                image.palette.getRGB(image.getPixel(1200, y)).equals(blue)),
                "The curve reaches the right of the image");
    }

    @Test
    void aSetIsMappedExplainedAndSavedAsCsv() throws Exception {
        Path file = write("my.study.yaml", """
   inputs: [{name: x, law: normal, mean: 0, sd: 1}, {name: z, law: normal, mean: 0, sd: 1}]
   outputs: [{name: y}]
   solver: {type: formula, formulas: {y: x - z / 2}}
   goal: {type: excursion-set, output: y, above: 2.5}
   """);
        sonde("run", file);
        StudyResources.open(page(), file);
        view(Ids.DETAILS_VIEW)
                .shows("Inputs that drive y > 2.5")
                .hasRow("drivers", 1, "z", "20%", "low")
                .hasRow("regions", 0, "Share of the probability", "100%");
        assertEquals(
                "In the set",
                view(Ids.SLICE_VIEW)
                        .chart("Chart", "Where y > 2.5")
                        .layers()
                        .get(0)
                        .label());
        ((SliceView) page().findView(Ids.SLICE_VIEW))
                .saveMap(folder.resolve("map.csv"))
                .join();
        assertEquals(sonde("map", file), Files.readString(folder.resolve("map.csv")));
    }

    @Test
    void aClickOnTheFrontShowsItsDesign() throws Exception {
        Path file = write("my.study.yaml", """
        inputs: [{name: x, unit: m, range: [0, 2]}]
        outputs: [{name: a}, {name: b}]
        solver: {type: formula, formulas: {a: x^2, b: (x - 2)^2}}
        goal: {type: optimization, minimize: [a, b]}
        strategy: {budget: 9}
        """);
        sonde("run", file);
        StudyResources.open(page(), file);
        view(Ids.DETAILS_VIEW).shows("Pareto front");
        Screen charts = view(Ids.CHARTS_VIEW).shows("Click a point");
        assertEquals("b", charts.chart("Chart", "Pareto front of a and b").y().label());
        ChartCanvas canvas = charts.canvas("Chart");
        Screen.until(() -> canvas.spots().size() == 9, () -> "the front to be drawn");
        Event click = new Event();
        click.x = (int) canvas.spots().get(4).x();
        click.y = (int) canvas.spots().get(4).y();
        canvas.control().notifyListeners(SWT.MouseDown, click);
        String fifth = sonde("export", file)
                .lines()
                .skip(1)
                .map(line -> line.split(","))
                .sorted(Comparator.comparingDouble(cells -> Double.parseDouble(cells[2])))
                .toList()
                .get(4)[0];
        charts.shows("From run " + fifth + ": x (m) = ");
    }
}
