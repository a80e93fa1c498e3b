package org.sonde.design.goal;

import org.sonde.numerics.Points;

/**
 * A belief with a margin of uncertainty. Its answer depends on which side of a boundary each point lies, and p is the
 * probability of one side.
 */
public interface Margin extends Belief {
    /** At most {@code count} points, drawn in proportion to the input law's density times p(1 − p). */
    Points drawFromMargin(int count);

    /**
     * Scores a point by p(1 − p). If {@code timesDeviation} is true, the score is multiplied by the model's standard
     * deviation.
     */
    Scorer doubt(boolean timesDeviation);
}
