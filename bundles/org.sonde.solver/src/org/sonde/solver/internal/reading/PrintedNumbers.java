package org.sonde.solver.internal.reading;

import com.fasterxml.jackson.core.io.NumberInput;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sonde.options.text.Decimals;

/**
 * Numbers as solvers print them. Fortran has D or Q for E, and no letter before an exponent of three digits. Nastran
 * has none before any.
 */
public final class PrintedNumbers {
    /** The pattern of one number. Digits followed by a decimal point start the next number, and are not an exponent. */
    public static final String FINITE =
            "[-+\\u2212]?(?:(?:\\d++\\.\\d*+|(?<!\\.)\\.\\d++)(?:[EeDdQq][-+\\u2212]?\\d++|[-+]\\d{1,3}+(?![\\d.]))?|\\d++(?:[EeDdQq][-+\\u2212]?\\d++)?+)";

    /** In a user's regex, this stands for a number. */
    public static final String WILD_CARD = "{number}";

    /** What solvers print in place of a number. Microsoft's older C library has 1.#INF and -1.#IND. */
    private static final String NOT_FINITE = "\\*++|[-+]?1[.,]#[\\w$]++|[-+]?(?i:nan(?:\\(\\w*+\\))?+|inf(?:inity)?+)";

    private static final Pattern NUMBER = Pattern.compile(
            "([+-]?(?:\\d++\\.?+\\d*+|\\.\\d++))(?:[EeDdQq]([+-]?\\d++))?|([+-]?(?:\\d++\\.\\d*+|\\.\\d++))([+-]\\d{1,3})");
    private static final Pattern IN_PLACE_OF_NUMBER = Pattern.compile(NOT_FINITE + "|(?i:n/a|null|none|nanq)");

    private PrintedNumbers() {}

    /**
     * Compiles a user's regex. The wild card also takes what solvers print in place of a number, and if the rest of the
     * regex needs it, a multiplier or a comma with its digits. The line then still matches, so that no earlier line is
     * read in its place.
     */
    public static Pattern compile(String regex) {
        return compile(regex, Notation.PLAIN);
    }

    static Pattern compile(String regex, Notation notation) {
        String tail = notation.suffix().isEmpty() ? "(?i:meg)|[fpnu\\u00b5\\u03bcmkKMGT]" : "[\\p{L}%]+";
        return Pattern.compile(regex.replace(
                WILD_CARD,
                "(?:" + NOT_FINITE + "|" + FINITE + "(?:(?:,\\d{3})+\\.\\d++|" + tail
                        + (notation.decimalComma() || notation.thousands()
                                ? "|[,.][\\d,.]++(?:[EeDd][-+]?\\d++)?+"
                                : "")
                        + ")??)"));
    }

    /** The value, if the whole text is one finite number. */
    public static Optional<Double> parse(String text) {
        Optional<Double> plain = parsePlain(text);
        if (plain.isPresent()) {
            return plain;
        }
        Matcher number = NUMBER.matcher(withPlainMinus(text.strip()));
        if (!number.matches()) {
            return Optional.empty();
        }
        int mantissa = number.start(1) >= 0 ? 1 : 3;
        String exponent = number.group(mantissa + 1);
        return Optional.of(Double.valueOf(number.group(mantissa) + (exponent == null ? "" : "e" + exponent)))
                .filter(Double::isFinite);
    }

    /** The same for a number as C prints it, which needs no regex. */
    static Optional<Double> parsePlain(String text) {
        return Decimals.parse(text, digits -> NumberInput.parseDouble(digits, true));
    }

    /** Whether a text stands where a number does, readable or not: it starts as one, or is such as NaN. */
    static boolean standsForNumber(String text) {
        int first = 0;
        while (first < Math.min(2, text.length()) && isSignOrPoint(text.charAt(first))) {
            first++;
        }
        return first < text.length()
                && (isDigit(text.charAt(first))
                        || "*nNiI".indexOf(text.charAt(first)) >= 0
                                && IN_PLACE_OF_NUMBER.matcher(text).matches());
    }

    private static boolean isSignOrPoint(char character) {
        return !isDigit(character) && "+-.\u2212\u2013".indexOf(character) >= 0;
    }

    /** The text with a hyphen for each minus sign and en dash, which keeps its length. */
    static String withPlainMinus(String text) {
        return text.replace('\u2212', '-').replace('\u2013', '-');
    }

    static boolean isDigit(char character) {
        return character >= '0' && character <= '9';
    }
}
