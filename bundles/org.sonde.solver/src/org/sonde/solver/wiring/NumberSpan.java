package org.sonde.solver.wiring;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.sonde.solver.internal.reading.PrintedNumbers;

/** Where a number is in a text. */
public record NumberSpan(int start, int end, double value) {
    /**
     * Digits within a word, as in S11 or C3D20R, are not a number. A sign after a word or a bracket is not part of one.
     */
    private static final Pattern NUMBER =
            Pattern.compile("(?:(?<![\\p{L}_)}])(?=[-+])|(?<![\\p{L}\\d_.]))" + PrintedNumbers.FINITE);

    /** The numbers between two offsets, in order. */
    static List<NumberSpan> within(String text, int from, int to) {
        return NUMBER.matcher(text)
                .region(from, to)
                .results()
                .flatMap(found ->
                        PrintedNumbers.parse(found.group())
                                .map(value -> new NumberSpan(found.start(), found.end(), value))
                                .stream())
                .toList();
    }

    /** The one number that a selection or a caret touches. */
    public static Optional<NumberSpan> at(String text, int start, int end) {
        List<NumberSpan> touched = within(text, lineStart(text, start), lineEnd(text, end)).stream()
                .filter(number -> start == end
                        ? number.start <= start && start <= number.end
                        : number.start < end && start < number.end)
                .toList();
        return touched.size() == 1 || start == end ? touched.stream().findFirst() : Optional.empty();
    }

    static int lineStart(String text, int offset) {
        return Math.max(text.lastIndexOf('\n', offset - 1), text.lastIndexOf('\r', offset - 1)) + 1;
    }

    static int lineEnd(String text, int offset) {
        int end = offset;
        while (end < text.length() && text.charAt(end) != '\n' && text.charAt(end) != '\r') {
            end++;
        }
        return end;
    }
}
