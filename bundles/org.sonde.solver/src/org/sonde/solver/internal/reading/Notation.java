package org.sonde.solver.internal.reading;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sonde.solver.RunFailedException;

/**
 * What a rule declares about how its solver prints numbers. Nothing here is guessed.
 *
 * @param thousands whether the mark that is not the decimal one groups thousands
 * @param suffix {@link #SPICE}, or a unit that follows the number and is ignored; empty for none
 */
record Notation(boolean decimalComma, boolean thousands, String suffix) {
    static final Notation PLAIN = new Notation(false, false, "");
    static final String SPICE = "spice";

    /** SPICE ignores the letters after the multiplier, and a tail that starts with none. */
    private static final Pattern WITH_MULTIPLIER =
            Pattern.compile("(.*[\\d.])((?i:meg|mil|[afpnu\u00b5\u03bcmkgt]|(?![edq])))\\p{L}*+");

    private static final Map<String, String> MULTIPLIERS = Map.ofEntries(
            Map.entry("a", "1e-18"),
            Map.entry("f", "1e-15"),
            Map.entry("p", "1e-12"),
            Map.entry("n", "1e-9"),
            Map.entry("u", "1e-6"),
            Map.entry("\u00b5", "1e-6"),
            Map.entry("\u03bc", "1e-6"),
            Map.entry("mil", "25.4e-6"),
            Map.entry("m", "1e-3"),
            Map.entry("k", "1e3"),
            Map.entry("meg", "1e6"),
            Map.entry("g", "1e9"),
            Map.entry("t", "1e12"));
    private static final Pattern GROUPED = Pattern.compile(
            "([-+\u2212]?\\d{1,3}([.,'_\u2019\u00a0\u2009\u202f])\\d{3}(?:\\2\\d{3})*+)((?!\\2)\\D.*)?");
    private static final Pattern WITH_TAIL =
            Pattern.compile("[-+\u2212]?[\\d.]++(?:[Ee][-+]?\\d++)?+([\\p{L}%\u00b0][\\p{L}/^\\d]*+)");

    /** The value, if the whole text is one finite number. */
    Optional<Double> parse(String text) {
        Optional<Double> bare = parseBare(text);
        if (bare.isPresent() || suffix.isEmpty()) {
            return bare;
        }
        if (!suffix.equalsIgnoreCase(SPICE)) {
            return text.endsWith(suffix)
                    ? parseBare(text.substring(0, text.length() - suffix.length()))
                    : Optional.empty();
        }
        Matcher parts = WITH_MULTIPLIER.matcher(text);
        return parts.matches()
                ? parseBare(parts.group(1))
                        .map(value -> BigDecimal.valueOf(value)
                                .multiply(new BigDecimal(
                                        MULTIPLIERS.getOrDefault(parts.group(2).toLowerCase(Locale.ROOT), "1")))
                                .doubleValue())
                        .filter(Double::isFinite)
                : Optional.empty();
    }

    private Optional<Double> parseBare(String text) {
        Optional<Double> plain = decimalComma ? Optional.empty() : PrintedNumbers.parse(text);
        if (plain.isPresent()) {
            return plain;
        }
        Matcher grouped = GROUPED.matcher(text);
        String digits = grouped.matches() && groups(grouped.group(2))
                ? grouped.group(1).replace(grouped.group(2), "") + Objects.requireNonNullElse(grouped.group(3), "")
                : text;
        if (!decimalComma) {
            return PrintedNumbers.parse(digits);
        }
        return digits.contains(".") ? Optional.empty() : PrintedNumbers.parse(digits.replace(',', '.'));
    }

    /** An apostrophe or a thin space between digits can mean nothing else. */
    private boolean groups(String mark) {
        return !".,".contains(mark) || thousands && mark.equals(decimalComma ? "." : ",");
    }

    /** Sentences, each after a blank, that name the keys with which a text would be read. */
    String hints(String text) {
        StringBuilder hints = new StringBuilder();
        if (!decimalComma && new Notation(true, true, suffix).parse(text).isPresent()) {
            hints.append(" If the comma is a decimal one, add 'decimal: comma' to the rule.");
        }
        if (!thousands && new Notation(decimalComma, true, suffix).parse(text).isPresent()) {
            hints.append(" If the mark groups thousands, add 'thousands: true' to the rule.");
        }
        Matcher tail = WITH_TAIL.matcher(text);
        if (tail.matches() && suffix.isEmpty()) {
            hints.append(" If ")
                    .append(RunFailedException.quote(tail.group(1)))
                    .append(
                            " is only a unit, give it as the rule's 'suffix'. For SPICE's multipliers, add 'suffix: spice'.");
        }
        return hints.toString();
    }

    /** Empty for the default. */
    String signature() {
        return (decimalComma ? ", with commas" : "")
                + (thousands ? ", with thousands" : "")
                + (suffix.isEmpty() ? "" : ", suffix " + suffix);
    }
}
