package org.sonde.numerics.sampling;

import org.sonde.numerics.Points;
import org.sonde.numerics.RandomStream;
import org.sonde.numerics.dense.Rows;

/** Maximin Latin hypercubes, by exchanges that lower the crowding measure φ_p of Morris and Mitchell (1995). */
public final class LatinHypercube {
    private static final int EXCHANGES_PER_ENTRY = 100;
    private static final long MOST_OPERATIONS = 200_000_000;

    private LatinHypercube() {}

    /** Points of the unit cube, one at the centre of each of {@code count} slices of every axis, and far apart. */
    public static Points maximin(int count, int dimension, RandomStream random) {
        double[][] columns = new double[dimension][count];
        for (double[] column : columns) {
            for (int i = 0; i < count; i++) {
                column[i] = (i + 0.5) / count;
                swap(column, i, random.below(i + 1));
            }
        }
        long entries = (long) count * dimension;
        long exchanges = Math.min(EXCHANGES_PER_ENTRY * entries, MOST_OPERATIONS / (4 * entries));
        for (long exchange = 0; exchange < exchanges; exchange++) {
            double[] column = columns[random.below(dimension)];
            int first = random.below(count);
            int second = random.below(count);
            double before = crowding(columns, first) + crowding(columns, second);
            swap(column, first, second);
            if (crowding(columns, first) + crowding(columns, second) > before) {
                swap(column, first, second);
            }
        }
        return Points.ofColumns(columns);
    }

    /** Σ distance⁻¹⁶ from one point to the others. */
    private static double crowding(double[][] columns, int point) {
        double[] squares = new double[columns[0].length];
        Rows.addSquaredDistances(squares, Rows.column(columns, point, 1), columns);
        squares[point] = Double.POSITIVE_INFINITY;
        double sum = 0;
        for (double square : squares) {
            double fourth = square * square;
            sum += 1 / (fourth * fourth * fourth * fourth);
        }
        return sum;
    }

    private static void swap(double[] values, int first, int second) {
        double held = values[first];
        values[first] = values[second];
        values[second] = held;
    }
}
