package org.sonde.design;

import java.util.function.ToDoubleFunction;

/**
 * A rule among the inputs that no run may break.
 *
 * @param text as the user wrote it
 * @param breach 0 at a point that meets it. Elsewhere it is above 0, and the greater the farther the point is from meeting it
 */
public record Condition(String text, ToDoubleFunction<double[]> breach) {
    public boolean holds(double[] point) {
        return breach.applyAsDouble(point) == 0;
    }
}
