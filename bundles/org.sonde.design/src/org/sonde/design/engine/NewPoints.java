package org.sonde.design.engine;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.sonde.design.InputSpace;
import org.sonde.design.Run;
import org.sonde.design.goal.Shortlist;
import org.sonde.numerics.Points;
import org.sonde.numerics.Seed;
import org.sonde.numerics.WeightedPoints;
import org.sonde.numerics.dense.Lists;
import org.sonde.numerics.dense.Rows;

/** Finds, among candidates, a point that is allowed and that differs from every run, whatever the run's state. */
final class NewPoints {
    private static final int FILLING_CANDIDATES = 1024;

    /** Scores this close, relative to their size, differ by rounding alone. */
    private static final double TIE = 1e-12;

    private final InputSpace space;
    private final Predicate<double[]> allowed;
    private final List<double[]> taken;
    private final UnaryOperator<double[]> asRun;
    private final boolean repeats;

    /** With {@code repeats}, a point counts as new even if it has been run already. */
    NewPoints(
            InputSpace space,
            Collection<Run> runs,
            UnaryOperator<double[]> asRun,
            Predicate<double[]> allowed,
            boolean repeats) {
        this.repeats = repeats;
        this.space = space;
        this.allowed = allowed;
        this.taken = Lists.map(runs, Run::inputs);
        this.asRun = point -> asRun.apply(space.snapped(point));
    }

    /** The new candidate with the best score. A tie goes to the one farthest from the runs. */
    Optional<double[]> best(Shortlist shortlist) {
        Points candidates = shortlist.candidates();
        double[] scores = shortlist.scorer().score(candidates);
        double sign = shortlist.scorer().lowerIsBetter() ? 1 : -1;
        int[] ranked = IntStream.range(0, scores.length)
                .filter(i -> !Double.isNaN(scores[i]))
                .boxed()
                .sorted(Comparator.comparingDouble(i -> sign * scores[i]))
                .mapToInt(i -> i)
                .toArray();
        double best = Arrays.stream(ranked)
                .filter(i -> isNew(candidates.row(i)))
                .mapToDouble(i -> sign * scores[i])
                .findFirst()
                .orElse(0);
        double limit = Double.isFinite(best) ? best + TIE * Math.abs(best) : best;
        return farthest(candidates.select(Arrays.stream(ranked)
                .filter(i -> sign * scores[i] <= limit)
                .sorted()
                .toArray()));
    }

    /** The new candidate that lies farthest from the runs. */
    Optional<double[]> farthest(Points candidates) {
        double[] gaps = Rows.of(candidates.size(), i -> space.gap(candidates.row(i), taken));
        // Gaps are compared in single precision: a symmetric design has ties, and the choice of units must not decide
        // them.
        return firstNew(IntStream.range(0, gaps.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -(float) gaps[i]))
                .map(candidates::row)
                .toList());
    }

    Optional<double[]> firstNew(List<double[]> candidates) {
        return candidates.stream().filter(this::isNew).findFirst().map(asRun);
    }

    /** A point in the largest gap between the runs; nothing if every point of a finite space is taken. */
    Optional<double[]> fillSpace(Seed seed) {
        return farthest(space.sample()
                .map(WeightedPoints::points)
                .orElseGet(() -> space.allowedPoints(FILLING_CANDIDATES, seed.stream())));
    }

    private boolean isNew(double[] candidate) {
        double[] point = asRun.apply(candidate);
        return space.allows(point)
                && allowed.test(point)
                && (repeats || taken.stream().noneMatch(other -> space.coincide(point, other)));
    }
}
