package org.sonde.solver.internal.command;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Optional;

/**
 * Writes numbers into a deck. With a width, each takes exactly that many characters and as many digits as fit, which
 * suits fixed columns and solvers that cut long numbers alike. A real number always has a decimal point, since without
 * one Fortran assumes a position for it.
 */
record NumberField(Optional<Integer> width) {
    static final NumberField FREE = new NumberField(Optional.empty());

    /** The width of -1.E-300. */
    static final int NARROWEST = 8;

    /** The text, or nothing if the value is not finite or a whole number does not fit. */
    Optional<String> format(double value, boolean wholeIfPossible) {
        if (!Double.isFinite(value)) {
            return Optional.empty();
        }
        BigDecimal exact = BigDecimal.valueOf(value).stripTrailingZeros();
        if (wholeIfPossible && exact.scale() <= 0) {
            return padded(exact.toPlainString());
        }
        return Optional.of(width.map(columns -> fit(exact, columns)).orElseGet(() -> Double.toString(value)));
    }

    /** The value that a solver reads back. */
    double rounded(double value) {
        return format(value, false).map(Double::valueOf).orElse(value);
    }

    private static String fit(BigDecimal exact, int columns) {
        for (int digits = exact.precision(); digits > 0; digits--) {
            BigDecimal rounded =
                    exact.round(new MathContext(digits, RoundingMode.HALF_EVEN)).stripTrailingZeros();
            int exponent = rounded.precision() - rounded.scale() - 1;
            String plain = withPoint(rounded);
            Optional<String> text = padded(plain, "", columns)
                    .or(() -> padded(withPoint(rounded.movePointLeft(exponent)), "E" + exponent, columns))
                    .or(() -> padded(plain.replaceFirst("^(-?)0\\.", "$1."), "", columns));
            if (text.isPresent()) {
                return text.get();
            }
        }
        throw new IllegalArgumentException("No number fits " + columns + " columns");
    }

    private static String withPoint(BigDecimal value) {
        String text = value.stripTrailingZeros().toPlainString();
        return text.contains(".") ? text : text + ".";
    }

    private static Optional<String> padded(String mantissa, String exponent, int columns) {
        int zeros = columns - mantissa.length() - exponent.length();
        return zeros < 0 ? Optional.empty() : Optional.of(mantissa + "0".repeat(zeros) + exponent);
    }

    /** A text with blanks before it, to fill the width; nothing if it is longer. */
    Optional<String> padded(String text) {
        int blanks = width.orElse(text.length()) - text.length();
        return blanks < 0 ? Optional.empty() : Optional.of(" ".repeat(blanks) + text);
    }
}
