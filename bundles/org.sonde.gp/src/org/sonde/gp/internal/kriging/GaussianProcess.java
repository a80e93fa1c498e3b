package org.sonde.gp.internal.kriging;

import java.util.List;
import java.util.Optional;
import org.sonde.gp.internal.observation.Dataset;
import org.sonde.gp.internal.radial.RadialDerivatives;
import org.sonde.gp.internal.trend.Monomials;
import org.sonde.gp.kernel.Kernel;

/**
 * A prior, apart from its hyperparameters.
 *
 * @param ridges further coordinates for the kernel, each a weighted sum of the inputs
 * @param base another process's law at any points, if this one is built on it. Its mean is then one more function of
 *     the trend, and its covariance is added to the kernel's
 */
public record GaussianProcess(Kernel kernel, List<List<Double>> ridges, Monomials trend, Optional<BaseProcess> base) {
    public GaussianProcess(Kernel kernel, Monomials trend) {
        this(kernel, List.of(), trend, Optional.empty());
    }

    public GaussianProcess with(Kernel other) {
        return new GaussianProcess(other, ridges, trend, base);
    }

    public GaussianProcess with(Monomials other) {
        return new GaussianProcess(kernel, ridges, other, base);
    }

    public GaussianProcess withRidges(List<List<Double>> others) {
        return new GaussianProcess(kernel, others, trend, base);
    }

    /** Whether it can be conditioned on derivatives. */
    public boolean takesDerivatives() {
        return kernel instanceof RadialDerivatives radial
                && radial.isDifferentiable()
                && ridges.isEmpty()
                && base.isEmpty();
    }

    /** Given some runs, with the least nugget that every estimated model has. */
    public KrigedProcess given(Hyperparameters parameters, Dataset runs) {
        return new ExpectationPropagation(runs).condition(this, parameters, KrigingSystem.LEAST_NUGGET);
    }
}
