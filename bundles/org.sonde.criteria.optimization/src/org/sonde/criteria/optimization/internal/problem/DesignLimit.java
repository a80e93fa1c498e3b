package org.sonde.criteria.optimization.internal.problem;

import java.util.List;
import org.sonde.design.goal.Event;
import org.sonde.design.goal.Threshold;

/**
 * One limit that a design must meet.
 *
 * @param threshold the event that it is broken
 * @param index under uncertainty, the reliability index β that is asked: it may be broken with the probability Φ(−β)
 */
public record DesignLimit(Threshold threshold, double index) {
    public int output() {
        return threshold.output();
    }

    /** Whether the output must stay at or below it. */
    public boolean isUpper() {
        return threshold.limit().above();
    }

    /** The event that it is broken. */
    public Event event() {
        return new Event(List.of(threshold), false);
    }

    public boolean isFixed() {
        return threshold.formula().isEmpty();
    }

    /** Its value at a point, in the output's units. */
    public double at(double[] point) {
        return threshold.at(point).limit().threshold();
    }

    /** Whether a design that meets it always meets another limit too. */
    public boolean implies(DesignLimit other) {
        return isFixed()
                && other.isFixed()
                && output() == other.output()
                && isUpper() == other.isUpper()
                && index >= other.index
                && threshold.limit().excess(other.threshold.limit().threshold()) >= 0;
    }
}
