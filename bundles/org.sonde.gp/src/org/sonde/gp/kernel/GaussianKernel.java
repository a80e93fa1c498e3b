package org.sonde.gp.kernel;

import org.sonde.gp.internal.radial.RadialDerivatives;
import org.sonde.numerics.dense.Decay;
import org.sonde.numerics.dense.Rows;
import org.sonde.options.code.Term;

/** exp(−h²). */
final class GaussianKernel extends RadialKernel implements RadialDerivatives {
    @Override
    double[] profile(double[] squaredDistances) {
        for (int i = 0; i < squaredDistances.length; i++) {
            squaredDistances[i] = Math.min(squaredDistances[i], Decay.LARGEST_ARGUMENT);
        }
        Decay.inPlace(squaredDistances);
        return squaredDistances;
    }

    @Override
    double[] slope(double[] squaredDistances) {
        double[] slopes = profile(squaredDistances);
        Rows.scale(slopes, 2);
        return slopes;
    }

    @Override
    public boolean isDifferentiable() {
        return true;
    }

    @Override
    public double[] derivative(int order, double[] squaredDistances) {
        double[] values = profile(squaredDistances.clone());
        Rows.scale(values, 1 << order);
        return values;
    }

    @Override
    Term fall(Term squaredDistances) {
        return squaredDistances.times(-1).apply("expm1");
    }

    @Override
    public Term firstDerivative(Term squaredDistances) {
        return fall(squaredDistances).plus(1).times(2);
    }
}
