package org.sonde.design.goal;

import java.util.Optional;
import java.util.function.ToDoubleFunction;

/**
 * A limit on one output, beyond which the design fails, for charts to mark.
 *
 * @param limit with a formula, its value at the nominal inputs
 * @param formula present if the limit varies with the inputs
 */
public record Threshold(int output, Limit limit, Optional<Formula> formula) {
    /** A function of the inputs, and its text. */
    public record Formula(String text, ToDoubleFunction<double[]> value) {}

    /** A fixed limit. */
    public Threshold(int output, Limit limit) {
        this(output, limit, Optional.empty());
    }

    /** The fixed limit that holds at a point. */
    public Threshold at(double[] point) {
        return formula.map(known -> new Threshold(output, new Limit(known.value.applyAsDouble(point), limit.above())))
                .orElse(this);
    }
}
