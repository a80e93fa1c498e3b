package org.sonde.criteria.inference.internal.data;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sonde.design.Curve;
import org.sonde.design.CurveOutput;
import org.sonde.design.Run;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.sampling.Ranks;
import org.sonde.options.Diagnostic;
import org.sonde.options.Place;
import org.sonde.options.text.Decimals;

/**
 * The measurements of one output. The arrays are not copied, and must not be changed.
 *
 * @param index among the study's curves if {@code curve} is present, and otherwise among its numbers
 * @param x the abscissa of each measurement; zeros for an output that is a number
 * @param errors the standard deviation of each; empty if it is to be estimated
 * @param places where each is written
 */
public record Measured(
        String name,
        String label,
        int index,
        Optional<CurveOutput> curve,
        double[] x,
        double[] values,
        Optional<double[]> errors,
        List<Place> places) {
    public int size() {
        return values.length;
    }

    /** What a run gives for each measurement. The run must have no {@link #objection}. */
    public double[] in(Run run) {
        if (curve.isPresent()) {
            return Rows.map(x, run.curves().get(index)::at);
        }
        double[] same = new double[size()];
        Arrays.fill(same, run.outputs()[index]);
        return same;
    }

    /** Why a run cannot be compared with these measurements, if it cannot. A curve is never extrapolated. */
    public Optional<Diagnostic> objection(Run run) {
        if (curve.isEmpty()) {
            return Optional.empty();
        }
        if (run.curves().isEmpty()) {
            return Optional.of(new Diagnostic(
                    Place.of(places.get(0).file()),
                    "These measurements are of the curve '" + name + "', and a run has no such curve.",
                    "In the table of runs, add a column '" + name + "' that names the file of each run's curve."));
        }
        Curve given = run.curves().get(index);
        String along = curve.get().along();
        return IntStream.range(0, size())
                .filter(i -> !given.covers(x[i]))
                .boxed()
                .findFirst()
                .map(
                        i -> new Diagnostic(
                                places.get(i),
                                "This measurement of '" + name + "' is at " + along + " = " + Decimals.exact(x[i])
                                        + ", outside the solver's curve, which goes from "
                                        + Decimals.atMost(given.start(), Decimals.SETTING_DIGITS) + " to "
                                        + Decimals.atMost(given.end(), Decimals.SETTING_DIGITS) + ".",
                                "Check the unit of " + along
                                        + ". Then remove the rows that lie outside, or make the solver cover them. The runs so far are kept."));
    }

    /** The indices of the measurements, in the order of their abscissa. */
    public int[] order() {
        return Ranks.rising(x);
    }
}
