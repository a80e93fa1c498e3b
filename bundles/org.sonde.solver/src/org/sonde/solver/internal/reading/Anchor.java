package org.sonde.solver.internal.reading;

import java.util.regex.Pattern;

/**
 * A text that marks a line.
 *
 * @param text empty for every line that is not blank
 * @param withinWords whether it may be a part of a longer word. It is never a part of a longer number, so J1 is not
 *     found in J10
 */
record Anchor(String text, boolean withinWords) {
    /** The rest of a name such as J1-A or J1.2, but not a real number that touches the anchor. */
    private static final Pattern NAME_GOES_ON =
            Pattern.compile("[\\p{L}\\p{N}_]|[-.]\\p{L}|(?<=\\d)[-.]\\d++(?!\\.\\d)");

    /** The index after the anchor in a line; -1 if it is not there. */
    int endIn(String line) {
        if (text.isEmpty()) {
            return line.isBlank() ? -1 : 0;
        }
        for (int start = line.indexOf(text); start >= 0; start = line.indexOf(text, start + 1)) {
            int end = start + text.length();
            if (withinWords
                    ? !cutsDigits(line, start) && !cutsDigits(line, end)
                    : startsWord(line, start) && endsWord(line, end)) {
                return end;
            }
        }
        return -1;
    }

    private static boolean cutsDigits(String line, int at) {
        return at > 0
                && at < line.length()
                && Character.isDigit(line.charAt(at - 1))
                && Character.isDigit(line.charAt(at));
    }

    private static boolean startsWord(String line, int start) {
        if (start == 0 || !isOfWord(line.charAt(start))) {
            return true;
        }
        boolean joined = start > 1 && "-.".indexOf(line.charAt(start - 1)) >= 0 && isOfWord(line.charAt(start - 2));
        return !joined && !isOfWord(line.charAt(start - 1));
    }

    private static boolean endsWord(String line, int end) {
        return !isOfWord(line.charAt(end - 1))
                || !NAME_GOES_ON
                        .matcher(line)
                        .useTransparentBounds(true)
                        .region(end, line.length())
                        .lookingAt();
    }

    private static boolean isOfWord(char character) {
        return Character.isLetterOrDigit(character) || character == '_';
    }
}
