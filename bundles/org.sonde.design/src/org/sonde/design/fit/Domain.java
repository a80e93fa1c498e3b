package org.sonde.design.fit;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sonde.design.Input;
import org.sonde.design.InputSpace;
import org.sonde.design.Run;
import org.sonde.numerics.Points;
import org.sonde.numerics.dense.Lists;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.sampling.Moments;
import org.sonde.numerics.sampling.Ranks;
import org.sonde.options.code.Term;

/**
 * Where the runs support a prediction. Each input lies near the runs' range, or is a choice that was run. And the point
 * is no further from the runs than some run is from all the others, so leaving runs out has tested such distances.
 */
public final class Domain {
    /** An input may lie beyond the runs by this share of their range, on its own scale. */
    private static final double MARGIN = 0.1;

    private final List<Input> inputs;
    private final Points runs;
    private final List<Axis> axes;
    private final int[] choices;
    private final double[][] scaledRuns;
    private final double squaredReach;

    /** An input that is a number, scaled so that the runs lie from −½ to ½. */
    private record Axis(int input, boolean logarithmic, double middle, double range) {
        /** A value with no logarithm gives NaN. */
        double scaled(double[] point) {
            return ((logarithmic ? Math.log(point[input]) : point[input]) - middle) / range;
        }

        Term scaled(List<Term> point) {
            return (logarithmic ? point.get(input).apply("log") : point.get(input))
                    .plus(-middle)
                    .over(range);
        }
    }

    /** At least one of the runs is done. */
    public Domain(InputSpace space, List<Run> all) {
        inputs = space.whole().inputs();
        runs = Points.of(inputs.size(), Lists.map(Lists.filter(all, Run::isDone), Run::inputs));
        IntPredicate isChoice = j -> !inputs.get(j).choices().isEmpty();
        choices = Ranks.where(inputs.size(), j -> inputs.get(j).reachesOutputs() && isChoice.test(j));
        axes = Lists.at(
                Ranks.where(inputs.size(), j -> inputs.get(j).reachesOutputs() && !isChoice.test(j)), this::axis);
        scaledRuns = Rows.matrix(runs.rows(), this::scaled);
        // On a grid, many points lie at just that distance, and rounding must not decide.
        squaredReach = (1 + 1e-9)
                * Stream.of(scaledRuns)
                        .mapToDouble(run -> squaredGaps(run)
                                .filter(square -> square > 0)
                                .min()
                                .orElse(0))
                        .max()
                        .orElseThrow();
    }

    private Axis axis(int input) {
        boolean logarithmic = inputs.get(input).isLogarithmic();
        double[] values = Rows.map(runs.column(input), value -> logarithmic ? Math.log(value) : value);
        double middle = (Rows.min(values) + Rows.max(values)) / 2;
        return new Axis(input, logarithmic, middle, Math.max(Moments.extent(values), 1e-9 * Math.abs(middle) + 1e-100));
    }

    private double[] scaled(double[] point) {
        return Rows.of(axes, axis -> axis.scaled(point));
    }

    private DoubleStream squaredGaps(double[] scaled) {
        return Stream.of(scaledRuns).mapToDouble(run -> Rows.squaredDistance(run, scaled));
    }

    private boolean wasRun(int input, double choice) {
        return IntStream.range(0, runs.size()).anyMatch(run -> runs.get(run, input) == choice);
    }

    /**
     * The first input that is a choice which no run has, or that lies beyond the runs by more than a share of their
     * range.
     */
    public OptionalInt beyond(double[] point, double margin) {
        return IntStream.concat(
                        Arrays.stream(choices).filter(j -> !wasRun(j, point[j])),
                        axes.stream()
                                .filter(axis -> !(Math.abs(axis.scaled(point)) <= 0.5 + margin))
                                .mapToInt(Axis::input))
                .min();
    }

    public boolean contains(double[] point) {
        return beyond(point, MARGIN).isEmpty() && squaredGaps(scaled(point)).anyMatch(square -> square <= squaredReach);
    }

    /** The value of one input in each run. */
    public double[] valuesOf(int input) {
        return runs.column(input);
    }

    /** 1 where it {@link #contains} the point, and otherwise 0. */
    public Term write(List<Term> point) {
        Term one = Term.of(1);
        Term zero = Term.of(0);
        Term inside = one;
        if (!axes.isEmpty()) {
            Term scaled = Term.join(Lists.map(axes, axis -> axis.scaled(point))).named("scaled");
            Term room =
                    Term.of(0.5 + MARGIN).minus(scaled.apply("fabs")).least().named("room");
            Term gap = scaled.squaredDistances(scaledRuns)
                    .named("squared_distances")
                    .least()
                    .named("squared_gap");
            inside = room.is(">=", 0).choose(gap.is("<=", squaredReach).choose(one, zero), zero);
        }
        for (int j : choices) {
            int count = inputs.get(j).choices().size();
            // An index that is no choice's gets one of the zeros at the ends.
            inside = inside.times(point.get(j)
                    .plus(1)
                    .indexing(Term.table("was_run", Rows.of(count + 2, k -> wasRun(j, k - 1) ? 1 : 0))));
        }
        return inside;
    }
}
