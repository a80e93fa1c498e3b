package org.sonde.numerics.special;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.parallel.Parallel;

/**
 * Owen's T(h, a) at some fixed h, for many a from 0 to 1, to about 1e-9. T / a is analytic in a² down to −1, where it
 * is still bounded whatever h is, so each term of a polynomial through Chebyshev's nodes reduces the error by a factor
 * of 3 + √8.
 */
public final class OwenTable {
    /** A multiple of 3, because {@link #values} handles three terms in each pass. */
    private static final int TERMS = 12;

    /** Chebyshev's nodes, as values of 2a² − 1. */
    private static final double[] NODES = IntStream.range(0, TERMS)
            .mapToDouble(k -> Math.cos(Math.PI * (k + 0.5) / TERMS))
            .toArray();

    private static final double[][] FROM_VALUES = inverseVandermonde();

    /** Indexed by the power of 2a² − 1, then by h. */
    private final double[][] coefficients;

    public OwenTable(double[] h) {
        double[][] atNodes = Parallel.rows(NODES.length, node -> {
            double[] a = new double[h.length];
            double slope = Math.sqrt(0.5 * (1 + NODES[node]));
            Arrays.fill(a, slope);
            double[] values = OwenT.values(h, a);
            Rows.scale(values, 1 / slope);
            return values;
        });
        coefficients = new double[TERMS][h.length];
        Rows.addCombinations(coefficients, FROM_VALUES, atNodes);
    }

    private static double[][] inverseVandermonde() {
        DMatrixRMaj powers = new DMatrixRMaj(TERMS, TERMS);
        for (int k = 0; k < TERMS; k++) {
            for (int power = 0; power < TERMS; power++) {
                powers.set(k, power, Math.pow(NODES[k], power));
            }
        }
        CommonOps_DDRM.invert(powers);
        return powers.get2DData();
    }

    /** T for each h, given the square of its a. */
    public double[] values(double[] squares) {
        double[] values = new double[squares.length];
        for (int power = TERMS - 1; power > 0; power -= 3) {
            double[] high = coefficients[power];
            double[] middle = coefficients[power - 1];
            double[] low = coefficients[power - 2];
            for (int i = 0; i < values.length; i++) {
                double x = 2 * squares[i] - 1;
                values[i] = ((values[i] * x + high[i]) * x + middle[i]) * x + low[i];
            }
        }
        for (int i = 0; i < values.length; i++) {
            values[i] *= Math.sqrt(squares[i]);
        }
        return values;
    }
}
