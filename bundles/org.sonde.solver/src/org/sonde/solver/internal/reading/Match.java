package org.sonde.solver.internal.reading;

import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sonde.options.ValueType;
import org.sonde.options.ValueTypes;
import org.sonde.options.text.Spelling;

/**
 * Which of a rule's matches is used.
 *
 * @param position from 1, for {@link Kind#NTH}
 * @param total how many there must be; 0 for any number. Counting is safe only in a file whose layout is the same in
 *     every run.
 */
record Match(Kind kind, int position, int total) {
    static final ValueType<Match> TYPE =
            ValueTypes.scalar("first, last, least, greatest, greatest-magnitude, or such as 3 or 3 of 7", Match::parse);

    private static final Pattern COUNTED = Pattern.compile("([1-9]\\d{0,8})(?: +of +([1-9]\\d{0,8}))?");

    enum Kind {
        NTH,
        LAST,
        LEAST,
        GREATEST,
        GREATEST_MAGNITUDE
    }

    private static Optional<Match> parse(String text) {
        Matcher counted = COUNTED.matcher(text);
        if (counted.matches()) {
            return Optional.of(new Match(
                            Kind.NTH,
                            Integer.parseInt(counted.group(1)),
                            Integer.parseInt(Objects.requireNonNullElse(counted.group(2), "0"))))
                    .filter(match -> match.total == 0 || match.position <= match.total);
        }
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "first" -> Optional.of(new Match(Kind.NTH, 1, 0));
            case "last" -> Optional.of(new Match(Kind.LAST, 0, 0));
            case "least", "min" -> Optional.of(new Match(Kind.LEAST, 0, 0));
            case "greatest", "max" -> Optional.of(new Match(Kind.GREATEST, 0, 0));
            case "greatest-magnitude" -> Optional.of(new Match(Kind.GREATEST_MAGNITUDE, 0, 0));
            default -> Optional.empty();
        };
    }

    /** Whether the values decide, and not the order of the lines. */
    boolean isExtreme() {
        return kind != Kind.NTH && kind != Kind.LAST;
    }

    /** What an extreme makes greatest. */
    double rank(double value) {
        return kind == Kind.LEAST ? -value : kind == Kind.GREATEST ? value : Math.abs(value);
    }

    String words() {
        if (kind != Kind.NTH) {
            return Spelling.of(kind);
        }
        return total > 0 ? position + " of " + total : position == 1 ? "first" : Integer.toString(position);
    }
}
