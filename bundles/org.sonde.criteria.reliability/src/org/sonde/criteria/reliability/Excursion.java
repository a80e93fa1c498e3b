package org.sonde.criteria.reliability;

import org.sonde.design.goal.Belief;
import org.sonde.design.goal.Limit;
import org.sonde.gp.Posterior;
import org.sonde.numerics.WeightedPoints;

/** A belief about where an output passes a limit. Criteria for failure probabilities take one. */
public interface Excursion extends Belief {
    Posterior posterior();

    Limit limit();

    /** A rule for integrals under the input law, dense where the limit is in doubt. */
    WeightedPoints integrationPoints();

    /**
     * The rule pruned to at most {@code count} points (Bect et al., 2012, §3.4). The most uncertain are kept, the
     * others thinned without bias, and those that are certain dropped.
     */
    WeightedPoints mostUncertain(int count);
}
