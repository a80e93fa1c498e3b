package org.sonde.gp.kernel;

/** The built-in kernels, as functions of h = ‖(x − x′) / ρ‖, where ρ holds the length scales. */
public final class Kernels {
    /** Beyond this, a Matérn kernel cannot be told from the Gaussian one. */
    public static final double LARGEST_NU = 100;

    private Kernels() {}

    /** The Matérn kernel in Stein's (1999) form, of argument 2√ν h. At ν = ½ it is the exponential kernel. */
    public static Kernel matern(double nu) {
        if (!(nu > 0 && nu <= LARGEST_NU)) {
            throw new IllegalArgumentException("nu must be above 0 and at most " + LARGEST_NU);
        }
        return nu % 1 == 0.5 && nu < 7 ? new HalfIntegerMatern((int) nu) : new TabulatedMatern(nu);
    }

    /** exp(−h²). */
    public static Kernel gaussian() {
        return new GaussianKernel();
    }

    /** The generalised covariance −h, h³ or −h⁵ of intrinsic kriging, or one of a power between them. */
    public static Kernel intrinsic(double power) {
        if (!isIntrinsicPower(power)) {
            throw new IllegalArgumentException("The power must lie between 0 and 6, and not be even");
        }
        return new PowerKernel(power);
    }

    /** An even power is a polynomial, and from 6 on the trend would have to be cubic. */
    public static boolean isIntrinsicPower(double power) {
        return power > 0 && power < 6 && power % 2 != 0;
    }
}
