package org.sonde.numerics.dense;

import java.util.function.IntUnaryOperator;
import org.sonde.numerics.parallel.Parallel;

/** Operations on matrices that are stored as one array per row. */
public final class Rows {
    /** The number of target rows in one tile. It is a multiple of 4, so that tiling does not change the rounding of any sum. */
    static final int BLOCK = 16;

    private Rows() {}

    /** Adds {@code factors[k] * rows[k]} to {@code target}, for every factor. */
    public static void addCombination(double[] target, double[] factors, double[][] rows) {
        addCombination(target, factors, rows, 0, factors.length, 0, target.length);
    }

    /**
     * The same for many targets, each with its own factors. A block of rows stays in cache while it is added to several targets.
     */
    public static void addCombinations(double[][] targets, double[][] factors, double[][] rows) {
        Parallel.forEach((targets.length + BLOCK - 1) / BLOCK, block -> {
            int first = block * BLOCK;
            addTile(
                    targets,
                    first,
                    Math.min(targets.length, first + BLOCK),
                    factors,
                    rows,
                    0,
                    rows.length,
                    0,
                    row -> targets[first].length);
        });
    }

    /**
     * Adds {@code factors[t][k] * rows[k]} to each target from {@code first} up to {@code end}, for k from {@code firstRow} up to
     * {@code endRow}. Four rows stay in cache while they are added to all those targets.
     *
     * @param to gives, for a row, the column from which that row and all earlier rows are zero
     */
    static void addTile(
            double[][] targets,
            int first,
            int end,
            double[][] factors,
            double[][] rows,
            int firstRow,
            int endRow,
            int from,
            IntUnaryOperator to) {
        for (int k = firstRow; k < endRow; k += 4) {
            int last = Math.min(endRow, k + 4);
            int columns = to.applyAsInt(last - 1);
            for (int t = first; t < end; t++) {
                addCombination(targets[t], factors[t], rows, k, last, from, columns);
            }
        }
    }

    /** The same for rows {@code firstRow <= k < endRow} and columns {@code from <= i < to}. */
    static void addCombination(
            double[] target, double[] factors, double[][] rows, int firstRow, int endRow, int from, int to) {
        int k = firstRow;
        for (; k + 4 <= endRow; k += 4) {
            addFour(target, factors, rows, k, from, to);
        }
        for (; k < endRow; k++) {
            double factor = factors[k];
            double[] row = rows[k];
            for (int i = from; i < to; i++) {
                target[i] += factor * row[i];
            }
        }
    }

    /** Adds four rows in one pass, so that the target is loaded and stored a quarter as often. */
    private static void addFour(double[] target, double[] factors, double[][] rows, int k, int from, int to) {
        double a = factors[k];
        double b = factors[k + 1];
        double c = factors[k + 2];
        double d = factors[k + 3];
        double[] p = rows[k];
        double[] q = rows[k + 1];
        double[] r = rows[k + 2];
        double[] s = rows[k + 3];
        for (int i = from; i < to; i++) {
            target[i] += a * p[i] + b * q[i] + (c * r[i] + d * s[i]);
        }
    }

    public static void addScaled(double[] target, double factor, double[] row) {
        for (int i = 0; i < target.length; i++) {
            target[i] += factor * row[i];
        }
    }

    /** Adds {@code factor} times the square of each entry of {@code row} to {@code target}. */
    public static void addSquares(double[] target, double factor, double[] row) {
        for (int i = 0; i < target.length; i++) {
            target[i] += factor * row[i] * row[i];
        }
    }

    /** Adds the squared distance from {@code point} to each of the first {@code target.length} points of the columns. */
    public static void addSquaredDistances(double[] target, double[] point, double[][] columns) {
        int j = 0;
        // Two inputs per pass. The order of the additions, and so the rounding, is the same as with one input per pass.
        for (; j + 2 <= point.length; j += 2) {
            double a = point[j];
            double b = point[j + 1];
            double[] p = columns[j];
            double[] q = columns[j + 1];
            for (int i = 0; i < target.length; i++) {
                double first = p[i] - a;
                double second = q[i] - b;
                target[i] = target[i] + first * first + second * second;
            }
        }
        for (; j < point.length; j++) {
            double coordinate = point[j];
            double[] column = columns[j];
            for (int i = 0; i < target.length; i++) {
                double difference = column[i] - coordinate;
                target[i] += difference * difference;
            }
        }
    }

    public static double squaredDistance(double[] first, double[] second) {
        double sum = 0;
        for (int j = 0; j < first.length; j++) {
            sum += (first[j] - second[j]) * (first[j] - second[j]);
        }
        return sum;
    }

    public static void scale(double[] row, double factor) {
        for (int i = 0; i < row.length; i++) {
            row[i] *= factor;
        }
    }

    /** The dot product over the length of {@code left}. */
    public static double dot(double[] left, double[] right) {
        double sum = 0;
        for (int i = 0; i < left.length; i++) {
            sum += left[i] * right[i];
        }
        return sum;
    }

    /** One entry of each row, times a factor. */
    public static double[] column(double[][] rows, int index, double factor) {
        double[] column = new double[rows.length];
        for (int k = 0; k < rows.length; k++) {
            column[k] = factor * rows[k][index];
        }
        return column;
    }
}
