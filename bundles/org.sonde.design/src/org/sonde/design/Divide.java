package org.sonde.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sonde.numerics.RandomStream;
import org.sonde.numerics.dense.Rows;

/**
 * A direction along which some crashed runs lie beyond all the successful ones.
 *
 * @param edge the greatest coordinate of a successful run along the direction
 * @param heights the coordinate of each crashed run along the direction
 * @param beyond the indices of the crashed runs that lie beyond the edge
 */
record Divide(double[] direction, double prior, double edge, double[] heights, BitSet beyond) {
    private static final int MOST_SINGLED_OUT = 24;
    private static final int VARIATIONS = 12;
    private static final int STEPS = 200;

    /**
     * The axes, and random directions near those that best separate all the crashes, or a single one, from the
     * successful runs.
     */
    static List<Divide> between(List<double[]> good, List<double[]> crashed, RandomStream random) {
        int dimension = good.get(0).length;
        List<Divide> divides = new ArrayList<>();
        for (int k = 0; k < 2 * dimension; k++) {
            double[] axis = new double[dimension];
            axis[k / 2] = k % 2 == 0 ? 1 : -1;
            divides.add(along(axis, 1, good, crashed));
        }
        List<List<double[]>> groups = Stream.concat(
                        Stream.of(crashed),
                        crashed.stream().limit(MOST_SINGLED_OUT).map(List::<double[]>of))
                .toList();
        for (List<double[]> group : groups) {
            double[] widest = widestGap(good, group);
            for (int k = 0; k < VARIATIONS; k++) {
                double[] turn = random.normals(dimension);
                double size = 0.05 * k / Math.sqrt(dimension);
                Arrays.setAll(turn, j -> widest[j] + size * turn[j]);
                // All the oblique directions of a group together have less prior weight than one axis.
                divides.add(along(unit(turn), 0.25 / VARIATIONS, good, crashed));
            }
        }
        return divides.stream().filter(divide -> !divide.beyond.isEmpty()).toList();
    }

    private static Divide along(double[] direction, double prior, List<double[]> good, List<double[]> crashed) {
        double edge = Rows.dot(direction, farthest(good, direction, 1));
        double[] heights =
                crashed.stream().mapToDouble(run -> Rows.dot(direction, run)).toArray();
        BitSet beyond = new BitSet();
        IntStream.range(0, heights.length).filter(k -> heights[k] > edge).forEach(beyond::set);
        return new Divide(direction, prior, edge, heights, beyond);
    }

    /** The direction of the shortest way between two convex hulls (Gilbert, 1966). */
    private static double[] widestGap(List<double[]> from, List<double[]> to) {
        double[] way = new double[from.get(0).length];
        Arrays.setAll(way, j -> to.get(0)[j] - from.get(0)[j]);
        double[] change = new double[way.length];
        for (int step = 0; step < STEPS; step++) {
            double[] near = farthest(from, way, 1);
            double[] far = farthest(to, way, -1);
            Arrays.setAll(change, j -> far[j] - near[j] - way[j]);
            double share = Math.min(1, -Rows.dot(way, change) / Rows.dot(change, change));
            if (!(share > 0)) {
                break;
            }
            Arrays.setAll(way, j -> way[j] + share * change[j]);
        }
        return unit(way);
    }

    private static double[] farthest(List<double[]> points, double[] direction, double sign) {
        return Collections.max(points, Comparator.comparingDouble(point -> sign * Rows.dot(direction, point)));
    }

    private static double[] unit(double[] vector) {
        Rows.scale(vector, 1 / Math.max(Double.MIN_NORMAL, Math.sqrt(Rows.dot(vector, vector))));
        return vector;
    }

    /** How many of the given crashes lie beyond the edge. */
    int explains(BitSet crashes) {
        BitSet both = (BitSet) beyond.clone();
        both.and(crashes);
        return both.cardinality();
    }

    /** The prior weight, times the gap between the edge and the nearest of the given crashes beyond it. */
    double plausibility(BitSet crashes) {
        return prior * gap(crashes);
    }

    /** The half-space whose bound lies a share of the way from the successful runs to the nearest of the given crashes. */
    Predicate<double[]> halfSpace(BitSet crashes, double share) {
        double bound = edge + share * gap(crashes);
        return point -> Rows.dot(direction, point) > bound;
    }

    private double gap(BitSet crashes) {
        return beyond.stream()
                        .filter(crashes::get)
                        .mapToDouble(k -> heights[k])
                        .min()
                        .orElseThrow()
                - edge;
    }
}
