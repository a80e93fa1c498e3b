package org.sonde.criteria.inference.internal.errors;

import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.sonde.criteria.inference.internal.data.Measured;
import org.sonde.criteria.inference.internal.data.MeasurementTable;
import org.sonde.criteria.inference.internal.data.Track;
import org.sonde.design.Curve;
import org.sonde.design.Run;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.search.Bisection;

/**
 * The error of joining a curve's printed points by straight lines. A cubic through the four nearest points estimates
 * it, and the cubic term of that is the doubt that remains.
 *
 * @param shift the cubic minus the straight line, for each measurement. All share one factor of it
 * @param doubt a standard deviation for each
 */
record PrintStep(double[] shift, double[] doubt) {
    /** {@code nearest} gives the run that fits a test best. */
    static PrintStep of(MeasurementTable table, Measured output, IntFunction<Run> nearest) {
        PrintStep step = new PrintStep(new double[output.size()], new double[output.size()]);
        for (int test = 0; output.curve().isPresent() && test < output.tracks().size(); test++) {
            Track track = output.tracks().get(test);
            Curve curve = nearest.apply(test).curves().get(output.index());
            boolean other = !table.isOf(nearest.apply(test), test);
            double[] shift = track.read(curve, other, part -> beyondTheLine(part, true));
            double[] quadratic = track.read(curve, other, part -> beyondTheLine(part, false));
            // The measurements between two printed points share their doubt, so it does not average out.
            double crowding = Math.sqrt(Math.max(1, shift.length / (curve.size() - 1.0)));
            int start = output.start(test);
            for (int i = 0; i < shift.length; i++) {
                step.shift[start + i] = shift[i];
                step.doubt[start + i] = crowding * Math.abs(shift[i] - quadratic[i]);
            }
        }
        return step;
    }

    /** By Newton's divided differences. It is 0 beside a step, and on a curve of two points. */
    private static DoubleUnaryOperator beyondTheLine(Curve curve, boolean cubic) {
        double[] x = curve.x();
        double[] y = curve.y();
        return place -> {
            int low = Math.min(x.length - 2, Bisection.last(x.length, i -> x[i] <= place));
            int[] nodes = IntStream.of(0, 1, -1, 2, -2, 3)
                    .map(k -> low + k)
                    .filter(i -> i >= 0 && i < x.length)
                    .limit(cubic ? 4 : 3)
                    .toArray();
            double[] differences = Rows.select(y, nodes);
            double product = 1;
            double sum = 0;
            for (int order = 1; order < nodes.length; order++) {
                for (int k = nodes.length - 1; k >= order; k--) {
                    differences[k] = (differences[k] - differences[k - 1]) / (x[nodes[k]] - x[nodes[k - order]]);
                }
                product *= place - x[nodes[order - 1]];
                sum += order > 1 ? product * differences[order] : 0;
            }
            return Double.isFinite(sum) ? sum : 0;
        };
    }
}
