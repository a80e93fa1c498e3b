package org.sonde.numerics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** An immutable set of points, stored as one array per input so that loops over the points vectorise. */
public final class Points {
    private final double[][] columns;

    private Points(double[][] columns) {
        this.columns = columns;
    }

    /**
     * Wraps one array per input, without copying. All must have the same length, and the caller must not change them
     * afterwards.
     */
    public static Points ofColumns(double[]... columns) {
        if (columns.length == 0 || Arrays.stream(columns).anyMatch(column -> column.length != columns[0].length)) {
            throw new IllegalArgumentException("Points need one or more columns of equal length");
        }
        return new Points(columns);
    }

    /** Copies one or more points. */
    public static Points of(double[]... rows) {
        return of(rows[0].length, List.of(rows));
    }

    /** Copies any number of points. */
    public static Points of(int dimension, List<double[]> rows) {
        double[][] columns = new double[dimension][rows.size()];
        for (int i = 0; i < rows.size(); i++) {
            double[] row = rows.get(i);
            if (row.length != dimension) {
                throw new IllegalArgumentException(
                        "Point " + i + " has " + row.length + " coordinates, not " + dimension);
            }
            for (int j = 0; j < dimension; j++) {
                columns[j][i] = row[j];
            }
        }
        return ofColumns(columns);
    }

    /** The points of one or more sets, in order. */
    public static Points concat(List<Points> parts) {
        double[][] columns = new double[parts.get(0).dimension()]
                [parts.stream().mapToInt(Points::size).sum()];
        int at = 0;
        for (Points part : parts) {
            for (int j = 0; j < columns.length; j++) {
                System.arraycopy(part.columns[j], 0, columns[j], at, part.size());
            }
            at += part.size();
        }
        return new Points(columns);
    }

    /**
     * Takes points in order, and skips any that is closer than {@code distance} to one already taken. Stops at
     * {@code count}.
     */
    public static List<double[]> apart(
            Stream<double[]> points, ToDoubleBiFunction<double[], double[]> metric, double distance, int count) {
        List<double[]> kept = new ArrayList<>();
        for (Iterator<double[]> each = points.iterator(); each.hasNext() && kept.size() < count; ) {
            double[] point = each.next();
            if (kept.stream().allMatch(other -> metric.applyAsDouble(point, other) >= distance)) {
                kept.add(point);
            }
        }
        return kept;
    }

    public int size() {
        return columns[0].length;
    }

    public int dimension() {
        return columns.length;
    }

    public double get(int point, int input) {
        return columns[input][point];
    }

    /** A copy of one point. */
    public double[] row(int point) {
        double[] row = new double[columns.length];
        Arrays.setAll(row, j -> columns[j][point]);
        return row;
    }

    /** A copy of every point. */
    public List<double[]> rows() {
        return IntStream.range(0, size()).mapToObj(this::row).toList();
    }

    /** A copy of one input's values. */
    public double[] column(int input) {
        return columns[input].clone();
    }

    public Points select(int... points) {
        double[][] selected = new double[columns.length][points.length];
        for (int j = 0; j < columns.length; j++) {
            for (int i = 0; i < points.length; i++) {
                selected[j][i] = columns[j][points[i]];
            }
        }
        return new Points(selected);
    }

    /** The points from index {@code from} up to, but not including, {@code to}. */
    public Points slice(int from, int to) {
        double[][] sliced = new double[columns.length][];
        Arrays.setAll(sliced, j -> Arrays.copyOfRange(columns[j], from, to));
        return new Points(sliced);
    }
}
