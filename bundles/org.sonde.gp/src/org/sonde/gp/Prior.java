package org.sonde.gp;

import org.sonde.gp.kernel.Kernel;

/** A Gaussian process before any run. */
public record Prior(Kernel kernel, Trend trend, Parameters parameters) {
    /**
     * The process given the observations. Jitter is added only if they cannot be told apart without it.
     *
     * @throws CannotFitException if they do not determine the trend
     */
    public Posterior given(Observations observations) {
        return new Posterior(KrigingSystem.of(this, observations, 0));
    }
}
