package org.sonde.criteria.optimization.internal.problem;

import org.sonde.design.goal.Event;
import org.sonde.design.goal.Threshold;

/**
 * One limit that a design must meet, or a system of limits.
 *
 * @param event the event that it is broken
 * @param index under uncertainty, the reliability index β that is asked: it may be broken with the probability Φ(−β)
 */
public record DesignLimit(Event event, double index) {
    public boolean isSystem() {
        return event.thresholds().size() > 1;
    }

    /** Of a system, the first. */
    public Threshold threshold() {
        return event.thresholds().get(0);
    }

    public int output() {
        return threshold().output();
    }

    /** Whether the output must stay at or below it. */
    public boolean isUpper() {
        return threshold().limit().above();
    }

    /** Whether it is one limit, and that is a number. */
    public boolean isFixed() {
        return !isSystem() && threshold().formula().isEmpty();
    }

    /** Its value at a point, in the output's units. */
    public double at(double[] point) {
        return threshold().at(point).limit().threshold();
    }

    /** Whether a design that meets it always meets another limit too. */
    public boolean implies(DesignLimit other) {
        return isFixed()
                && other.isFixed()
                && output() == other.output()
                && isUpper() == other.isUpper()
                && index >= other.index
                && threshold().limit().excess(other.threshold().limit().threshold()) >= 0;
    }
}
