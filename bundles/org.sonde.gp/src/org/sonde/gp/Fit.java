package org.sonde.gp;

import java.util.List;

/**
 * What a fit hands on to the next, which has more runs.
 *
 * @param particles of equal weight; none unless the model is {@linkplain Estimation#BAYES fully Bayesian}
 */
public record Fit(Parameters parameters, List<Particle> particles) {
    public Fit {
        particles = List.copyOf(particles);
    }
}
