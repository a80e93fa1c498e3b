package org.sonde.numerics.special;

import org.apache.commons.numbers.gamma.LogGamma;

/** The modified Bessel function of the second kind, of real order. It takes microseconds: tabulate it for loops. */
public final class BesselK {
    private BesselK() {}

    /**
     * log K_ν(x) for x above 0, from K_ν(x) = ½ ∫ exp(νt − x cosh t) dt over the real line. The integrand is analytic
     * and decays doubly exponentially, so the trapezoidal rule about its peak converges geometrically.
     */
    public static double log(double order, double x) {
        double nu = Math.abs(order);
        // At the peak x cosh t = height and x sinh t = ν; the peak's width is 1/√height.
        double height = Math.hypot(nu, x);
        double rising = 0.5 * (height + nu);
        double falling = 0.25 * x * (x / rising);
        double step = Math.min(0.15, 0.4 / Math.sqrt(height));
        double sum = 1;
        for (int direction = -1; direction <= 1; direction += 2) {
            double term = 1;
            for (int k = 1; term > 1e-19; k++) {
                double t = direction * k * step;
                term = Math.exp(nu * t - rising * Math.expm1(t) - falling * Math.expm1(-t));
                sum += term;
            }
        }
        return nu * Math.log(2 * rising / x) - height + Math.log(0.5 * step * sum);
    }

    /** The Matérn correlation 2^(1−ν) x^ν K_ν(x) / Γ(ν), which is 1 at 0. */
    public static double matern(double nu, double x) {
        return x == 0 ? 1 : Math.min(1, Math.exp(logMaternFactor(nu, x) + log(nu, x)));
    }

    /** −x times the derivative of {@link #matern}: 2^(1−ν) x^(ν+1) K_(ν−1)(x) / Γ(ν). */
    public static double maternLogSlope(double nu, double x) {
        return x == 0 ? 0 : x * Math.exp(logMaternFactor(nu, x) + log(nu - 1, x));
    }

    private static double logMaternFactor(double nu, double x) {
        return (1 - nu) * Math.log(2) + nu * Math.log(x) - LogGamma.value(nu);
    }
}
