package org.sonde.gp;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.sonde.numerics.Points;

/**
 * How the users of a model see a process that was fitted in other coordinates.
 *
 * @param runs the runs' inputs
 * @param shift a known function of the inputs, on the latent scale, that is subtracted from the process
 */
record View(Features features, Points runs, Optional<ToDoubleFunction<double[]>> shift) {
    View with(List<double[]> points) {
        return points.isEmpty()
                ? this
                : new View(features, Points.concat(List.of(runs, Points.of(runs.dimension(), points))), shift);
    }

    double shiftAt(double[] point) {
        return shift.map(known -> known.applyAsDouble(point)).orElse(0.0);
    }

    /** Subtracts the shift from values at some points, in place. */
    double[] shifted(double[] values, Points points) {
        shift.ifPresent(known -> Arrays.setAll(values, i -> values[i] - known.applyAsDouble(points.row(i))));
        return values;
    }
}
