package org.sonde.gp.kernel;

import java.util.Arrays;
import java.util.Optional;
import org.sonde.gp.internal.radial.RadialDerivatives;
import org.sonde.numerics.dense.Decay;
import org.sonde.numerics.dense.Rows;
import org.sonde.options.code.Term;

/** The Matérn kernel for ν = degree + ½, which is a polynomial in t = 2√ν h times exp(−t). */
final class HalfIntegerMatern extends RadialKernel implements RadialDerivatives {
    private final double fourNu;
    private final double[] polynomial;

    HalfIntegerMatern(int degree) {
        fourNu = 4 * degree + 2;
        polynomial = polynomial(degree);
    }

    /** The reverse Bessel polynomial, divided by its value at 0; lowest power first. */
    private static double[] polynomial(int degree) {
        double[] coefficients = new double[degree + 1];
        coefficients[0] = 1;
        for (int k = 1; k <= degree; k++) {
            coefficients[k] = coefficients[k - 1] * 2 * (degree - k + 1) / (k * (2 * degree - k + 1));
        }
        return coefficients;
    }

    @Override
    double[] profile(double[] squaredDistances) {
        return damped(polynomial, arguments(squaredDistances));
    }

    @Override
    double[] slope(double[] squaredDistances) {
        double[] t = arguments(squaredDistances);
        int degree = polynomial.length - 1;
        if (degree == 0) {
            return Rows.map(t, each -> each > 0 ? fourNu * Math.exp(-each) / each : 0);
        }
        // The derivative is −t / (2 degree − 1) times the kernel of the degree below.
        double[] slopes = damped(polynomial(degree - 1), t);
        Rows.scale(slopes, fourNu / (2 * degree - 1));
        return slopes;
    }

    @Override
    public boolean isDifferentiable() {
        return polynomial.length > 1;
    }

    /**
     * Each order gives a multiple of the kernel of the degree below. Below degree 0, those are exp(−t) / t and so on.
     */
    @Override
    public double[] derivative(int order, double[] squaredDistances) {
        double[] t = arguments(squaredDistances.clone());
        int degree = polynomial.length - 1 - order;
        double[] values = degree >= 0
                ? damped(polynomial(degree), t)
                : Rows.map(
                        t,
                        each -> each > 1e-50
                                ? Math.exp(-each) / each * (degree == -1 ? 1 : (1 + each) / (each * each))
                                : 0);
        for (int above = polynomial.length - 1; above > degree; above--) {
            Rows.scale(values, fourNu / Math.max(1, 2 * above - 1));
        }
        return values;
    }

    private double[] arguments(double[] squares) {
        for (int i = 0; i < squares.length; i++) {
            squares[i] = Math.min(Math.sqrt(fourNu * squares[i]), Decay.LARGEST_ARGUMENT);
        }
        return squares;
    }

    private static double[] damped(double[] coefficients, double[] t) {
        double[] values = new double[t.length];
        Arrays.fill(values, coefficients[coefficients.length - 1]);
        for (int k = coefficients.length - 2; k >= 0; k--) {
            double coefficient = coefficients[k];
            for (int i = 0; i < t.length; i++) {
                values[i] = values[i] * t[i] + coefficient;
            }
        }
        Decay.inPlace(t);
        for (int i = 0; i < t.length; i++) {
            values[i] *= t[i];
        }
        return values;
    }

    @Override
    Term fall(Term squaredDistances) {
        return fall(polynomial, squaredDistances);
    }

    @Override
    public Term firstDerivative(Term squaredDistances) {
        int degree = polynomial.length - 1;
        return fall(polynomial(degree - 1), squaredDistances).plus(1).times(fourNu / (2 * degree - 1));
    }

    /** With the polynomial 1 + q and exp(−t) = 1 + e, it is e + q (1 + e). The terms are in u = −t. */
    private Term fall(double[] coefficients, Term squaredDistances) {
        Term u = squaredDistances.apply("sqrt").times(-Math.sqrt(fourNu)).named("exponents");
        Term e = u.apply("expm1").named("decay");
        Optional<Term> q = Optional.empty();
        for (int k = coefficients.length - 1; k > 0; k--) {
            double coefficient = k % 2 == 0 ? coefficients[k] : -coefficients[k];
            q = Optional.of(q.map(higher -> higher.plus(coefficient))
                    .orElse(Term.of(coefficient))
                    .times(u));
        }
        return q.map(known -> known.times(e.plus(1)).plus(e)).orElse(e);
    }

    @Override
    public String toString() {
        return "Matérn " + (2 * polynomial.length - 1) + "/2";
    }
}
