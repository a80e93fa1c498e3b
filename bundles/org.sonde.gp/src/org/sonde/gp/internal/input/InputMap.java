package org.sonde.gp.internal.input;

import java.util.List;
import org.sonde.numerics.Points;
import org.sonde.options.code.Term;

/** A map from points to the coordinates in which a process sees them. */
public interface InputMap {
    /** Leaves the points as they are. */
    InputMap NONE = LogScale.NONE;

    Points apply(Points points);

    List<Term> write(List<Term> point);

    /** The chain rule: from a gradient by the coordinates of a point, the gradient by its inputs. */
    double[] pullBack(double[] point, double[] gradient);

    default double[] apply(double[] point) {
        return apply(Points.of(point)).row(0);
    }
}
