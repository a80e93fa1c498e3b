package org.sonde.options.expression;

import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;

/** What the operators and functions of a formula compute. */
final class Operators {
    /** In the order in which to try them: longer spellings first. */
    static final List<Infix> COMPARISONS = List.of(
            comparison("<=", (a, b) -> a <= b ? 1 : 0),
            comparison(">=", (a, b) -> a >= b ? 1 : 0),
            comparison("==", (a, b) -> a == b ? 1 : 0),
            comparison("!=", (a, b) -> a != b ? 1 : 0),
            comparison("<", (a, b) -> a < b ? 1 : 0),
            comparison(">", (a, b) -> a > b ? 1 : 0));

    static final List<Infix> SUMS = List.of(new Infix("+", (a, b) -> a + b), new Infix("-", (a, b) -> a - b));
    static final List<Infix> PRODUCTS = List.of(new Infix("*", (a, b) -> a * b), new Infix("/", (a, b) -> a / b));
    static final List<String> FUNCTIONS = List.of("abs", "sqrt", "exp", "log", "sin", "cos", "tan", "min", "max", "if");

    record Infix(String symbol, DoubleBinaryOperator operation) {}

    private Operators() {}

    /** An undefined operand makes a comparison undefined too: it must not count as false. */
    private static Infix comparison(String symbol, DoubleBinaryOperator test) {
        return new Infix(symbol, (a, b) -> Double.isNaN(a) || Double.isNaN(b) ? Double.NaN : test.applyAsDouble(a, b));
    }

    /** A call of one of the {@link #FUNCTIONS}. */
    static ToDoubleFunction<double[]> call(String name, List<ToDoubleFunction<double[]>> arguments)
            throws ExpressionException {
        if (name.equals("min") || name.equals("max")) {
            DoubleBinaryOperator pick = name.equals("min") ? Math::min : Math::max;
            return values -> arguments.stream()
                    .mapToDouble(each -> each.applyAsDouble(values))
                    .reduce(pick)
                    .orElseThrow();
        }
        boolean conditional = name.equals("if");
        if (arguments.size() != (conditional ? 3 : 1)) {
            throw new ExpressionException(
                    name + " has the wrong number of arguments, " + arguments.size(),
                    conditional
                            ? "Write if(condition, then, else)."
                            : "Write " + name + "(x), and numbers with a decimal point.");
        }
        ToDoubleFunction<double[]> first = arguments.get(0);
        if (conditional) {
            return values -> {
                double condition = first.applyAsDouble(values);
                return Double.isNaN(condition)
                        ? condition
                        : arguments.get(condition != 0 ? 1 : 2).applyAsDouble(values);
            };
        }
        DoubleUnaryOperator function = switch (name) {
            case "abs" -> Math::abs;
            case "sqrt" -> Math::sqrt;
            case "exp" -> Math::exp;
            case "log" -> Math::log;
            case "sin" -> Math::sin;
            case "cos" -> Math::cos;
            case "tan" -> Math::tan;
            default -> throw new IllegalArgumentException(name);
        };
        return values -> function.applyAsDouble(first.applyAsDouble(values));
    }
}
