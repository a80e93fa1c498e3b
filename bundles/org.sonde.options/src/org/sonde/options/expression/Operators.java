package org.sonde.options.expression;

import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.DoubleBinaryOperator;
import org.sonde.options.code.Term;

/** What the operators of a formula compute. */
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
    static final Infix DIVISION = new Infix("/", (a, b) -> a / b);
    static final List<Infix> PRODUCTS = List.of(
            new Infix("*", (a, b) -> a * b),
            new Infix(
                    "//",
                    (a, b) -> Math.rint((a - remainder(a, b)) / b),
                    (a, b) -> a.minus(remainder(a, b)).over(b).apply("rint")),
            DIVISION,
            new Infix("%", Operators::remainder, Operators::remainder));

    record Infix(String symbol, DoubleBinaryOperator operation, BinaryOperator<Term> writer) {
        Infix(String symbol, DoubleBinaryOperator operation) {
            this(symbol, operation, (a, b) -> Term.call(symbol, a, b));
        }
    }

    private Operators() {}

    /** An undefined operand makes a comparison undefined too: it must not count as false. */
    private static Infix comparison(String symbol, DoubleBinaryOperator test) {
        return new Infix(
                symbol,
                (a, b) -> Double.isNaN(a) || Double.isNaN(b) ? Double.NaN : test.applyAsDouble(a, b),
                (a, b) -> ifDefined(a, ifDefined(b, Term.call(symbol, a, b).choose(Term.of(1), Term.of(0)))));
    }

    /** The result, or NaN where the operand is. */
    static Term ifDefined(Term operand, Term result) {
        return operand.kind() == Term.Kind.NUMBER || operand.kind() == Term.Kind.INPUT
                ? result
                : operand.apply("isnan").choose(operand, result);
    }

    /** With the sign of the divisor, as in Python. */
    private static double remainder(double dividend, double divisor) {
        double rest = dividend % divisor;
        return rest * Math.signum(divisor) < 0 ? rest + divisor : rest;
    }

    private static Term remainder(Term dividend, Term divisor) {
        Term rest = Term.call("fmod", dividend, divisor);
        return rest.times(divisor).is("<", 0).choose(rest.plus(divisor), rest);
    }
}
