package org.sonde.gp.internal.input;

import org.sonde.numerics.Points;

/** A map from points to the coordinates in which a process sees them. */
public interface InputMap {
    /** Leaves the points as they are. */
    InputMap NONE = LogScale.NONE;

    Points apply(Points points);

    /** The chain rule: from a gradient by the coordinates of a point, the gradient by its inputs. */
    double[] pullBack(double[] point, double[] gradient);

    default double[] apply(double[] point) {
        return apply(Points.of(point)).row(0);
    }
}
