package org.sonde.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.sonde.design.Curve;
import org.sonde.design.CurveOutput;
import org.sonde.design.Run;
import org.sonde.design.Variables;
import org.sonde.design.goal.Plot;

/** The curves of the runs, with one plot for each output that is a curve. */
public final class CurvePlots {
    private static final int MOST_RUNS = 60;
    private static final int MOST_POINTS = 300;

    private CurvePlots() {}

    /** None until a run has curves. */
    public static List<Plot> of(Variables variables, List<Run> all) {
        return of(variables, all, Set.of());
    }

    /** The same, where the runs with some numbers stand out. */
    public static List<Plot> of(Variables variables, List<Run> all, Set<Integer> selected) {
        List<Run> runs = all.stream().filter(run -> !run.curves().isEmpty()).toList();
        return IntStream.range(0, runs.isEmpty() ? 0 : variables.curves().size())
                .mapToObj(index -> plot(variables.curves().get(index), index, runs, selected))
                .toList();
    }

    private static Plot plot(CurveOutput declared, int index, List<Run> runs, Set<Integer> selected) {
        int count = Math.min(MOST_RUNS, runs.size());
        List<Plot.Series> series = new ArrayList<>();
        for (int k = 1; k <= count; k++) {
            Run run = runs.get(k * runs.size() / count - 1);
            Curve curve = run.curves().get(index).thinnedTo(MOST_POINTS);
            series.add(
                    k == count
                            ? new Plot.Curve(
                                    "Run " + run.number() + ", the latest", Plot.Role.ANSWER, curve.x(), curve.y())
                            : new Plot.Curve(k == 1 ? "Earlier runs" : "", Plot.Role.BACKGROUND, curve.x(), curve.y()));
        }
        List<Run> marked = runs.stream()
                .filter(run -> selected.contains(run.number()))
                .limit(MOST_RUNS)
                .toList();
        for (Run run : marked) {
            Curve curve = run.curves().get(index).thinnedTo(MOST_POINTS);
            series.add(
                    new Plot.Curve(run == marked.get(0) ? "Selected" : "", Plot.Role.CONTRAST, curve.x(), curve.y()));
        }
        return new Plot(
                "The " + declared.name() + " of each run",
                "Each line is the curve that the solver gave in one run."
                        + (count < runs.size() ? " Only " + count + " of the " + runs.size() + " runs are drawn." : ""),
                declared.alongLabel(),
                declared.label(),
                series,
                runs.stream().allMatch(run -> run.curves().get(index).isLogarithmic()),
                false);
    }
}
