package org.sonde.gp.kernel;

import org.sonde.numerics.dense.Rows;
import org.sonde.options.code.Term;

/** The generalised covariance ±hᵃ of intrinsic kriging (Matheron, 1973), with the sign that makes it valid. */
final class PowerKernel extends RadialKernel {
    private final double power;
    private final double sign;

    PowerKernel(double power) {
        this.power = power;
        sign = intrinsicOrder() % 2 == 0 ? -1 : 1;
    }

    @Override
    public int intrinsicOrder() {
        return (int) (power / 2);
    }

    @Override
    double[] profile(double[] squaredDistances) {
        return Rows.map(squaredDistances, square -> sign * Math.pow(square, power / 2));
    }

    @Override
    Term fall(Term squaredDistances) {
        return Term.call("pow", squaredDistances, Term.of(power / 2)).times(sign);
    }

    @Override
    double[] slope(double[] squaredDistances) {
        return Rows.map(squaredDistances, square -> square > 0 ? -sign * power * Math.pow(square, power / 2 - 1) : 0);
    }
}
