package org.sonde.design.posterior;

import org.sonde.design.goal.Belief;
import org.sonde.numerics.Points;
import org.sonde.numerics.WeightedPoints;

/** A belief whose answer is a law of the inputs. */
public interface SampledBelief extends Belief {
    /** Equally likely points of that law. */
    Points sample(int count);

    /** Weighted points of that law, which reach as far into its tails as a rare event needs. */
    WeightedPoints deepSample();
}
