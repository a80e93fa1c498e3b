package org.sonde.criteria.reliability.internal.sur;

import java.util.function.ToDoubleFunction;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.special.Normal;
import org.sonde.options.Option;
import org.sonde.options.ValueTypes;

/** The targeted integrated mean square error of Picheny et al. (2010): Σ w s′² W. Lower is better. */
public final class TargetedImse extends SurCriterion {
    private static final Option<Double> EPSILON = Option.withDefault(
            "epsilon",
            ValueTypes.NUMBER.where(value -> value >= 0, "a number of 0 or more"),
            "0",
            "The width of the band around the limit that matters, in the output's unit.");

    public TargetedImse() {
        super("Lowers the model's variance near the limit.", EPSILON);
    }

    /** W is the normal density of the threshold, under the present mean and the variance s² + ε². */
    @Override
    ToDoubleFunction<Lookahead> remaining(Integrand now, Task task) {
        double epsilon = task.settings().get(EPSILON);
        double[] terms = Rows.of(now.points().size(), i -> {
            double width = Math.hypot(now.prediction().sd(i), epsilon);
            double target = width > 0
                    ? Normal.density(now.boundary()
                                            .limit()
                                            .excess(now.prediction().mean(i))
                                    / width)
                            / width
                    : 0;
            return now.points().weight(i)
                    * now.prediction().variance(i)
                    * target
                    / now.boundary().unit();
        });
        double total = Rows.sum(terms);
        return lookahead -> total - Rows.dot(terms, lookahead.explained());
    }
}
