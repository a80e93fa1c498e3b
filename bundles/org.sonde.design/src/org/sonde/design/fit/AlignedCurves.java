package org.sonde.design.fit;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sonde.design.Curve;
import org.sonde.gp.CannotFitException;
import org.sonde.numerics.Points;
import org.sonde.numerics.dense.Lists;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.sampling.Moments;

/**
 * The curves of several runs, at the same places.
 *
 * @param places values of the abscissa; or shares of the whole way, if there are {@code turns}
 * @param values for each place, the value of each run
 * @param turns the same for the abscissa, if these are loops that turn at different values
 */
record AlignedCurves(double[] places, double[][] values, Optional<double[][]> turns) {
    /** If the runs differ in their abscissa, or have more points than this, the places are even ones. */
    private static final int MOST_POINTS = 1001;

    /** Loops go the same way if their abscissas differ by less than this share of their range. */
    private static final double SAME_WAY = 1e-3;

    /** {@code name} is for a message. */
    static AlignedCurves of(List<Curve> curves, boolean loops, String name) {
        double[] first = curves.get(0).x();
        if (first.length <= MOST_POINTS && curves.stream().allMatch(curve -> Arrays.equals(curve.x(), first))) {
            return new AlignedCurves(first, Rows.columns(Points.of(Rows.matrix(curves, Curve::y))), Optional.empty());
        }
        if (!loops) {
            double[] places = commonAbscissa(curves, name);
            return new AlignedCurves(places, at(places, curves), Optional.empty());
        }
        boolean sameSteps = curves.stream().allMatch(loop -> loop.size() == first.length);
        List<Curve> unrolled = Lists.map(curves, loop -> new Curve(way(loop, sameSteps), loop.y()));
        double[] shares = commonAbscissa(unrolled, name);
        double[][] turns = at(shares, Lists.map(curves, loop -> new Curve(way(loop, sameSteps), loop.x())));
        return Arrays.stream(turns).allMatch(row -> Moments.extent(row) <= SAME_WAY * Moments.extent(first))
                ? new AlignedCurves(Rows.of(List.of(turns), Moments::mean), at(shares, unrolled), Optional.empty())
                : new AlignedCurves(shares, at(shares, unrolled), Optional.of(turns));
    }

    private static double[][] at(double[] places, List<Curve> curves) {
        return Rows.matrix(places.length, i -> Rows.of(curves, curve -> curve.at(places[i])));
    }

    private static double[] commonAbscissa(List<Curve> curves, String name) {
        double start = Rows.max(Rows.of(curves, Curve::start));
        double end = Rows.min(Rows.of(curves, Curve::end));
        if (end <= start) {
            throw new CannotFitException("the runs have no stretch of " + name + " in common");
        }
        int steps = (int) Math.min(MOST_POINTS, Rows.max(Rows.of(curves, Curve::size))) - 1;
        boolean logarithmic = curves.stream().allMatch(Curve::isLogarithmic);
        return Rows.of(
                steps + 1,
                i -> Math.min(
                        end,
                        logarithmic
                                ? start * Math.pow(end / start, (double) i / steps)
                                : start + (end - start) * i / steps));
    }

    /**
     * The share of a loop's whole way at each of its points: in steps, or else in the distance that its abscissa goes.
     */
    private static double[] way(Curve loop, boolean inSteps) {
        double[] x = loop.x();
        double[] gone = new double[x.length];
        IntStream.range(1, x.length).forEach(i -> gone[i] = gone[i - 1] + (inSteps ? 1 : Math.abs(x[i] - x[i - 1])));
        return Rows.map(gone, way -> way / Math.max(Double.MIN_NORMAL, gone[x.length - 1]));
    }
}
