package org.sonde.criteria.inference.internal.posterior;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.sonde.criteria.inference.internal.errors.Svd;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.sampling.Moments;

/**
 * One step in straightening a curved valley of points (Parno and Marzouk, 2018). It takes the widest axis that is left,
 * and subtracts from all narrower directions their regression on the axes so far. That keeps volumes, and can be undone
 * exactly. Points are given as one row for each coordinate.
 */
final class Shear {
    /** The degree in the widest axis. A power of the second axis counts twice, and one of the third three times. */
    private static final int DEGREE = 7;

    private static final int MOST_AXES = 3;

    /** A combination of terms that is this much smaller than the largest has no coefficient, as between two modes. */
    private static final double RANK = 1e-6;

    private final List<Axis> axes;

    /** For each coordinate, the coefficient of each term. */
    private final double[][] coefficients;

    /** The points lie from −1 to 1 along it. */
    private record Axis(double[] direction, double middle, double reach) {
        double[] of(double[][] points) {
            double[] along = new double[points[0].length];
            Rows.addCombination(along, direction, points);
            return Rows.map(along, value -> (value - middle) / reach);
        }
    }

    private Shear(List<Axis> axes, double[][] points) {
        this.axes = axes;
        double[][] terms = terms(points);
        Svd gram = Svd.of(products(terms, terms));
        double[][] inverse = Svd.times(
                Rows.matrix(
                        terms.length,
                        j -> Rows.of(
                                terms.length,
                                k -> gram.values()[k] > RANK * RANK * gram.values()[0]
                                        ? gram.right()[k][j] / gram.values()[k]
                                        : 0)),
                gram.right());
        coefficients = Svd.times(products(across(axes, points), terms), inverse);
    }

    /** The steps that straighten some points. They are applied to those. */
    static List<Shear> straighten(double[][] points) {
        List<Shear> steps = new ArrayList<>();
        List<Axis> axes = new ArrayList<>();
        while (axes.size() < Math.min(MOST_AXES, points.length - 1)) {
            double[][] left = across(axes, points);
            double[] direction = Svd.of(products(left, left)).right()[0];
            double[] along = new Axis(direction, 0, 1).of(points);
            double reach = Moments.extent(along) / 2;
            if (reach == 0 || axes.stream().anyMatch(axis -> Math.abs(Rows.dot(axis.direction, direction)) > RANK)) {
                break;
            }
            axes.add(new Axis(direction, Rows.min(along) + reach, reach));
            steps.add(new Shear(List.copyOf(axes), points));
            steps.get(steps.size() - 1).apply(points, -1);
        }
        return steps;
    }

    /** The centred points without their parts along some axes. */
    private static double[][] across(List<Axis> axes, double[][] points) {
        double[][] left = Rows.matrix(points, row -> {
            double mean = Moments.mean(row);
            return Rows.map(row, value -> value - mean);
        });
        for (Axis axis : axes) {
            double[] along = new Axis(axis.direction, 0, 1).of(left);
            IntStream.range(0, left.length).forEach(j -> Rows.addScaled(left[j], -axis.direction[j], along));
        }
        return left;
    }

    private static double[][] products(double[][] first, double[][] second) {
        return Rows.matrix(first, row -> Rows.of(second.length, k -> Rows.dot(row, second[k])));
    }

    /** The products of the axes' powers, up to the degree. */
    private double[][] terms(double[][] points) {
        List<Map.Entry<Integer, double[]>> terms =
                new ArrayList<>(List.of(Map.entry(0, Rows.of(points[0].length, i -> 1))));
        for (int k = 0; k < axes.size(); k++) {
            double[] along = axes.get(k).of(points);
            for (int next = 0; next < terms.size(); next++) {
                if (terms.get(next).getKey() + k + 1 <= DEGREE) {
                    double[] product = terms.get(next).getValue().clone();
                    Rows.multiply(product, along);
                    terms.add(Map.entry(terms.get(next).getKey() + k + 1, product));
                }
            }
        }
        return Rows.matrix(terms, Map.Entry::getValue);
    }

    /** Adds the regression to some points, times a sign: −1 straightens them, and 1 bends them back. */
    void apply(double[][] points, int sign) {
        double[][] terms = terms(points);
        IntStream.range(0, points.length)
                .forEach(j -> Rows.addCombination(points[j], Rows.map(coefficients[j], each -> sign * each), terms));
    }
}
