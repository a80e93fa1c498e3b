package org.sonde.gp;

import java.util.List;
import java.util.Optional;

/**
 * The numbers of a fitted model, as a journal records them. They restore that model, and the next fit starts from them.
 *
 * @param parameters of the first fit, which has no candidate
 * @param particles of equal weight; none unless the model is {@linkplain Estimation#BAYES fully Bayesian}
 * @param choice empty if it was not recorded, and the model must then be selected again
 */
public record Fit(Parameters parameters, List<Particle> particles, Optional<ModelChoice> choice) {
    public Fit {
        particles = List.copyOf(particles);
    }

    /** A fit that serves only as a warm start. */
    public Fit(Parameters parameters, List<Particle> particles) {
        this(parameters, particles, Optional.empty());
    }
}
