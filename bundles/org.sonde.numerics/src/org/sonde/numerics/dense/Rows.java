package org.sonde.numerics.dense;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.sonde.numerics.Points;
import org.sonde.numerics.parallel.Parallel;

/** Operations on matrices that are stored as one array per row. */
public final class Rows {
    /**
     * The number of target rows in one tile. It is a multiple of 4, so that tiling does not change the rounding of any
     * sum.
     */
    static final int BLOCK = 16;

    private Rows() {}

    /** Adds {@code factors[k] * rows[k]} to {@code target}, for every factor. */
    public static void addCombination(double[] target, double[] factors, double[][] rows) {
        addCombination(target, factors, rows, 0, factors.length, 0, target.length);
    }

    /**
     * The same for many targets, each with its own factors. A block of rows stays in cache while it is added to several
     * targets.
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
     * Adds {@code factors[t][k] * rows[k]} to each target from {@code first} up to {@code end}, for k from
     * {@code firstRow} up to {@code endRow}. Four rows stay in cache while they are added to all those targets.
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

    /**
     * Adds the squared distance from {@code point} to each of the first {@code target.length} points of the columns.
     */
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

    /** A new array with a function's value at each index. */
    public static double[] of(int length, IntToDoubleFunction entry) {
        double[] row = new double[length];
        Arrays.setAll(row, entry);
        return row;
    }

    /** A new array with a function of each entry. */
    public static double[] map(double[] row, DoubleUnaryOperator function) {
        return of(row.length, i -> function.applyAsDouble(row[i]));
    }

    /** A new array with the entries at some indices. */
    public static double[] select(double[] row, int[] indices) {
        return of(indices.length, k -> row[indices[k]]);
    }

    /** A new array with one more entry. */
    public static double[] append(double[] row, double last) {
        return of(row.length + 1, i -> i < row.length ? row[i] : last);
    }

    public static List<Double> boxed(double[] row) {
        return Arrays.stream(row).boxed().toList();
    }

    /** A copy of the points, with one array for each input. */
    public static double[][] columns(Points points) {
        return IntStream.range(0, points.dimension()).mapToObj(points::column).toArray(double[][]::new);
    }

    /** Multiplies each entry of {@code target} by that of {@code row}. */
    public static void multiply(double[] target, double[] row) {
        for (int i = 0; i < target.length; i++) {
            target[i] *= row[i];
        }
    }

    /** A new array with a function of each item. */
    public static <T> double[] of(Collection<T> items, ToDoubleFunction<? super T> entry) {
        return items.stream().mapToDouble(entry).toArray();
    }

    /** A new array with a function's value at each of some indices. */
    public static double[] at(int[] indices, IntToDoubleFunction entry) {
        return of(indices.length, k -> entry.applyAsDouble(indices[k]));
    }

    /** A new matrix with a function's row at each index. */
    public static double[][] matrix(int count, IntFunction<double[]> row) {
        return IntStream.range(0, count).mapToObj(row).toArray(double[][]::new);
    }

    /** A new matrix with a row for each item. */
    public static <T> double[][] matrix(Collection<T> items, Function<? super T, double[]> row) {
        return items.stream().map(row).toArray(double[][]::new);
    }

    /** A new matrix with a function of each row. */
    public static double[][] matrix(double[][] rows, UnaryOperator<double[]> row) {
        return matrix(rows.length, k -> row.apply(rows[k]));
    }

    public static double sum(double[] row) {
        return Arrays.stream(row).sum();
    }

    public static double sum(int count, IntToDoubleFunction term) {
        return IntStream.range(0, count).mapToDouble(term).sum();
    }

    public static double min(double[] row) {
        return Arrays.stream(row).min().orElseThrow();
    }

    public static double max(double[] row) {
        return Arrays.stream(row).max().orElseThrow();
    }

    /** The Euclidean norm. */
    public static double length(double[] row) {
        return Math.sqrt(dot(row, row));
    }

    /** A new point at a share of the way from one point to another. */
    public static double[] between(double[] from, double[] to, double share) {
        return of(from.length, j -> from[j] + share * (to[j] - from[j]));
    }

    /** A copy with one entry changed. */
    public static double[] with(double[] row, int index, double value) {
        return of(row.length, j -> j == index ? value : row[j]);
    }
}
