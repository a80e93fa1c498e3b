package org.sonde.design.goal;

import org.sonde.numerics.Seed;

/** A question about the solver. */
public interface Goal {
    /** What is estimated, in words that need no statistics, such as "Probability that level > 57.5 m". */
    String quantity();

    /**
     * What the models say about the question. The same arguments must give the same belief.
     *
     * @param tolerance the relative error that the user accepts
     */
    Belief assess(Models models, double tolerance, Seed seed);
}
