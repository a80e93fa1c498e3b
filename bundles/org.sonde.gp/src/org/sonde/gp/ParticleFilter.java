package org.sonde.gp;

import java.util.List;
import org.sonde.gp.internal.estimation.HyperparameterSampler;
import org.sonde.gp.internal.estimation.HyperparameterSearch;
import org.sonde.numerics.Seed;
import org.sonde.numerics.dense.Lists;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.law.Student;
import org.sonde.numerics.parallel.Parallel;

/**
 * Sequential Monte Carlo over a kernel's hyperparameters. The last fit's particles are reweighted by the new runs,
 * resampled and moved. If that leaves too few of them, new ones are drawn from the prior and tempered.
 */
public final class ParticleFilter {
    private final HyperparameterSearch space;
    private final List<Particle> particles;

    /** Draws the hyperparameters of a fitted model, starting from the particles of an earlier fit if there are any. */
    public ParticleFilter(Model model, Posterior fitted, List<Particle> earlier, Seed seed) {
        space = model.search(fitted.prior().kernel(), fitted.process.runs());
        HyperparameterSampler sampler = new HyperparameterSampler(space, seed.stream());
        List<double[]> drawn = sampler.sample(
                        Lists.map(
                                earlier,
                                particle -> space.vector(particle.parameters().internal())),
                        Rows.of(earlier, Particle::logDensity))
                .rows();
        particles = Parallel.list(
                drawn.size(),
                k -> new Particle(Parameters.of(space.parameters(drawn.get(k))), sampler.logDensity(drawn.get(k))));
    }

    public List<Particle> particles() {
        return particles;
    }

    /** The posteriors of some particles, evenly spaced among them. */
    public List<Posterior> posteriors(int count) {
        return posteriors(space, particles, count);
    }

    static List<Posterior> posteriors(HyperparameterSearch space, List<Particle> particles, int count) {
        return Parallel.list(
                count,
                k -> new Posterior(space.posterior(space.vector(
                        particles.get(k * particles.size() / count).parameters().internal()))));
    }

    /** The law of a standardised prediction: Student's where the variance is integrated out, and not drawn. */
    public Student predictiveLaw(Posterior posterior) {
        return space.predictiveLaw();
    }
}
