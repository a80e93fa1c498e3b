package org.sonde.gp.kernel;

import java.util.Arrays;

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
        return Arrays.stream(squaredDistances)
                .map(square -> sign * Math.pow(square, power / 2))
                .toArray();
    }

    @Override
    double[] slope(double[] squaredDistances) {
        return Arrays.stream(squaredDistances)
                .map(square -> square > 0 ? -sign * power * Math.pow(square, power / 2 - 1) : 0)
                .toArray();
    }
}
