package org.sonde.numerics.search;

import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import org.sonde.numerics.Points;
import org.sonde.numerics.dense.Rows;

/** Central differences of a function that takes many points at once. */
public final class Differences {
    private Differences() {}

    /** A step ahead and a step behind along each axis, and last the centre. */
    public static Points stencil(double[] centre, IntToDoubleFunction step) {
        return Points.of(Rows.matrix(
                2 * centre.length + 1,
                k -> Rows.of(
                        centre.length,
                        j -> centre[j] + (j != k / 2 ? 0 : k % 2 == 0 ? 1 : -1) * step.applyAsDouble(j))));
    }

    /** From the values on a {@link #stencil}. */
    public static double[] gradient(double[] values, double step) {
        return Rows.of(values.length / 2, j -> (values[2 * j] - values[2 * j + 1]) / (2 * step));
    }

    public static Slope at(double[] point, double step, Function<Points, double[]> function) {
        double[] values = function.apply(stencil(point, j -> step));
        return new Slope(point, values[2 * point.length], gradient(values, step));
    }
}
