package org.sonde.gp.internal.kriging;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.QRDecomposition;
import org.sonde.numerics.dense.Rows;

/** G = Q R for a tall matrix G. Both G and Q are stored as one array per column. */
public final class ThinQr {
    /** If the columns are closer than this to linear dependence, the trend's coefficients have no accurate digits. */
    private static final double LEAST_INDEPENDENCE = 1e-11;

    private final double[][] orthonormal;
    private final DMatrixRMaj triangle;

    public ThinQr(double[][] columns) {
        if (columns.length == 0) {
            orthonormal = columns;
            triangle = new DMatrixRMaj(0, 0);
            return;
        }
        int rows = columns[0].length;
        if (rows < columns.length) {
            throw new UnderdeterminedException(
                    "the trend has " + columns.length + " coefficients, and there are only " + rows + " runs");
        }
        QRDecomposition<DMatrixRMaj> qr = DecompositionFactory_DDRM.qr(rows, columns.length);
        boolean independent = qr.decompose(CommonOps_DDRM.transpose(new DMatrixRMaj(columns), null));
        triangle = qr.getR(null, true);
        for (int k = 0; k < columns.length; k++) {
            independent &=
                    Math.abs(triangle.get(k, k)) > LEAST_INDEPENDENCE * Math.sqrt(Rows.dot(columns[k], columns[k]));
        }
        if (!independent) {
            throw new UnderdeterminedException("the runs do not vary enough to determine the trend");
        }
        orthonormal = CommonOps_DDRM.transpose(qr.getQ(null, true), null).get2DData();
    }

    public int size() {
        return orthonormal.length;
    }

    /** The columns of Q, not copied. */
    double[][] directions() {
        return orthonormal;
    }

    /** Removes the part of {@code vector} that the columns span, and returns its coordinates Qᵀ vector. */
    double[] removeSpan(double[] vector) {
        double[] coordinates = Rows.of(size(), k -> Rows.dot(orthonormal[k], vector));
        Rows.addCombination(vector, Rows.map(coordinates, value -> -value), orthonormal);
        return coordinates;
    }

    /** Replaces B by R⁻ᵀ B. */
    void solveTransposedInPlace(double[][] rows) {
        for (int k = 0; k < rows.length; k++) {
            double[] factors = new double[k];
            for (int l = 0; l < k; l++) {
                factors[l] = -triangle.get(l, k);
            }
            Rows.addCombination(rows[k], factors, rows);
            Rows.scale(rows[k], 1 / triangle.get(k, k));
        }
    }

    /** log det GᵀG. */
    double logGramDeterminant() {
        return Rows.sum(size(), k -> 2 * Math.log(Math.abs(triangle.get(k, k))));
    }
}
