package org.sonde.numerics.dense;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntUnaryOperator;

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
        for (int first = 0; first < size; first += Rows.BLOCK) {
            int end = Math.min(size, first + Rows.BLOCK);
            // The rows of Lᵀ are built negated, so that L itself serves as the factors.
            for (int j = first; j < size; j++) {
                for (int i = first; i < Math.min(end, j + 1); i++) {
                    upper[i][j] = -matrix[j][i];
                }
            }
            for (int i = first; i < end; i++) {
                lower[i] = new double[i + 1];
            }
            for (int k = 0; k < first; k++) {
                for (int i = first; i < end; i++) {
                    lower[i][k] = upper[k][i];
                }
            }
            Rows.addTile(upper, first, end, lower, upper, 0, first, first, row -> size);
            for (int i = first; i < end; i++) {
                for (int k = first; k < i; k++) {
                    lower[i][k] = upper[k][i];
                }
                Rows.addCombination(upper[i], lower[i], upper, first, i, i, size);
                if (!(-upper[i][i] > leastPivot)) {
                    return Optional.empty();
                }
                lower[i][i] = Math.sqrt(-upper[i][i]);
                Rows.scale(upper[i], -1 / lower[i][i]);
            }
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

    /** L⁻ᵀ b. If b is shorter, it is that of the first rows and columns. */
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
        solveLowerInPlace(rows, row -> rows[0].length);
    }

    /** {@code to} gives, for a row of the solution, the column from which that row and all earlier rows are zero. */
    private void solveLowerInPlace(double[][] rows, IntUnaryOperator to) {
        for (int first = 0; first < lower.length; first += Rows.BLOCK) {
            int end = Math.min(lower.length, first + Rows.BLOCK);
            // Negating each row before and after the update avoids a negated copy of L.
            for (int i = first; i < end; i++) {
                Rows.scale(rows[i], -1);
            }
            Rows.addTile(rows, first, end, lower, rows, 0, first, 0, to);
            for (int i = first; i < end; i++) {
                Rows.addCombination(rows[i], lower[i], rows, first, i, 0, to.applyAsInt(i));
                Rows.scale(rows[i], -1 / lower[i][i]);
            }
        }
    }

    /** The lower triangle of A⁻¹: row i has i + 1 entries. */
    public double[][] inverse() {
        int size = size();
        double[][] inverseFactor = new double[size][size];
        for (int i = 0; i < size; i++) {
            inverseFactor[i][i] = 1;
        }
        solveLowerInPlace(inverseFactor, row -> row + 1);
        double[][] inverse = new double[size][];
        double[][] factors = new double[size][];
        for (int first = 0; first < size; first += Rows.BLOCK) {
            int end = Math.min(size, first + Rows.BLOCK);
            for (int i = first; i < end; i++) {
                inverse[i] = new double[end];
                factors[i] = Rows.column(inverseFactor, i, 1);
            }
            Rows.addTile(inverse, first, end, factors, inverseFactor, first, size, 0, row -> end);
            for (int i = first; i < end; i++) {
                inverse[i] = Arrays.copyOf(inverse[i], i + 1);
            }
        }
        return inverse;
    }
}
