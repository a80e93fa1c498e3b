package org.sonde.gp.internal.radial;

import org.sonde.options.code.Term;

/** A correlation r(h) of the scaled distance alone, whose sample paths may have derivatives. */
public interface RadialDerivatives {
    /** Whether they have. */
    boolean isDifferentiable();

    /** A new array with (−1/h d/dh) applied so many times to r, for each h². Where that is infinite, at 0, it is 0. */
    double[] derivative(int order, double[] squaredDistances);

    /** The first of those, as a term. */
    Term firstDerivative(Term squaredDistances);
}
