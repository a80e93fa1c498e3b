package org.sonde.criteria.optimization.internal.acquisition;

import java.util.function.DoubleSupplier;
import org.sonde.criteria.optimization.internal.response.ResponseSurface;
import org.sonde.gp.Tangent;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.search.Slope;

/** The gradient of an acquisition function by the inputs, through each response's mean and standard deviation. */
public final class AcquisitionGradient {
    /** The step of the finite differences in a mean or a standard deviation, as a share of the standard deviation. */
    private static final double STEP = 1e-5;

    private AcquisitionGradient() {}

    /** The value and the gradient at a design. The responses must not be robust. */
    public static Slope at(ResponseSurface surface, Acquisition acquisition, double[] design) {
        Tangent[] tangents = new Tangent[surface.responses().size()];
        double[] means = new double[tangents.length];
        double[] sds = new double[tangents.length];
        for (int k = 0; k < tangents.length; k++) {
            tangents[k] = surface.output(k).model().latent().tangent(design);
            means[k] = surface.output(k).fromLatent(tangents[k].mean());
            sds[k] = surface.output(k).deviation(tangents[k].variance());
        }
        double value = acquisition.of(means, sds);
        double[] gradient = new double[design.length];
        for (int k = 0; k < tangents.length; k++) {
            DoubleSupplier change = () -> acquisition.of(means, sds) - value;
            Rows.addScaled(
                    gradient,
                    surface.output(k).sign() * derivative(change, means, k, STEP * sds[k]),
                    tangents[k].meanGradient());
            if (sds[k] > surface.output(k).deviation(0)) {
                Rows.addScaled(
                        gradient,
                        derivative(change, sds, k, STEP * sds[k]) / (2 * sds[k]),
                        tangents[k].varianceGradient());
            }
        }
        return new Slope(design, value, gradient);
    }

    private static double derivative(DoubleSupplier change, double[] arguments, int index, double leastStep) {
        double held = arguments[index];
        arguments[index] += Math.max(leastStep, 1e4 * Math.ulp(held));
        double derivative = change.getAsDouble() / (arguments[index] - held);
        arguments[index] = held;
        return derivative;
    }
}
