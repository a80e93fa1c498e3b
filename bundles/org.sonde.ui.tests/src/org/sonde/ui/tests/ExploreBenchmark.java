package org.sonde.ui.tests;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.time.Duration;
import java.util.Arrays;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Scale;
import org.junit.jupiter.api.Test;
import org.sonde.ui.internal.Ids;
import org.sonde.ui.internal.StudyResources;
import org.sonde.ui.internal.widgets.ChartCanvas;

/**
 * How soon the views follow the hand, in a study of ten inputs and two outputs. Each time is the median of 30 moves,
 * until the change is painted.
 */
class ExploreBenchmark extends InWorkbench {
    private static final int INPUTS = 10;
    private static final int MOVES = 30;

    private void explore(int runs) throws IOException, CoreException {
        Random random = new Random(1);
        StringBuilder table = new StringBuilder(
                IntStream.range(0, INPUTS).mapToObj(j -> "x" + j + ",").collect(Collectors.joining()) + "y,w\n");
        for (int run = 0; run < runs; run++) {
            double[] x = random.doubles(INPUTS, -4, 4).toArray();
            Arrays.stream(x).forEach(value -> table.append(value).append(','));
            table.append(Arrays.stream(x).sum() / 3 + 0.1 * x[0] * x[1] + Math.sin(x[2] / 2))
                    .append(',')
                    .append(Math.hypot(x[3], 5) * Math.exp(x[4] / 8))
                    .append('\n');
        }
        write("runs.csv", table.toString());
        page().getWorkbenchWindow().getShell().setBounds(0, 0, 1280, 800);
        StudyResources.open(page(), write("my.study.yaml", """
        inputs: %s
        outputs: [{name: y}, {name: w}]
        runs: runs.csv
        goal: {type: failure-probability, output: y, above: 4}
        """.formatted(IntStream.range(0, INPUTS)
                .mapToObj(j -> "{name: x" + j + ", law: normal, mean: 0, sd: 1}")
                .toList())));
        editor().click("Explore");
        Screen estimate = view(Ids.ESTIMATE_VIEW);
        Screen.until(() -> estimate.texts().contains("95% interval"), estimate::texts, Duration.ofMinutes(10));
        Screen.until(() -> Job.getJobManager().isIdle(), () -> "the other views", Duration.ofMinutes(10));
    }

    /** Makes moves, each of which must change what {@code shown} gives. The first ten let Java compile. */
    private static void assertFollows(
            String what, long allowed, Control painted, Supplier<Object> shown, IntConsumer move) throws Throwable {
        double[] times = new double[MOVES];
        AtomicReference<Object> drawn = new AtomicReference<>();
        painted.addListener(SWT.Paint, event -> drawn.set(shown.get()));
        IntConsumer timed = k -> {
            Object before = shown.get();
            long start = System.nanoTime();
            move.accept(k);
            while (shown.get() == before || drawn.get() != shown.get()) {
                assertTrue(System.nanoTime() - start < 3e10, what + " does not follow");
                Screen.settle(1);
            }
            times[k % MOVES] = (System.nanoTime() - start) / 1e6;
            Screen.settle(20);
        };
        IntStream.range(MOVES, MOVES + 10).forEach(timed);
        long hold =
                UiThreadBenchmark.longestHold(() -> IntStream.range(0, MOVES).forEach(timed));
        Arrays.sort(times);
        System.out.printf(
                Locale.ROOT,
                "%s follows in %.0f ms, at most in %.0f, and holds the UI thread for %d ms%n",
                what,
                times[MOVES / 2],
                times[MOVES - 1],
                hold);
        assertTrue(times[MOVES / 2] <= allowed && hold <= 100);
    }

    private static IntConsumer sliding(Scale slider) {
        return k -> {
            slider.setSelection(200 + 7 * k);
            slider.notifyListeners(SWT.Selection, new Event());
        };
    }

    @Test
    void theProfilerAndTheWhatIfFollowWith200Runs() throws Throwable {
        explore(200);
        Screen profiler = view(Ids.PROFILER_VIEW).shows("y = ");
        ChartCanvas chart = profiler.canvas("Chart");
        Screen whatIf = view(Ids.WHAT_IF_VIEW).shows("Drag a slider");
        Label answer = whatIf.find(Label.class, "Answer");
        assertAll(
                () -> assertFollows(
                        "The profiler", 50, chart.control(), chart::picture, sliding(profiler.find(Scale.class, "x0"))),
                () -> assertFollows(
                        "The what-if",
                        1000,
                        answer,
                        () -> answer.getText().intern(),
                        sliding(whatIf.find(Scale.class, "Mean of x0"))));
    }

    @Test
    void brushingFollowsWith2000Runs() throws Throwable {
        explore(2000);
        view(Ids.RUNS_VIEW);
        Screen plots = view(Ids.RUN_PLOTS_VIEW).shows("Drag to select");
        ChartCanvas chart = plots.canvas("Chart");
        assertAll(Stream.of("Scatter matrix", "Parallel coordinates").map(kind -> () -> {
            plots.choose("Show", kind).choose("Select by", "x0");
            assertFollows(
                    kind, 100, chart.control(), chart::picture, k -> plots.type("from", Double.toString(-3 + k / 8.0)));
        }));
    }
}
