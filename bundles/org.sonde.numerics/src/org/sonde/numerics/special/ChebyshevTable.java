package org.sonde.numerics.special;

import java.util.function.DoubleUnaryOperator;
import org.sonde.numerics.dense.Rows;

/** Approximates a smooth but slow function, by Chebyshev interpolation on equal pieces of an interval. */
public final class ChebyshevTable implements DoubleUnaryOperator {
    private static final int TERMS = 16;

    private final DoubleUnaryOperator function;
    private final double from;
    private final double width;
    private final double[][] coefficients;

    /** Tabulates the function between two bounds. Outside them, the function itself is called. */
    public ChebyshevTable(DoubleUnaryOperator function, double from, double to, int pieces) {
        this.function = function;
        this.from = from;
        width = (to - from) / pieces;
        coefficients = new double[pieces][TERMS];
        for (int piece = 0; piece < pieces; piece++) {
            for (int node = 0; node < TERMS; node++) {
                double angle = Math.PI * (node + 0.5) / TERMS;
                double value = function.applyAsDouble(from + width * (piece + 0.5 + 0.5 * Math.cos(angle)));
                for (int term = 0; term < TERMS; term++) {
                    coefficients[piece][term] += value * Math.cos(term * angle) * (term == 0 ? 1.0 : 2.0) / TERMS;
                }
            }
        }
    }

    @Override
    public double applyAsDouble(double x) {
        double position = (x - from) / width;
        if (!(position >= 0 && position < coefficients.length)) {
            return function.applyAsDouble(x);
        }
        int piece = (int) position;
        double[] series = coefficients[piece];
        double local = 2 * (position - piece) - 1;
        // Clenshaw's recurrence.
        double next = 0;
        double afterNext = 0;
        for (int term = TERMS - 1; term > 0; term--) {
            double current = series[term] + 2 * local * next - afterNext;
            afterNext = next;
            next = current;
        }
        return series[0] + local * next - afterNext;
    }

    /** For each degree, its coefficient in each piece. */
    public double[][] terms() {
        return Rows.matrix(TERMS, term -> Rows.column(coefficients, term, 1));
    }
}
