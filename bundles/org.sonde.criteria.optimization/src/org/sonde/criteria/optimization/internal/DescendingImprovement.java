package org.sonde.criteria.optimization.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.sonde.design.goal.Shortlist;
import org.sonde.numerics.Points;
import org.sonde.options.Settings;

/** Expected improvement, in turn with the steps of a {@link Descent}. */
public final class DescendingImprovement extends ExpectedImprovement {
    /** Other valleys wait until the best one has less than this many allowed errors left to give. */
    private static final double NEARLY_SETTLED = 30;

    @Override
    public String summary() {
        return "Expected improvement, in turn with steps that finish the best valley and then try the next best.";
    }

    @Override
    Shortlist shortlist(OptimumBelief belief, Settings settings) {
        return step(belief)
                .map(point ->
                        new Shortlist(Points.of(point), belief.improvements().scorer()))
                .orElseGet(() -> super.shortlist(belief, settings));
    }

    @Override
    List<double[]> batch(OptimumBelief belief, Settings settings, int size) {
        Descent descent = new Descent(belief);
        List<double[]> first =
                descent.fromBest(1).or(descent::fromRival).stream().toList();
        return Stream.concat(first.stream(), byHeuristic(belief, settings, first, size - first.size()).stream())
                .toList();
    }

    private static Optional<double[]> step(OptimumBelief belief) {
        int turn = belief.incumbents.known.size() % 6;
        Descent descent = new Descent(belief);
        return (turn % 2 == 1 ? descent.fromBest(1) : Optional.<double[]>empty())
                .or(() -> turn % 3 != 0 && descent.fromBest(NEARLY_SETTLED).isEmpty()
                        ? descent.fromRival()
                        : Optional.empty());
    }
}
