package org.sonde.design;

import java.util.function.ToDoubleFunction;

/**
 * A rule among the inputs that no run may break.
 *
 * @param text as the user wrote it
 * @param breach above 0 at a point that breaks it, and at most 0 elsewhere. Its size grows with the distance from the
 *     edge, where that is known
 */
public record Condition(String text, ToDoubleFunction<double[]> breach) {
    public boolean holds(double[] point) {
        return breach.applyAsDouble(point) <= 0;
    }
}
