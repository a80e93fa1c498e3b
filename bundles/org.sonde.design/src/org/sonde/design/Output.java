package org.sonde.design;

import java.util.Optional;
import java.util.function.ToDoubleFunction;

/**
 * One number that the solver returns.
 *
 * @param unit empty if it has none
 * @param error the name of another output that is this one's standard error, run by run
 * @param formula present if it is a known function of the inputs, which needs no model
 */
public record Output(
        String name,
        String unit,
        Optional<String> error,
        Optional<ToDoubleFunction<double[]>> formula,
        OutputTraits traits) {
    /** An output of which only the values are known. */
    public Output(String name, String unit, Optional<String> error, Optional<ToDoubleFunction<double[]>> formula) {
        this(name, unit, error, formula, OutputTraits.NONE);
    }

    /** An output that only the solver can give. */
    public Output(String name, String unit, Optional<String> error) {
        this(name, unit, error, Optional.empty());
    }

    /** An output with no standard error. */
    public Output(String name, String unit) {
        this(name, unit, Optional.empty());
    }

    /** The name with the unit, such as "stress (MPa)". */
    public String label() {
        return withUnit(name, unit);
    }

    /** Any text with a unit after it, unless that is empty. */
    public static String withUnit(String text, String unit) {
        return unit.isEmpty() ? text : text + " (" + unit + ")";
    }
}
