package org.sonde.design.goal;

import org.sonde.numerics.Points;

/** A belief whose answer turns on which points lie either side of some boundary, each with a chance p. */
public interface Margin extends Belief {
    /** At most {@code count} points, drawn in proportion to the input law's density times p(1 − p). */
    Points drawFromMargin(int count);

    /** Scores a point by p(1 − p) there, and if {@code timesDeviation}, by its product with the model's deviation. */
    Scorer doubt(boolean timesDeviation);
}
