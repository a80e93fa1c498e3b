package org.sonde.solver.internal.command;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One conversion of C's printf, such as %10.3E. Java's own formatter rounds twice, and has another %g.
 *
 * @param width 0 for none
 */
record PrintfFormat(String flags, int width, int precision, char conversion) {
    private static final Pattern SYNTAX = Pattern.compile("%([-+ #0]*+)(\\d{0,3})(?:\\.(\\d{0,2}))?l?([diEeFfGg])");
    private static final int USUAL_PRECISION = 6;

    static Optional<PrintfFormat> parse(String text) {
        Matcher parts = SYNTAX.matcher(text);
        if (!parts.matches()) {
            return Optional.empty();
        }
        char conversion = parts.group(4).charAt(0) == 'i' ? 'd' : parts.group(4).charAt(0);
        return Optional.of(new PrintfFormat(
                parts.group(1),
                Integer.parseInt("0" + parts.group(2)),
                parts.group(3) != null
                        ? Integer.parseInt("0" + parts.group(3))
                        : conversion == 'd' ? 1 : USUAL_PRECISION,
                conversion));
    }

    /**
     * The text. There is none if the value is not finite, or is too long for a width that other values fit: printf
     * would shift the columns after it. %d rounds to the nearest whole number.
     */
    Optional<String> format(double value) {
        if (!Double.isFinite(value)) {
            return Optional.empty();
        }
        String text = unpadded(value);
        int room = width - text.length();
        if (room < 0) {
            return Optional.of(text)
                    .filter(any -> width
                            < Math.max(
                                    2,
                                    new PrintfFormat(flags + "#", 0, precision, conversion)
                                            .unpadded(1)
                                            .length()));
        }
        int sign = Character.isDigit(text.charAt(0)) ? 0 : 1;
        return Optional.of(
                flags.contains("-")
                        ? text + " ".repeat(room)
                        : flags.contains("0")
                                ? text.substring(0, sign) + "0".repeat(room) + text.substring(sign)
                                : " ".repeat(room) + text);
    }

    /** The value that a solver reads back. */
    double rounded(double value) {
        return Double.isFinite(value) ? Double.parseDouble(unpadded(value)) : value;
    }

    private String unpadded(double value) {
        BigDecimal size = new BigDecimal(Math.abs(value));
        String digits = switch (Character.toLowerCase(conversion)) {
            case 'd' -> {
                String whole = size.setScale(0, RoundingMode.HALF_EVEN).toPlainString();
                yield "0".repeat(Math.max(0, precision - whole.length())) + whole;
            }
            case 'f' -> fixed(size, precision);
            case 'e' -> scientific(size, precision);
            default -> general(size);
        };
        boolean negative = value < 0 && (conversion != 'd' || Math.rint(value) != 0);
        return (negative ? "-" : flags.contains("+") ? "+" : flags.contains(" ") ? " " : "") + digits;
    }

    private String fixed(BigDecimal size, int places) {
        return size.setScale(places, RoundingMode.HALF_EVEN).toPlainString()
                + (places == 0 && flags.contains("#") ? "." : "");
    }

    private String scientific(BigDecimal size, int places) {
        int exponent = exponent(size, places + 1);
        return fixed(size.scaleByPowerOfTen(-exponent), places)
                + (Character.isUpperCase(conversion) ? "E" : "e")
                + String.format(Locale.ROOT, "%+03d", exponent);
    }

    private String general(BigDecimal size) {
        int digits = Math.max(1, precision);
        int exponent = exponent(size, digits);
        String text =
                exponent < -4 || exponent >= digits ? scientific(size, digits - 1) : fixed(size, digits - 1 - exponent);
        return flags.contains("#") || !text.contains(".") ? text : text.replaceFirst("\\.?0*(?=[Ee]|$)", "");
    }

    /** The power of ten of the first digit, after rounding. */
    private static int exponent(BigDecimal size, int digits) {
        BigDecimal rounded = size.round(new MathContext(digits, RoundingMode.HALF_EVEN));
        return size.signum() == 0 ? 0 : rounded.precision() - rounded.scale() - 1;
    }
}
