package org.sonde.gp;

import java.util.Optional;
import org.sonde.gp.kernel.Kernel;

/** A Gaussian process before any run. */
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

    /** The kernel's value at distance 0. */
    double atZero() {
        return kernel.intrinsicOrder() < 0 ? 1 : 0;
    }

    /**
     * The process given the observations. A nugget is added only if their matrix cannot be factorised without one.
     *
     * @throws CannotFitException if they do not determine the trend
     */
    public Posterior given(Observations observations) {
        return new Posterior(new ExpectationPropagation(observations).condition(this, 0));
    }

    /** The same for estimated parameters, which always have the least nugget, as they had during their search. */
    Posterior estimatedFrom(Observations observations) {
        return new Posterior(new ExpectationPropagation(observations).condition(this, Posterior.LEAST_JITTER));
    }

    CovarianceStructure structure() {
        return jump.<CovarianceStructure>map(JumpStructure::new).orElse(CovarianceStructure.STATIONARY);
    }
}
