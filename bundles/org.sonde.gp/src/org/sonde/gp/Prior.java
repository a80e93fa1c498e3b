package org.sonde.gp;

import java.util.Optional;
import org.sonde.gp.internal.kriging.ExpectationPropagation;
import org.sonde.gp.internal.kriging.GaussianProcess;
import org.sonde.gp.internal.kriging.LatentProcess;
import org.sonde.gp.kernel.Kernel;

/** A Gaussian process before any run. */
@SuppressWarnings("deprecation")
public record Prior(Kernel kernel, Trend trend, Parameters parameters, Optional<Jump> jump) {
    public Prior {
        if (!trend.suits(kernel)) {
            throw new IllegalArgumentException("The kernel needs a trend of degree " + kernel.intrinsicOrder());
        }
    }

    /** A process with no jump. */
    public Prior(Kernel kernel, Trend trend, Parameters parameters) {
        this(kernel, trend, parameters, Optional.empty());
    }

    /**
     * The process given the observations. A nugget is added only if their matrix cannot be factorised without one.
     *
     * @throws CannotFitException if they do not determine the trend
     */
    public Posterior given(Observations observations) {
        GaussianProcess prior = new GaussianProcess(kernel, trend.monomials());
        LatentProcess process = CannotFitException.unless(() -> jump.map(
                        known -> known.condition(prior, parameters.internal(), observations.runs))
                .orElseGet(() ->
                        new ExpectationPropagation(observations.runs).condition(prior, parameters.internal(), 0)));
        return new Posterior(process, this);
    }
}
