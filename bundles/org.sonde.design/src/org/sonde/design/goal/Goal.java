package org.sonde.design.goal;

import java.util.List;
import org.sonde.numerics.Seed;

/** A question about the solver. */
public interface Goal {
    /** What is estimated, in words that need no statistics, such as "Probability that level > 57.5 m". */
    String quantity();

    /** The limits that the question sets on outputs. */
    default List<Threshold> thresholds() {
        return List.of();
    }

    /**
     * What the models say about the question. The same arguments must give the same belief.
     *
     * @param tolerance the relative error that the user accepts
     */
    Belief assess(Models models, double tolerance, Seed seed);
}
