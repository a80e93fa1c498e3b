package org.sonde.gp;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The numbers of a fitted model, as a journal records them. They restore that model, and the next fit starts from them.
 *
 * @param parameters of the first fit, which has no candidate
 * @param particles of equal weight; none unless the model is {@linkplain Estimation#BAYES fully Bayesian}
 * @param choice empty if it was not recorded, and the model must then be selected again
 * @param levels with several levels of fidelity, the fit of each that has enough runs. The model that joins them
 *     follows from those
 * @param rivals the other choices that the runs leave in doubt
 */
public record Fit(
        Parameters parameters,
        List<Particle> particles,
        Optional<ModelChoice> choice,
        List<OfLevel> levels,
        List<ModelChoice> rivals) {
    /**
     * The fit to the runs of one level of fidelity alone.
     *
     * @param level counted from 0 for the coarsest
     * @param runs how many it had
     */
    public record OfLevel(int level, int runs, Fit fit) {}

    /** A fit with no rivals. */
    public Fit(Parameters parameters, List<Particle> particles, Optional<ModelChoice> choice, List<OfLevel> levels) {
        this(parameters, particles, choice, levels, List.of());
    }

    /** The fit of a study with one level. */
    public Fit(Parameters parameters, List<Particle> particles, Optional<ModelChoice> choice) {
        this(parameters, particles, choice, List.of());
    }

    public Fit {
        levels = List.copyOf(levels);
        rivals = List.copyOf(rivals);
        particles = List.copyOf(particles);
    }

    /** Whether it is of a model that uses a coarser level of fidelity. */
    public boolean isJoined() {
        return !levels.isEmpty() && choice.isEmpty();
    }

    /** A fit that serves only as a warm start. */
    public Fit(Parameters parameters, List<Particle> particles) {
        this(parameters, particles, Optional.empty());
    }

    /** Those of the candidates that were taken, by name. */
    Map<String, List<Double>> decisions() {
        return choice.map(ModelChoice::candidates).orElse(Map.of());
    }
}
