package org.sonde.solver.internal.command;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import org.sonde.options.Place;
import org.sonde.options.expression.Expression;
import org.sonde.options.text.Decimals;
import org.sonde.solver.RunFailedException;

/**
 * A formula between delimiters, perhaps with a format after a colon.
 *
 * @param ofIntegers whether only inputs that are whole numbers reach its value
 * @param typedWhole the same, where listed values count that were typed as whole numbers. In a fixed field those are
 *     reals
 * @param words what to write for each choice, if this is a choice or one of its properties
 */
record Placeholder(
        String text,
        Expression expression,
        boolean ofIntegers,
        boolean typedWhole,
        List<String> words,
        Optional<PrintfFormat> format,
        Place place) {
    private static final int SECANT_STEPS = 20;

    String write(double[] inputs, NumberField field) throws RunFailedException {
        if (!words.isEmpty()) {
            String word =
                    words.get((int) inputs[expression.variables().iterator().next()]);
            // A property that is a number fills a fixed field as any real does.
            return field.width().isEmpty() || !text.contains(".")
                    ? word
                    : Decimals.parse(word)
                            .flatMap(number -> field.format(number, false))
                            .orElse(word);
        }
        double value = expression.evaluate(inputs);
        // In a fixed field, the form must not depend on the value: n/2 is a real for every n.
        boolean whole = (field.width().isEmpty() ? typedWhole : ofIntegers)
                && !expression.typing().realLiteral()
                && (field.width().isEmpty() || !expression.typing().realOperation());
        Optional<String> number = format.isEmpty()
                ? field.format(value, whole)
                : format.get()
                        .format(value)
                        .flatMap(text -> format.get().width() > 0 ? Optional.of(text) : field.padded(text));
        return number.orElseThrow(() -> new RunFailedException("The placeholder {" + text + "} at " + place + " gives "
                + value + ", which cannot be written in its field."));
    }

    /** The input whose value this placeholder rounds by its format, if it depends on just one. */
    Optional<Integer> roundedInput() {
        return format.isPresent() && expression.variables().size() == 1
                ? expression.variables().stream().findFirst()
                : Optional.empty();
    }

    /**
     * The value of that input for which the formula gives exactly the number written, by the secant method. It is
     * unchanged if there is none.
     */
    double asWritten(double[] inputs, int input) {
        PrintfFormat printf = format.orElseThrow();
        double[] point = inputs.clone();
        double value = expression.evaluate(point);
        double target = printf.rounded(value);
        if (value == target) {
            return inputs[input];
        }
        if (value == inputs[input]) {
            point[input] = target;
            if (expression.evaluate(point) == target) {
                return target;
            }
        }
        double last = inputs[input];
        point[input] = last + 1e-7 * (last == 0 ? 1 : Math.abs(last));
        for (int step = 0; step < SECANT_STEPS && expression.evaluate(point) != value; step++) {
            double next = expression.evaluate(point);
            double moved = point[input] - (next - target) * (point[input] - last) / (next - value);
            last = point[input];
            value = next;
            point[input] = moved;
        }
        if (!Double.isFinite(point[input])) {
            return inputs[input];
        }
        // Equal decks must give equal inputs, whatever the rounding errors on the way.
        point[input] = new BigDecimal(point[input]).round(new MathContext(14)).doubleValue();
        return Math.abs(expression.evaluate(point) - target) <= 1e-12 * Math.abs(target)
                        && printf.rounded(expression.evaluate(point)) == target
                ? point[input]
                : inputs[input];
    }
}
