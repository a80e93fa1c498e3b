package org.sonde.options.expression;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sonde.options.code.Formula;
import org.sonde.options.code.Term;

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
    static Formula call(String name, List<Formula> arguments) throws ExpressionException {
        if (name.equals("min") || name.equals("max")) {
            DoubleBinaryOperator pick = name.equals("min") ? Math::min : Math::max;
            return new Formula(
                    values -> arguments.stream()
                            .mapToDouble(each -> each.applyAsDouble(values))
                            .reduce(pick)
                            .orElseThrow(),
                    terms -> arguments.stream()
                            .map(each -> each.write(terms))
                            .reduce((a, b) ->
                                    Operators.ifDefined(a, Operators.ifDefined(b, Term.call("f" + name, a, b))))
                            .orElseThrow());
        }
        Formula first = arguments.get(0);
        if (name.equals("if") && arguments.size() == 3) {
            return new Formula(
                    values -> {
                        double condition = first.applyAsDouble(values);
                        return Double.isNaN(condition)
                                ? condition
                                : arguments.get(condition != 0 ? 1 : 2).applyAsDouble(values);
                    },
                    terms -> {
                        Term condition = first.write(terms);
                        return Operators.ifDefined(
                                condition,
                                condition
                                        .is("!=", 0)
                                        .choose(
                                                arguments.get(1).write(terms),
                                                arguments.get(2).write(terms)));
                    });
        }
        DoubleUnaryOperator unary = UNARY.get(name);
        if (unary != null && arguments.size() == 1) {
            return first.then(unary, term -> write(name, term));
        }
        DoubleBinaryOperator binary = BINARY.get(name);
        if (binary != null && arguments.size() == 2) {
            return Formula.of(first, arguments.get(1), binary, (a, b) -> write(name, a, b));
        }
        throw new ExpressionException(
                name + " has the wrong number of arguments, " + arguments.size(),
                name.equals("if")
                        ? "Write if(condition, then, else)."
                        : "Write " + name + (unary == null ? "(x, y)" : "(x)") + ", and numbers with a decimal point.");
    }

    private static Term write(String name, Term x) {
        return switch (name) {
            case "abs" -> x.apply("fabs");
            case "float" -> x;
            case "sign" -> x.is(">", 0).choose(Term.of(1), x.is("<", 0).choose(Term.of(-1), x));
            case "radians" -> x.times(Math.toRadians(1));
            case "degrees" -> x.times(Math.toDegrees(1));
            case "round" -> x.apply("rint");
            case "int" -> x.apply("trunc");
            default -> x.apply(name);
        };
    }

    private static Term write(String name, Term a, Term b) {
        Term shift = Term.call("pow", Term.of(10), b);
        return name.equals("round") ? a.times(shift).apply("rint").over(shift) : Term.call(name, a, b);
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
