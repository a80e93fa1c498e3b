package org.sonde.design.posterior;

import org.sonde.design.goal.Belief;
import org.sonde.numerics.Points;

/** A belief whose answer is a law of the inputs. */
public interface SampledBelief extends Belief {
    /** Equally likely points of that law. */
    Points sample(int count);
}
