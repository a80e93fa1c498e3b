package org.sonde.options.expression;

import java.util.List;
import java.util.function.DoubleBinaryOperator;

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
            new Infix("//", (a, b) -> Math.rint((a - remainder(a, b)) / b)),
            DIVISION,
            new Infix("%", Operators::remainder));

    record Infix(String symbol, DoubleBinaryOperator operation) {}

    private Operators() {}

    /** An undefined operand makes a comparison undefined too: it must not count as false. */
    private static Infix comparison(String symbol, DoubleBinaryOperator test) {
        return new Infix(symbol, (a, b) -> Double.isNaN(a) || Double.isNaN(b) ? Double.NaN : test.applyAsDouble(a, b));
    }

    /** With the sign of the divisor, as in Python. */
    private static double remainder(double dividend, double divisor) {
        double rest = dividend % divisor;
        return rest * Math.signum(divisor) < 0 ? rest + divisor : rest;
    }
}
