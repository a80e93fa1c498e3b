package org.sonde.numerics.dense;

import java.util.Arrays;
import java.util.Optional;

/** The immutable factor L of a positive definite matrix A = L Lᵀ. */
public final class Cholesky {
    /** Row i holds its i + 1 entries. */
    private final double[][] lower;

    private Cholesky(double[][] lower) {
        this.lower = lower;
    }

    /**
     * Factorises a symmetric matrix.
     *
     * @param matrix read from its lower triangle, so row i needs only i + 1 entries
     * @param leastPivot the factorisation fails if the square of a diagonal entry of L is not above this
     */
    public static Optional<Cholesky> of(double[][] matrix, double leastPivot) {
        int size = matrix.length;
        double[][] upper = new double[size][size];
        double[][] lower = new double[size][];
        double[] factors = new double[size];
        for (int i = 0; i < size; i++) {
            double[] row = upper[i];
            for (int j = i; j < size; j++) {
                row[j] = matrix[j][i];
            }
            lower[i] = new double[i + 1];
            for (int k = 0; k < i; k++) {
                lower[i][k] = upper[k][i];
                factors[k] = -upper[k][i];
            }
            Rows.addCombination(row, factors, upper, 0, i, i, size);
            if (!(row[i] > leastPivot)) {
                return Optional.empty();
            }
            lower[i][i] = Math.sqrt(row[i]);
            Rows.scale(row, 1 / lower[i][i]);
        }
        return Optional.of(new Cholesky(lower));
    }

    /** The factor of the matrix with one more row and column, in O(n²). The row ends with its diagonal entry. */
    public Optional<Cholesky> extendedBy(double[] row, double leastPivot) {
        int size = size();
        double[] solved = solveLower(Arrays.copyOf(row, size));
        double pivot = row[size] - Rows.dot(solved, solved);
        if (!(pivot > leastPivot)) {
            return Optional.empty();
        }
        double[][] extended = Arrays.copyOf(lower, size + 1);
        extended[size] = Arrays.copyOf(solved, size + 1);
        extended[size][size] = Math.sqrt(pivot);
        return Optional.of(new Cholesky(extended));
    }

    public int size() {
        return lower.length;
    }

    /** A copy of row i of L, up to the diagonal. */
    public double[] row(int i) {
        return lower[i].clone();
    }

    /** log det A. */
    public double logDeterminant() {
        double sum = 0;
        for (int i = 0; i < lower.length; i++) {
            sum += 2 * Math.log(lower[i][i]);
        }
        return sum;
    }

    /** L⁻¹ b. */
    public double[] solveLower(double[] b) {
        double[] x = new double[b.length];
        for (int i = 0; i < x.length; i++) {
            // x[i] is still 0, so the diagonal adds nothing to the product.
            x[i] = (b[i] - Rows.dot(lower[i], x)) / lower[i][i];
        }
        return x;
    }

    /** L⁻ᵀ b. */
    public double[] solveUpper(double[] b) {
        double[] x = b.clone();
        for (int i = x.length - 1; i >= 0; i--) {
            double[] row = lower[i];
            double solved = x[i] / row[i];
            for (int k = 0; k < i; k++) {
                x[k] -= solved * row[k];
            }
            x[i] = solved;
        }
        return x;
    }

    /** Replaces B by L⁻¹ B. Each column of B is a right-hand side. */
    public void solveLowerInPlace(double[][] rows) {
        for (int i = 0; i < lower.length; i++) {
            eliminate(rows, i, rows[i].length);
        }
    }

    private void eliminate(double[][] rows, int i, int columns) {
        // Negating the row before and after spares a negated copy of L.
        Rows.scale(rows[i], -1);
        Rows.addCombination(rows[i], lower[i], rows, 0, i, 0, columns);
        Rows.scale(rows[i], -1 / lower[i][i]);
    }

    /** The lower triangle of A⁻¹: row i has i + 1 entries. */
    public double[][] inverse() {
        int size = size();
        double[][] inverseFactor = new double[size][size];
        for (int i = 0; i < size; i++) {
            inverseFactor[i][i] = 1;
            eliminate(inverseFactor, i, i);
        }
        double[][] inverse = new double[size][];
        for (int i = 0; i < size; i++) {
            inverse[i] = new double[i + 1];
            Rows.addCombination(inverse[i], Rows.column(inverseFactor, i, 1), inverseFactor, i, size, 0, i + 1);
        }
        return inverse;
    }
}
