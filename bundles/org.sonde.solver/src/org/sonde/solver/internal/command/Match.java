package org.sonde.solver.internal.command;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.sonde.options.ValueType;
import org.sonde.options.ValueTypes;

/**
 * Which of the lines that match a regex counts.
 *
 * @param position from 1; 0 for the last
 * @param total how many lines must match; 0 for any number. Counting is safe only in a file that keeps its shape.
 */
record Match(int position, int total) {
    static final Match FIRST = new Match(1, 0);
    static final Match LAST = new Match(0, 0);
    static final ValueType<Match> TYPE = ValueTypes.scalar("first, last, or such as 3 of 7", Match::parse);

    private static final Pattern COUNTED = Pattern.compile("([1-9]\\d{0,8}) +of +(\\d{1,9})");

    private static Optional<Match> parse(String text) {
        Matcher counted = COUNTED.matcher(text);
        return counted.matches()
                ? Optional.of(new Match(Integer.parseInt(counted.group(1)), Integer.parseInt(counted.group(2))))
                        .filter(match -> match.position <= match.total)
                : Stream.of(FIRST, LAST)
                        .filter(match -> match.words().equalsIgnoreCase(text))
                        .findFirst();
    }

    /** Whether the line that is so far along replaces the earlier ones. */
    boolean takes(int ordinal) {
        return position == 0 || position == ordinal;
    }

    boolean allows(int matches) {
        return total == 0 || total == matches;
    }

    String words() {
        return total > 0 ? position + " of " + total : position == 0 ? "last" : "first";
    }
}
