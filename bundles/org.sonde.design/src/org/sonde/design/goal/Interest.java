package org.sonde.design.goal;

import java.util.function.Function;
import org.sonde.gp.OutputModel;
import org.sonde.gp.ValueRange;

/**
 * An output that a goal is about, with the values of it that matter. The goal states these before any model is chosen.
 *
 * @param output its index; those of {@link Goal#derived} follow the study's own
 * @param values gives them from a first fit of the output, since a quantile or an optimum is not known in advance
 */
public record Interest(int output, Function<OutputModel, ValueRange> values) {
    /** Values that do not depend on the runs, such as a limit. */
    public static Interest in(int output, ValueRange values) {
        return new Interest(output, firstFit -> values);
    }
}
