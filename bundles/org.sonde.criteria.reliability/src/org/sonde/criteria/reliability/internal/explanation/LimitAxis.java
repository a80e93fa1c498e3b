package org.sonde.criteria.reliability.internal.explanation;

import org.sonde.design.Output;
import org.sonde.design.goal.Threshold;
import org.sonde.numerics.Points;
import org.sonde.numerics.dense.Rows;

/** An axis on which a limit is one value: that of the output, minus the limit if that is a formula. */
record LimitAxis(Output output, Threshold threshold) {
    String name() {
        return output.name()
                + threshold
                        .formula()
                        .map(formula -> " − " + bracketed(formula.text()))
                        .orElse("");
    }

    private static String bracketed(String formula) {
        return formula.matches("[\\w.]+") ? formula : "(" + formula + ")";
    }

    /** Where the limit lies. */
    double limit() {
        return threshold.formula().isPresent() ? 0 : threshold.limit().threshold();
    }

    /** Where the output's values at some points lie. */
    double[] positions(double[] values, Points points) {
        return Rows.of(
                values.length,
                i -> values[i]
                        - threshold
                                .formula()
                                .map(formula -> formula.value().applyAsDouble(points.row(i)))
                                .orElse(0.0));
    }
}
