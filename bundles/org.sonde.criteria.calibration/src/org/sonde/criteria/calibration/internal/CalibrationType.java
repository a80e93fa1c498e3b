package org.sonde.criteria.calibration.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.sonde.design.Input;
import org.sonde.design.Run;
import org.sonde.design.Variables;
import org.sonde.design.builtin.BuiltInGoal;
import org.sonde.design.formula.InputFormulas;
import org.sonde.design.goal.Defaults;
import org.sonde.design.goal.Derived;
import org.sonde.design.goal.Goal;
import org.sonde.gp.Model;
import org.sonde.numerics.dense.Lists;
import org.sonde.options.Located;
import org.sonde.options.Option;
import org.sonde.options.Settings;
import org.sonde.options.ValueTypes;
import org.sonde.options.expression.Expression;
import org.sonde.options.expression.ExpressionException;

/** The goal {@code calibration}. */
public final class CalibrationType extends BuiltInGoal {
    private static final Option<Located<String>> OUTPUT =
            Option.optional("output", ValueTypes.OUTPUT, "The cost, which must be above 0. Give this or cost.");
    private static final Option<Located<String>> COST = Option.optional(
            "cost",
            ValueTypes.TEXT.located(),
            "The cost as a formula of the outputs and inputs, such as 1 + (y - 5.1)^2.");

    /** The level is limited, because there are too few scenarios to resolve a rarer tail. */
    private static final Option<Double> LEVEL = Option.optional(
            "level",
            ValueTypes.NUMBER.where(
                    level -> level >= 0.01 && level <= 0.99, "a fraction from 0.01 to 0.99, such as 0.9"),
            "The probability with which the cost must stay near the best attainable. Give this or alpha.");

    private static final Option<Double> ALPHA = Option.optional(
            "alpha",
            ValueTypes.NUMBER.where(alpha -> alpha > 1, "a number above 1, such as 1.5"),
            "The largest acceptable ratio of the cost to the best attainable cost.");

    private static final double TOLERANCE = 0.02;

    public CalibrationType() {
        super(
                CalibrationBelief.class,
                "Parameters whose cost stays near the best attainable, whatever the uncertain inputs.",
                List.of(OUTPUT, COST, LEVEL, ALPHA, SAMPLE));
    }

    @Override
    public Defaults defaults(Settings settings, Variables variables, Model model) {
        return new Defaults("targeted-delta", TOLERANCE);
    }

    @Override
    public Goal create(Settings settings, Variables variables) {
        if (variables.space().law().isEmpty()) {
            throw settings.place()
                    .refuse(
                            "A calibration needs an uncertain input, and none has a law.",
                            "Give one a 'law'. If nothing is uncertain, use the goal optimization.");
        }
        if (variables.space().inputs().stream().noneMatch(Input::isFree)) {
            throw settings.place()
                    .refuse(
                            "A calibration needs a parameter to choose, and every input has a law.",
                            "Give each parameter a 'range' and no 'law'.");
        }
        requireOne(settings, LEVEL, ALPHA);
        requireOne(settings, OUTPUT, COST);
        Question question = settings.has(LEVEL)
                ? new Question.AtLevel(settings.get(LEVEL))
                : new Question.AtFactor(settings.get(ALPHA));
        if (settings.has(COST)) {
            return new Calibration(
                    variables,
                    variables.outputs().size(),
                    new Derived("cost", formula(settings.get(COST), variables)),
                    settings.get(COST),
                    question);
        }
        int output = variables.outputIndex(settings.get(OUTPUT));
        return new Calibration(
                variables,
                output,
                new Derived(variables.outputNames().get(output), run -> run.outputs()[output]),
                settings.get(OUTPUT),
                question);
    }

    private static void requireOne(Settings settings, Option<?> first, Option<?> second) {
        if (settings.has(first) == settings.has(second)) {
            throw settings.placeOf(second)
                    .refuse(
                            "The goal has "
                                    + (settings.has(first)
                                            ? "both '" + first.name() + "' and '"
                                            : "neither '" + first.name() + "' nor '")
                                    + second.name() + "'.",
                            "Give exactly one. " + first.name() + ": "
                                    + first.help().replaceFirst(" Give this.*", "") + " " + second.name() + ": "
                                    + second.help());
        }
    }

    private static ToDoubleFunction<Run> formula(Located<String> text, Variables variables) {
        try {
            Expression expression = new InputFormulas(variables.space().whole().inputs())
                    .parse(text.value(), Lists.concat(variables.space().names(), variables.outputNames()));
            return run ->
                    expression.evaluate(DoubleStream.concat(Arrays.stream(run.inputs()), Arrays.stream(run.outputs()))
                            .toArray());
        } catch (ExpressionException mistake) {
            throw text.place()
                    .refuse("The formula for the cost is wrong: " + mistake.getMessage() + ".", mistake.fix());
        }
    }
}
