package org.sonde.criteria.optimization.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.sonde.design.Input;
import org.sonde.design.InputSpace;
import org.sonde.design.Run;
import org.sonde.gp.Estimation;
import org.sonde.gp.Model;
import org.sonde.gp.Trend;
import org.sonde.gp.kernel.Kernel;
import org.sonde.numerics.Points;

/** Inputs, models and solvers for the tests of this bundle. */
public final class Fixtures {
    private Fixtures() {}

    /** The inputs x1, x2 and so on, which share one range. */
    public static InputSpace cube(int dimension, double lower, double upper) {
        return InputSpace.of(IntStream.rangeClosed(1, dimension)
                .mapToObj(j -> Input.ranged("x" + j, "", lower, upper, false))
                .toList());
    }

    /** A model that has nothing to estimate. */
    public static Model fixed(Kernel kernel, Trend trend, double variance, double... ranges) {
        return new Model(
                List.of(kernel),
                trend,
                Estimation.PENALISED_REML,
                Optional.of(variance),
                Optional.of(Arrays.stream(ranges).boxed().toList()),
                Optional.of(0.0));
    }

    /** Runs that are done, with one output. */
    public static List<Run> runs(Points points, double... values) {
        return IntStream.range(0, points.size())
                .mapToObj(i -> Run.pending(i + 1, points.row(i)).done(values[i]))
                .toList();
    }

    public static List<Run> runs(Points points, ToDoubleFunction<double[]> solver) {
        return runs(points, points.rows().stream().mapToDouble(solver).toArray());
    }
}
