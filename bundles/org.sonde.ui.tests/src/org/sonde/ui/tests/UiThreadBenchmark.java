package org.sonde.ui.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.sonde.design.Run;
import org.sonde.design.engine.Engine;
import org.sonde.design.engine.Step;
import org.sonde.design.goal.Estimate;
import org.sonde.report.chart.Chart;
import org.sonde.study.RunExecutor;
import org.sonde.study.catalog.Catalog;
import org.sonde.study.file.Checked;
import org.sonde.study.file.Overrides;
import org.sonde.study.file.Study;
import org.sonde.study.file.StudyFile;
import org.sonde.study.journal.Journal;
import org.sonde.study.journal.Terms;
import org.sonde.study.journal.Transition;
import org.sonde.ui.internal.Ids;
import org.sonde.ui.internal.StudyResources;
import org.sonde.ui.internal.widgets.ChartCanvas;
import org.sonde.ui.internal.widgets.UiThread;

/**
 * With a study of 2,000 runs: how soon the slice is drawn, and how long the UI thread is held while the views follow
 * more runs.
 */
class UiThreadBenchmark extends InWorkbench {
    private static final int RUNS = 2000;
    private static final int MORE = 20;
    private static final long LONGEST_ALLOWED = 100;

    private final Random random = new Random(1);

    /**
     * In milliseconds, the longest gap between the ticks of a fast timer, which waits for the UI thread as a key press
     * does.
     */
    static long longestHold(Executable work) throws Throwable {
        Shell owner = new Shell();
        AtomicLong last = new AtomicLong(System.nanoTime());
        AtomicLong longest = new AtomicLong();
        UiThread.repeat(
                owner,
                2,
                () -> longest.accumulateAndGet(System.nanoTime() - last.getAndSet(System.nanoTime()), Math::max));
        work.execute();
        Screen.settle(1000);
        owner.dispose();
        return longest.get() / 1_000_000;
    }

    /** A journal that ends with a real step, as that of a study does. */
    private Study flood(String name, int runs) throws IOException {
        Study study = StudyFile.read(
                write(
                        name + ".study.yaml",
                        Files.readString(ROOT.resolve("examples/flood/flood.study.yaml"))
                                .replace("budget: 80", "budget: 5000, stop: budget")),
                Catalog.installed());
        record(study, 1, runs);
        try (Journal journal = Journal.open(study.defaultFolder(), study.variables())) {
            List<Step> steps = journal.contents().steps(study);

            List<Step> fitted = new Engine(
                            study.plan(),
                            journal.contents().runs(study),
                            steps.subList(0, steps.size() - 1),
                            UnaryOperator.identity())
                    .steps();
            journal.catchUp(
                    study,
                    Stream.concat(steps.stream(), fitted.stream().skip(steps.size() - 1))
                            .toList());
        }
        return study;
    }

    /** Real runs at random points. These steps have no models, and only give the chart its points. */
    private void record(Study study, int from, int to) {
        RunExecutor executor = Checked.of(study, true).executor().orElseThrow();
        try (Journal journal = Journal.open(study.defaultFolder(), study.variables())) {
            journal.begin(
                    new Terms(
                            executor.solver().fingerprint(),
                            Optional.empty(),
                            study.question(),
                            study.seed(),
                            Overrides.NONE,
                            Optional.empty()),
                    Transition.NONE);
            List<Step> steps = new ArrayList<>(journal.steps(study));
            for (int number = from; number <= to; number++) {
                Run run = Run.pending(
                        number,
                        study.variables().space().inputs().stream()
                                .mapToDouble(input -> input.spread(random.nextDouble()))
                                .toArray());
                journal.started(run, "runs/" + number);
                journal.ended(executor.runOnce(run, folder));
                double error = 1e-4 / Math.sqrt(number);
                double value = 3.5e-4 + error * random.nextGaussian();
                steps.add(new Step(number, new Estimate(value, value - 2 * error, value + 2 * error), false, Map.of()));
                journal.catchUp(study, steps);
            }
        } catch (InterruptedException impossible) {
            throw new AssertionError(impossible);
        }
    }

    private static void awaitCharts(int runs) throws PartInitException {
        ChartCanvas check = view(Ids.LEAVE_ONE_OUT_VIEW).canvas("Chart");
        Screen.until(
                () -> check.chart()
                        .filter(chart -> chart.note().contains("of " + runs + " are"))
                        .isPresent(),
                () -> "the fit of " + runs + " runs",
                Duration.ofMinutes(10));
    }

    /** The seconds until the Slice view draws a model of so many runs. */
    private static double awaitSlice(int runs) throws PartInitException {
        long start = System.nanoTime();
        ChartCanvas slice = view(Ids.SLICE_VIEW).canvas("Chart");
        Screen.until(
                () -> slice.chart().stream()
                                .flatMap(chart -> chart.layers().stream())
                                .mapToInt(layer -> layer instanceof Chart.Dots dots ? dots.x().length : 0)
                                .sum()
                        == runs,
                () -> "the slice of " + runs + " runs",
                Duration.ofMinutes(10));
        return (System.nanoTime() - start) / 1e9;
    }

    @Test
    void theSliceIsDrawnSoon() throws Exception {
        PlatformUI.getWorkbench().showPerspective(Ids.PERSPECTIVE, page().getWorkbenchWindow());
        StudyResources.open(page(), flood("slice", RUNS).file());
        double seconds = awaitSlice(RUNS);
        System.out.printf(Locale.ROOT, "The Slice view drew %d runs after %.1f s%n", RUNS, seconds);
        assertTrue(seconds <= 10);
    }

    private static void browse() throws PartInitException {
        for (String id : Ids.VIEWS) {
            view(id);
            Screen.settle(200);
        }
        Table table = view(Ids.RUNS_VIEW).find(Table.class, "Runs");
        for (TableColumn column : table.getColumns()) {
            column.notifyListeners(SWT.Selection, new Event());
            table.setTopIndex(table.getItemCount() / 2);
            Screen.settle(100);
        }
        view(Ids.SLICE_VIEW).choose("Show", "Uncertainty").chart("Chart", "Standard deviation of the predicted level");
        Screen.settle(200);
        view(Ids.SLICE_VIEW).choose("Show", "Prediction").chart("Chart", "Predicted level");
    }

    @Test
    void theUiThreadIsNeverHeldLong() throws Throwable {
        // A small study first: loading Eclipse's classes takes the same time whatever the number of runs.
        PlatformUI.getWorkbench().showPerspective(Ids.PERSPECTIVE, page().getWorkbenchWindow());
        StudyResources.open(page(), flood("small", 30).file());
        awaitCharts(30);
        browse();

        Study large = flood("large", RUNS);
        Map<String, Long> holds = new LinkedHashMap<>();
        holds.put("opening", longestHold(() -> StudyResources.open(page(), large.file())));

        holds.put("fitting", longestHold(() -> awaitCharts(RUNS)));

        holds.put("browsing", longestHold(UiThreadBenchmark::browse));
        holds.put("following", longestHold(() -> {
            for (int number = RUNS + 1; number <= RUNS + MORE; number++) {
                int next = number;
                CompletableFuture<Void> written = CompletableFuture.runAsync(() -> record(large, next, next));
                Screen.until(written::isDone, () -> "the journal");
                Screen.settle(300);
            }
            editor().shows((RUNS + MORE) + " of at most");
        }));
        System.out.println("Longest hold of the UI thread with " + RUNS + " runs, in ms: " + holds);
        assertTrue(Collections.max(holds.values()) <= LONGEST_ALLOWED, holds::toString);
    }
}
