package org.sonde.numerics.sampling;

import org.sonde.numerics.Points;
import org.sonde.numerics.RandomStream;
import org.sonde.numerics.dense.Rows;

/** Proposes a new place for each particle of a {@link TemperedSampler}. */
public interface Move {
    /** Steps that are differences between particles, and so have the shape of their law (ter Braak, 2006). */
    Move DIFFERENTIAL = (particles, temperature, random) -> {
        double[][] moved = Rows.columns(particles);
        for (int i = 0; i < particles.size(); i++) {
            int first = random.below(particles.size());
            int second = random.below(particles.size());
            double stride = 1.7 / Math.sqrt(moved.length) * Math.pow(10, -2 * Math.pow(random.uniform(), 2));
            for (int j = 0; j < moved.length; j++) {
                moved[j][i] += stride * (particles.get(first, j) - particles.get(second, j));
            }
        }
        return new Proposed(Points.ofColumns(moved), new double[particles.size()]);
    };

    /** Independent draws from a mixture of normal laws that follows the particles. They pass between modes. */
    Move INDEPENDENT = (particles, temperature, random) -> {
        ClusterMixture mixture = new ClusterMixture(particles, random, 1);
        Points drawn = mixture.draw(particles.size(), random);
        double[] corrections = mixture.logDensities(particles);
        Rows.addScaled(corrections, -1, mixture.logDensities(drawn));
        return new Proposed(drawn, corrections);
    };

    /** The places, each with the logarithm of Hastings's correction. */
    record Proposed(Points points, double[] logCorrections) {}

    Proposed propose(Points particles, double temperature, RandomStream random);

    /** Is told the share of its last proposals that were accepted. */
    default void adapt(double accepted) {}

    /** Whether it should be made once more before the next move, after it was told that share. */
    default boolean repeats() {
        return false;
    }
}
