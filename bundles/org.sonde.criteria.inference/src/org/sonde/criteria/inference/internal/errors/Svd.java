package org.sonde.criteria.inference.internal.errors;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.SingularValueDecomposition_F64;
import org.sonde.gp.CannotFitException;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.sampling.Ranks;

/**
 * The singular value decomposition of some rows, the largest value first.
 *
 * @param left for each value, the combination of the rows
 * @param right for each value, the direction of that combination
 */
public record Svd(double[] values, double[][] left, double[][] right) {
    /** @throws CannotFitException if a number is not finite */
    public static Svd of(double[][] rows) {
        if (rows.length == 0) {
            return new Svd(new double[0], rows, rows);
        }
        SingularValueDecomposition_F64<DMatrixRMaj> svd =
                DecompositionFactory_DDRM.svd(rows.length, rows[0].length, true, true, true);
        if (!svd.decompose(new DMatrixRMaj(rows))) {
            throw new CannotFitException("the results are too large for their errors");
        }
        int[] order = Ranks.falling(Arrays.copyOf(svd.getSingularValues(), svd.numberOfSingularValues()));
        double[][] left = svd.getU(null, true).get2DData();
        double[][] right = svd.getV(null, true).get2DData();
        return new Svd(
                Rows.select(svd.getSingularValues(), order),
                Rows.matrix(order.length, k -> left[order[k]]),
                Rows.matrix(order.length, k -> right[order[k]]));
    }

    /** The matrix product. */
    public static double[][] times(double[][] factors, double[][] rows) {
        double[][] product = new double[factors.length][rows[0].length];
        Rows.addCombinations(product, factors, rows);
        return product;
    }

    /** Of a covariance: rows whose outer products add up to it. */
    double[][] root() {
        return Rows.matrix(values.length, k -> Rows.map(right[k], entry -> Math.sqrt(values[k]) * entry));
    }
}
