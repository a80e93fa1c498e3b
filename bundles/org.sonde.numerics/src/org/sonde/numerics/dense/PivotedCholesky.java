package org.sonde.numerics.dense;

import java.util.Arrays;
import java.util.function.IntFunction;

/** A square root of a covariance matrix that may be singular, by Cholesky's method with diagonal pivoting. */
public final class PivotedCholesky {
    private PivotedCholesky() {}

    /**
     * Rows g₁ … gᵣ with Σ gₖ gₖᵀ equal to the matrix, except for remaining variances of at most {@code negligible}.
     *
     * @param rowOf gives a new array with one row of the matrix; only the pivots' rows are asked for
     */
    public static double[][] factor(double[] diagonal, IntFunction<double[]> rowOf, double negligible) {
        return factor(diagonal, rowOf, negligible, diagonal.length);
    }

    /**
     * The same, with pivots only among the {@code first} entries. For later entries, it gives the part that the pivots
     * explain.
     */
    public static double[][] factor(double[] diagonal, IntFunction<double[]> rowOf, double negligible, int first) {
        double[] left = diagonal.clone();
        double[][] rows = new double[left.length][];
        double[] factors = new double[left.length];
        for (int rank = 0; rank < left.length; rank++) {
            int pivot = 0;
            for (int i = 1; i < first; i++) {
                pivot = left[i] > left[pivot] ? i : pivot;
            }
            if (!(left[pivot] > negligible)) {
                return Arrays.copyOf(rows, rank);
            }
            double[] row = rowOf.apply(pivot);
            for (int k = 0; k < rank; k++) {
                factors[k] = -rows[k][pivot];
            }
            Rows.addCombination(row, factors, rows, 0, rank, 0, row.length);
            Rows.scale(row, 1 / Math.sqrt(left[pivot]));
            for (int i = 0; i < row.length; i++) {
                // Rounding must not explain more variance than a point has left.
                double most = Math.sqrt(Math.max(left[i], 0));
                row[i] = Math.max(-most, Math.min(most, row[i]));
            }
            Rows.addSquares(left, -1, row);
            left[pivot] = 0;
            rows[rank] = row;
        }
        return rows;
    }
}
