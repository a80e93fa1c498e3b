package org.sonde.solver.internal.reading;

import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.sonde.options.text.Decimals;

/** Numbers as solvers print them: with D or Q for E, and with no letter at all before an exponent of three digits. */
public final class FortranNumbers {
    /** The pattern of one number. Digits followed by a decimal point start the next number, and are not an exponent. */
    public static final String FINITE =
            "[-+]?(?:(?:\\d++\\.\\d*+|\\.\\d++)[-+]\\d{3}(?![\\d.])|(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[EeDdQq][-+]?\\d++)?+)";

    /** In a user's regex, this stands for a number. */
    public static final String WILD_CARD = "{number}";

    private static final String MANTISSA = "[+-]?(?:\\d++\\.?\\d*+|\\.\\d++)";
    private static final Pattern LETTERED = Pattern.compile("(" + MANTISSA + ")(?:[EeDdQq]([+-]?\\d++))?");
    private static final Pattern LETTERLESS = Pattern.compile("([+-]?(?:\\d++\\.\\d*+|\\.\\d++))([+-]\\d{3})");

    /** A number that has an exponent, within a line. Digits followed by a decimal point start the next number. */
    private static final Pattern WITH_EXPONENT = Pattern.compile(
            "(?<![\\p{L}\\d_.])[+-]?(?:(?:\\d++\\.?\\d*+|\\.\\d++)[EeDdQq][+-]?\\d++|(?:\\d++\\.\\d*+|\\.\\d++)[+-]\\d{3})(?![\\d\\p{L}]|\\.\\d)");

    private FortranNumbers() {}

    /**
     * Compiles a user's regex. The wild card also takes what solvers print in place of a number: the run must then
     * fail, and not fall back on an earlier line.
     */
    public static Pattern compile(String regex) {
        return Pattern.compile(regex.replace(WILD_CARD, "(?>" + FINITE + "|\\*++|[-+]?(?i:nan|inf(?:inity)?))"));
    }

    /** The value, if the whole text is one finite number. */
    public static Optional<Double> parse(String text) {
        return Stream.of(LETTERED, LETTERLESS)
                .map(pattern -> pattern.matcher(text.strip()))
                .filter(Matcher::matches)
                .findFirst()
                .flatMap(number ->
                        Decimals.parse(number.group(1) + "e" + Objects.requireNonNullElse(number.group(2), "0")));
    }

    /**
     * A part of a line, widened if it cuts through a number that has an exponent. A regex written for {@code 1.0E+03}
     * would otherwise take the mantissa alone, or the exponent alone, from {@code 1.0D+03}.
     */
    static String whole(String line, int start, int end) {
        String part = line.substring(start, end);
        int first = start + part.length() - part.stripLeading().length();
        int last = start + part.stripTrailing().length();
        for (Matcher number = WITH_EXPONENT.matcher(line); number.find() && number.start() <= first + 1; ) {
            if (first < last && last <= number.end()) {
                return line.substring(Math.min(first, number.start()), number.end());
            }
        }
        return part;
    }
}
