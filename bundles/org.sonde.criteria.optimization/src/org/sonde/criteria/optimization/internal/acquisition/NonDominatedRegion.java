package org.sonde.criteria.optimization.internal.acquisition;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.sonde.numerics.Points;
import org.sonde.numerics.Seed;
import org.sonde.numerics.dense.Lists;
import org.sonde.numerics.sampling.Sobol;

/**
 * The region below a reference point that no point of a front dominates. The front's coordinates cut it into columns
 * along the last axis. If they are few, a sum over them is exact (Emmerich, Deutz and Klinkenberg, 2011); otherwise
 * some are drawn as weighted particles (Feliot, Bect and Vazquez, 2015).
 */
public final class NonDominatedRegion {
    /**
     * When particles are drawn, the unbounded first cell of an axis is given this share of the total width of the other
     * cells.
     */
    private static final double FIRST_CELL = 0.3;

    /** For each axis, the upper edges of its cells. The last is the reference's. */
    private final double[][] edges;

    /** For each column, its cell along each axis; along the last, its highest. */
    private final int[][] columns;

    private final double[] weights;

    /** The integral of one factor from −∞ to a bound. */
    public interface Primitive {
        double upTo(int axis, double bound);
    }

    public NonDominatedRegion(List<double[]> points, double[] reference, int mostColumns) {
        int last = reference.length - 1;
        List<double[]> front =
                Lists.filter(points, point -> IntStream.rangeClosed(0, last).allMatch(j -> point[j] < reference[j]));
        edges = new double[reference.length][];
        Arrays.setAll(
                edges,
                j -> DoubleStream.concat(front.stream().mapToDouble(point -> point[j]), DoubleStream.of(reference[j]))
                        .sorted()
                        .distinct()
                        .toArray());
        double all = IntStream.range(0, last).mapToDouble(j -> edges[j].length).reduce(1, (a, b) -> a * b);
        columns = new int[(int) Math.min(all, mostColumns)][reference.length];
        weights = new double[columns.length];
        if (all <= mostColumns) {
            list();
        } else {
            draw();
        }
        List<int[]> corners = Lists.map(
                front,
                point -> IntStream.rangeClosed(0, last)
                        .map(j -> Arrays.binarySearch(edges[j], point[j]))
                        .toArray());
        for (int[] column : columns) {
            column[last] = edges[last].length - 1;
            for (int[] corner : corners) {
                int j = 0;
                while (j < last && corner[j] < column[j]) {
                    j++;
                }
                column[last] = j == last ? Math.min(column[last], corner[last]) : column[last];
            }
        }
    }

    private void list() {
        Arrays.fill(weights, 1);
        for (int index = 0; index < columns.length; index++) {
            int digits = index;
            for (int j = 0; j < edges.length - 1; j++) {
                columns[index][j] = digits % edges[j].length;
                digits /= edges[j].length;
            }
        }
    }

    private void draw() {
        Arrays.fill(weights, 1.0 / weights.length);
        Points cube = new Sobol(columns.length, edges.length - 1).uniform(new Seed(0).stream());
        for (int j = 0; j < edges.length - 1; j++) {
            double[] axis = edges[j];
            double start = axis[0] - FIRST_CELL * (axis[axis.length - 1] - axis[0]);
            double length = axis[axis.length - 1] - start;
            for (int index = 0; length > 0 && index < columns.length; index++) {
                int found = Arrays.binarySearch(axis, start + cube.get(index, j) * length);
                int cell = Math.min(axis.length - 1, found < 0 ? -found - 1 : found);
                columns[index][j] = cell;
                weights[index] *= length / (axis[cell] - (cell == 0 ? start : axis[cell - 1]));
            }
        }
    }

    /** The integral over the region of a product with one factor for each axis. */
    public double integrate(Primitive primitive) {
        double[][] factors = new double[edges.length][];
        for (int j = 0; j < edges.length; j++) {
            factors[j] = new double[edges[j].length];
            double before = 0;
            for (int cell = 0; cell < factors[j].length; cell++) {
                double upTo = primitive.upTo(j, edges[j][cell]);
                factors[j][cell] = Math.max(0, upTo - before);
                before = j < edges.length - 1 ? upTo : 0;
            }
        }
        double sum = 0;
        for (int index = 0; index < columns.length; index++) {
            double product = weights[index];
            for (int j = 0; j < factors.length; j++) {
                product *= factors[j][columns[index][j]];
            }
            sum += product;
        }
        return sum;
    }

    /** The volume that the front does dominate, below the reference. */
    public double hypervolume() {
        return Arrays.stream(edges)
                        .mapToDouble(axis -> axis[axis.length - 1] - axis[0])
                        .reduce(1, (a, b) -> a * b)
                - integrate((axis, bound) -> bound - edges[axis][0]);
    }
}
