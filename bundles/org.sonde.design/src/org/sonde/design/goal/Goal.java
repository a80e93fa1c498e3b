package org.sonde.design.goal;

import java.util.Optional;
import org.sonde.numerics.Seed;

/** A question about the solver. */
public interface Goal {
    /** What is estimated, in words that need no statistics, such as "Probability that level > 57.5 m". */
    String quantity();

    /** What the tolerance is a share of, such as "the scatter of level", unless that is the estimate itself. */
    default Optional<String> yardstick() {
        return Optional.empty();
    }

    /**
     * What the models say about the question. The same arguments must give the same belief.
     *
     * @param tolerance the relative error that the user accepts
     */
    Belief assess(Models models, double tolerance, Seed seed);
}
