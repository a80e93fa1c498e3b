package org.sonde.design.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.sonde.design.Run;
import org.sonde.numerics.dense.Lists;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.sampling.Ranks;

/** Warnings that follow from the runs and the steps alone, whatever the goal. */
final class RunWarnings {
    private static final int FEWEST_TO_JUDGE = 9;

    /** An interval is narrowing if its width falls below this share, from one third of the steps to the next. */
    private static final double NARROWING = 0.85;

    private RunWarnings() {}

    static List<String> about(List<Run> runs, Strategy strategy, Optional<Stop> stopped) {
        List<String> warnings = new ArrayList<>();
        List<Run> failed = Lists.filter(runs, run -> run.state() == Run.State.FAILED);
        if (!failed.isEmpty()) {
            warnings.add("The solver gave no result in " + failed.size() + " of "
                    + runs.stream()
                            .filter(run -> run.state() != Run.State.PENDING)
                            .count()
                    + " runs. Run "
                    + failed.get(0).number() + ": " + failed.get(0).cause());
        }
        if (stopped.equals(Optional.of(Stop.BUDGET)) && runs.size() <= strategy.initial()) {
            warnings.add("The criterion chose no run, because the first " + strategy.initial()
                    + " only fill the space. Raise the budget, or lower strategy.initial.");
        }
        return warnings;
    }

    /** Why the answer was not settled when the budget ended, as far as the steps show it. */
    static Optional<String> aboutProgress(List<Step> steps, boolean scatters) {
        if (steps.size() < 2) {
            return Optional.empty();
        }
        if (steps.get(steps.size() - 1).precise()) {
            return Optional.of(
                    "The answer meets the tolerance, but the budget ended before the last checks. A few more runs should settle it.");
        }
        if (steps.size() < FEWEST_TO_JUDGE) {
            return Optional.of(
                    "The budget ended soon after the initial design, before the interval could narrow. Raise it.");
        }
        // The width varies much from one step to the next, so the medians of the last two thirds of the steps are
        // compared.
        int third = steps.size() / 3;
        double before = medianWidth(steps.subList(steps.size() - 2 * third, steps.size() - third));
        return Optional.of(
                medianWidth(steps.subList(steps.size() - third, steps.size())) < NARROWING * before
                        ? "The interval was still narrowing when the budget ended, so more runs should help."
                        : scatters
                                ? "The interval narrows slowly. With a random solver, it takes about four times the runs to halve it."
                                : "The interval has stopped narrowing, so more runs may help little. The output may vary more quickly than the runs can resolve: look at the leave-one-out errors.");
    }

    private static double medianWidth(List<Step> steps) {
        return Ranks.quantile(
                Ranks.sorted(Rows.of(
                        steps, step -> step.estimate().upper() - step.estimate().lower())),
                0.5);
    }
}
