package org.sonde.design.formula;

import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.sonde.design.Condition;
import org.sonde.design.Input;
import org.sonde.design.InputKind;
import org.sonde.design.InputSpace;
import org.sonde.design.goal.Limit;
import org.sonde.design.goal.Threshold;
import org.sonde.numerics.Seed;
import org.sonde.numerics.dense.Lists;
import org.sonde.options.Located;
import org.sonde.options.Node;
import org.sonde.options.ValueType;
import org.sonde.options.ValueTypes;
import org.sonde.options.expression.Expression;
import org.sonde.options.expression.ExpressionException;

/**
 * Formulas over a study's inputs. Besides the inputs' names, they may use a choice's properties, as in
 * {@code material.E}, and the names of the choices, as in {@code material == steel}.
 */
public record InputFormulas(List<Input> inputs) {
    /** The type of an option that {@link #threshold} reads. */
    public static final ValueType<Located<String>> LIMIT = ValueTypes.scalar(
                    "a number, or a formula of the inputs", Optional::of)
            .located();

    private static final int POINTS_CHECKED = 512;
    private static final Pattern COMPARISON = Pattern.compile("([^<>=!]+)([<>=]=|[<>])([^<>=!]+)");

    /** The names that stand for formulas, apart from those that are {@code taken}. */
    public Map<String, Expression> definitions(Collection<String> taken) {
        Map<String, Expression> defined = new LinkedHashMap<>();
        Map<String, Set<Integer>> indices = new LinkedHashMap<>();
        for (int j = 0; j < inputs.size(); j++) {
            if (inputs.get(j).kind() instanceof InputKind.Choices choices) {
                int input = j;
                choices.numbers()
                        .forEach((property, values) -> defined.put(
                                inputs.get(input).name() + "." + property, Expression.lookup(input, values)));
                choices.names()
                        .forEach(name -> indices.computeIfAbsent(name, any -> new HashSet<>())
                                .add(choices.names().indexOf(name)));
            }
        }
        // A name that two inputs have at different places would be wrong for one of them.
        indices.forEach((name, places) -> Stream.of(name, "'" + name + "'", '"' + name + '"')
                .filter(spelt -> places.size() == 1)
                .forEach(spelt ->
                        defined.put(spelt, Expression.whole(places.iterator().next()))));
        defined.keySet().removeAll(Set.copyOf(taken));
        return defined;
    }

    /** A formula whose variables are {@code names}, of which the first are the inputs. */
    public Expression parse(String text, List<String> names) throws ExpressionException {
        return Expression.parse(text, names, definitions(names));
    }

    /** {@code what} begins a sentence. */
    private Expression parse(Located<String> text, String what) {
        try {
            return parse(text.value(), Lists.map(inputs, Input::name));
        } catch (ExpressionException mistake) {
            throw text.place()
                    .refuse(what + " '" + text.value() + "' is wrong: " + mistake.getMessage() + ".", mistake.fix());
        }
    }

    /** A limit on an output: a number, or a formula of the inputs. */
    public static Threshold threshold(int output, Located<String> text, boolean above, InputSpace space) {
        if (isMeantAsNumber(text)) {
            return new Threshold(
                    output,
                    new Limit(
                            ValueTypes.NUMBER.read(
                                    above ? "above" : "below", new Node.Scalar(text.value(), text.place())),
                            above));
        }
        Expression formula = new InputFormulas(space.whole().inputs()).parse(text, "The limit");
        Stream.concat(
                        Stream.of(space.nominal()),
                        space.drawLikely(POINTS_CHECKED, new Seed(1).stream()).rows().stream())
                .filter(point -> !Double.isFinite(formula.evaluate(point)))
                .findFirst()
                .ifPresent(point -> {
                    throw text.place()
                            .refuse(
                                    "The limit '" + text.value() + "' is not a finite number at " + space.shown(point)
                                            + ".",
                                    "Correct the formula, or truncate the laws.");
                });
        boolean varies = formula.variables().stream()
                .anyMatch(input -> !space.inputs().get(input).isConstant());
        return new Threshold(
                output,
                new Limit(formula.evaluate(space.nominal()), above),
                varies
                        ? Optional.of(new Threshold.Formula(text.value().strip(), formula::evaluate))
                        : Optional.empty());
    }

    private static boolean isMeantAsNumber(Located<String> text) {
        return ValueTypes.NUMBER
                        .parser()
                        .parse("", new Node.Scalar(text.value(), text.place()))
                        .isPresent()
                || text.value().matches("(?i)[-+]?\\.?(inf|infinity|nan)|[-+]?\\d[\\d,.\u00a0 ]*");
    }

    /** The standard deviation of an input around a design: a number, or a formula of the inputs to choose. */
    public static ToDoubleFunction<double[]> scatter(String name, Located<String> text, InputSpace space) {
        if (isMeantAsNumber(text)) {
            double sd = ValueTypes.POSITIVE.read(name, new Node.Scalar(text.value(), text.place()));
            return design -> sd;
        }
        Expression formula = new InputFormulas(space.whole().inputs()).parse(text, "The scatter");
        for (Input used : Lists.map(formula.variables(), space.inputs()::get)) {
            if (used.law().isPresent()) {
                throw text.place()
                        .refuse(
                                "The scatter of '" + name + "' uses '" + used.name() + "', which has a law.",
                                "Use only constants, and inputs to choose.");
            }
        }
        for (double[] design :
                space.allowedPoints(POINTS_CHECKED, new Seed(1).stream()).rows()) {
            double sd = formula.evaluate(design);
            if (!(sd > 0 && Double.isFinite(sd))) {
                throw text.place()
                        .refuse(
                                "The scatter of '" + name + "' is not a number above 0 at " + space.shown(design) + ".",
                                "Correct the formula, or narrow the ranges.");
            }
        }
        return formula::evaluate;
    }

    /** A condition on an input with a law is refused. It could mean "cannot occur" or "fails". */
    public Condition condition(Located<String> text) {
        Expression whole = parse(text, "The condition");
        if (!text.value().matches("(?s).*([<>]|[=!]=).*")) {
            throw text.place()
                    .refuse(
                            "The condition '" + text.value() + "' compares nothing.",
                            "Write such as 'thickness <= span * 3'.");
        }
        whole.variables().stream()
                .sorted()
                .map(inputs::get)
                .filter(input -> input.law().isPresent())
                .findFirst()
                .ifPresent(input -> {
                    throw text.place()
                            .refuse(
                                    "The condition '" + text.value() + "' uses '" + input.name()
                                            + "', which has a law. It would change that law, and so the answer.",
                                    "If such values cannot occur, use 'truncate' or a 'sample'. If they are a failure, add a formula output with a limit under 'any'.");
                });
        ToDoubleFunction<double[]> gap = gap(text);
        return new Condition(text.value(), point -> {
            double value = whole.evaluate(point);
            double size = Math.abs(gap.applyAsDouble(point));
            if (value != 0 && !Double.isNaN(value)) {
                return Double.isFinite(size) ? -size : 0;
            }
            return Double.isNaN(size) ? Double.POSITIVE_INFINITY : Math.max(Double.MIN_NORMAL, size);
        });
    }

    /** The difference of a plain comparison's sides, which guides a search. For other conditions it is 1. */
    private ToDoubleFunction<double[]> gap(Located<String> text) {
        Matcher sides = COMPARISON.matcher(text.value());
        try {
            return sides.matches()
                    ? parse("(" + sides.group(1) + ") - (" + sides.group(3) + ")", Lists.map(inputs, Input::name))
                            ::evaluate
                    : point -> 1;
        } catch (ExpressionException withinBrackets) {
            return point -> 1;
        }
    }
}
