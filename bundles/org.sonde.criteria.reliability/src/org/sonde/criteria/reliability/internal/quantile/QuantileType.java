package org.sonde.criteria.reliability.internal.quantile;

import java.util.List;
import org.sonde.criteria.reliability.QuantileExcursion;
import org.sonde.design.Variables;
import org.sonde.design.builtin.BuiltInGoal;
import org.sonde.design.event.InputMeasure;
import org.sonde.design.goal.Defaults;
import org.sonde.design.goal.Goal;
import org.sonde.gp.Model;
import org.sonde.options.Located;
import org.sonde.options.Option;
import org.sonde.options.Settings;
import org.sonde.options.ValueTypes;

/** The goal {@code quantile}. */
public final class QuantileType extends BuiltInGoal {
    private static final Option<Located<String>> OUTPUT =
            Option.required("output", ValueTypes.OUTPUT, "The output whose quantile is wanted.");
    private static final Option<Double> LEVEL = Option.required(
            "level",
            ValueTypes.NUMBER.where(
                    level -> level > 0 && level < 1, "a fraction between 0 and 1, such as 0.99 for 99%"),
            "The probability that the output stays below the quantile.");

    /**
     * The smallest tail probability. It is ten times the smallest that can be resolved, and 1 − level has only about
     * two accurate digits there.
     */
    private static final double RAREST = 1e-14;

    public QuantileType() {
        super(
                QuantileExcursion.class,
                "The value that an output stays below with a given probability.",
                List.of(OUTPUT, LEVEL, SAMPLE));
    }

    @Override
    public Defaults defaults(Settings settings, Variables variables, Model model) {
        return new Defaults("quantile-sur");
    }

    @Override
    public Goal create(Settings settings, Variables variables) {
        int output = variables.outputIndex(settings.get(OUTPUT));
        double level = settings.get(LEVEL);
        if (Math.min(level, 1 - level) < RAREST) {
            throw settings.placeOf(LEVEL)
                    .refuse(
                            "'level' is too close to 0 or 1 for Sonde to resolve.",
                            "Keep it at least 1e-14 from both.");
        }
        InputMeasure.require(
                "A quantile", variables.space(), input -> input.law().isPresent(), settings.place());
        return new Quantile(variables, output, level);
    }
}
