package org.sonde.options.expression;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What the functions of a formula compute. They are those of Python's math module, which templates for dprepro use. */
final class Functions {
    private static final Map<String, DoubleUnaryOperator> UNARY = Map.ofEntries(
            Map.entry("abs", Math::abs),
            Map.entry("fabs", Math::abs),
            Map.entry("sign", Math::signum),
            Map.entry("float", x -> x),
            Map.entry("sqrt", Math::sqrt),
            Map.entry("exp", Math::exp),
            Map.entry("log", Math::log),
            Map.entry("log10", Math::log10),
            Map.entry("log2", x -> Math.log(x) / Math.log(2)),
            Map.entry("sin", Math::sin),
            Map.entry("cos", Math::cos),
            Map.entry("tan", Math::tan),
            Map.entry("asin", Math::asin),
            Map.entry("acos", Math::acos),
            Map.entry("atan", Math::atan),
            Map.entry("sinh", Math::sinh),
            Map.entry("cosh", Math::cosh),
            Map.entry("tanh", Math::tanh),
            Map.entry("radians", Math::toRadians),
            Map.entry("degrees", Math::toDegrees),
            Map.entry("floor", Math::floor),
            Map.entry("ceil", Math::ceil),
            Map.entry("round", Math::rint),
            Map.entry("int", Functions::truncate),
            Map.entry("trunc", Functions::truncate));
    private static final Map<String, DoubleBinaryOperator> BINARY = Map.of(
            "pow",
            Math::pow,
            "atan2",
            Math::atan2,
            "hypot",
            Math::hypot,
            "fmod",
            (a, b) -> a % b,
            "round",
            Functions::round);
    private static final int MOST_PLACES = 400;

    static final Set<String> NAMES = Stream.of(UNARY.keySet(), BINARY.keySet(), Set.of("min", "max", "if"))
            .flatMap(Set::stream)
            .collect(Collectors.toCollection(TreeSet::new));

    private Functions() {}

    /** The typing of a call, given that of its arguments together. */
    static Typing typing(String name, int count, Typing arguments) {
        return switch (name) {
            case "floor", "ceil", "int", "trunc", "sign" -> Typing.WHOLE;
            case "round" -> count == 1 ? Typing.WHOLE : arguments;
            case "abs", "min", "max", "if", "pow" -> arguments;
            case "float" -> arguments.and(Typing.REAL_LITERAL);
            default -> arguments.and(Typing.REAL_OPERATION);
        };
    }

    /** A call of one of the {@link #NAMES}. */
    static ToDoubleFunction<double[]> call(String name, List<ToDoubleFunction<double[]>> arguments)
            throws ExpressionException {
        if (name.equals("min") || name.equals("max")) {
            DoubleBinaryOperator pick = name.equals("min") ? Math::min : Math::max;
            return values -> arguments.stream()
                    .mapToDouble(each -> each.applyAsDouble(values))
                    .reduce(pick)
                    .orElseThrow();
        }
        ToDoubleFunction<double[]> first = arguments.get(0);
        if (name.equals("if") && arguments.size() == 3) {
            return values -> {
                double condition = first.applyAsDouble(values);
                return Double.isNaN(condition)
                        ? condition
                        : arguments.get(condition != 0 ? 1 : 2).applyAsDouble(values);
            };
        }
        DoubleUnaryOperator unary = UNARY.get(name);
        if (unary != null && arguments.size() == 1) {
            return values -> unary.applyAsDouble(first.applyAsDouble(values));
        }
        DoubleBinaryOperator binary = BINARY.get(name);
        if (binary != null && arguments.size() == 2) {
            return values -> binary.applyAsDouble(
                    first.applyAsDouble(values), arguments.get(1).applyAsDouble(values));
        }
        throw new ExpressionException(
                name + " has the wrong number of arguments, " + arguments.size(),
                name.equals("if")
                        ? "Write if(condition, then, else)."
                        : "Write " + name + (unary == null ? "(x, y)" : "(x)") + ", and numbers with a decimal point.");
    }

    private static double truncate(double value) {
        return value < 0 ? Math.ceil(value) : Math.floor(value);
    }

    /** To a number of decimal places. A tie goes to the even digit. */
    private static double round(double value, double places) {
        return Double.isFinite(value) && places % 1 == 0 && Math.abs(places) <= MOST_PLACES
                ? new BigDecimal(value)
                        .setScale((int) places, RoundingMode.HALF_EVEN)
                        .doubleValue()
                : Double.NaN;
    }
}
