package org.sonde.solver.internal.reading;

import java.io.IOException;
import java.util.concurrent.CancellationException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.sonde.options.Located;
import org.sonde.solver.RunFailedException;

/**
 * Group 1 of a regular expression, line by line.
 *
 * @param regex as the user wrote it
 * @param touching whether the group is taken as it is, whatever touches it
 */
record RegexFinder(String regex, Pattern pattern, boolean touching) implements Finder {
    /** A regex that reads a line's characters this often is assumed to backtrack for ever. */
    private static final int MOST_LOOKS = 200_000_000;

    private static final Pattern COUNT = Pattern.compile("(?<!\\\\)\\{\\d+}|(?<!\\\\)\\.\\.\\.");

    /** How {@code {number}} is spelt in a signature. */
    private static final String SIGNED_WILD_CARD =
            "(?>[-+]?(?:(?:\\d++\\.\\d*+|\\.\\d++)[-+]\\d{3}(?![\\d.])|(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[EeDdQq][-+]?\\d++)?+)|\\*++|[-+]?(?i:nan|inf(?:inity)?))";

    static RegexFinder of(Located<String> regex, String output, Notation notation, boolean touching) {
        Pattern pattern;
        try {
            pattern = PrintedNumbers.compile(regex.value(), notation);
        } catch (PatternSyntaxException mistake) {
            throw regex.place()
                    .refuse(
                            "The regex for '" + output + "' is not valid: " + mistake.getDescription() + ".",
                            "Correct it, and write it in single quotes, which keep backslashes.");
        }
        if (pattern.matcher("").groupCount() == 0) {
            throw regex.place()
                    .refuse(
                            "The regex for '" + output + "' has no group.",
                            "Put brackets around the number, as in 'stress = (\\S+)'.");
        }
        return new RegexFinder(regex.value(), pattern, touching);
    }

    @Override
    public void search(Lines lines, Notation notation, Taker taker) throws IOException, RunFailedException {
        Matcher matcher = pattern.matcher("");
        boolean counted = COUNT.matcher(regex).find();
        try {
            for (String line = lines.next(); line != null; line = lines.next()) {
                if (matcher.reset(new Counted(line)).find() && matcher.start(1) >= 0) {
                    String text = line;
                    int start = matcher.start(1);
                    int end = matcher.end(1);
                    Value value = () -> touching
                            ? UnclearNumberException.unlessNumber(text.substring(start, end), notation)
                            : new Selection(text, start, end, counted, at -> asksFor(text, at, start)).value(notation);
                    if (!taker.take(new Found(lines.number(), line, value))) {
                        return;
                    }
                }
            }
        } catch (StackOverflowError | CancellationException endless) {
            throw new IOException("The regex is too complex for line " + lines.number(), endless);
        }
    }

    /**
     * Whether the regex asks for the very character at an index: with another one there, it no longer finds its group
     * at the same place. A letter after the group is exchanged for multipliers, since {@code \w} asks for a letter, but
     * not for this one.
     */
    private boolean asksFor(String line, int at, int group) {
        char character = line.charAt(at);
        if (character == ',') {
            return regex.contains(",");
        }
        String others = at > group && Character.isLetter(character) ? "kuMG" : "~";
        try {
            return (others.length() == 1 || regex.contains(String.valueOf(character)))
                    && others.chars().filter(other -> other != character).noneMatch(other -> {
                        Matcher changed = pattern.matcher(
                                new Counted(line.substring(0, at) + (char) other + line.substring(at + 1)));
                        return changed.find() && changed.start(1) == group;
                    });
        } catch (StackOverflowError | CancellationException endless) {
            return false;
        }
    }

    @Override
    public String noun() {
        return "the regex";
    }

    @Override
    public String signature() {
        return regex.replace(PrintedNumbers.WILD_CARD, SIGNED_WILD_CARD) + (touching ? ", touching" : "");
    }

    /** A line that stops a regex once its characters have been read too often. */
    private static final class Counted implements CharSequence {
        private final String line;
        private int looks;

        Counted(String line) {
            this.line = line;
        }

        @Override
        public char charAt(int index) {
            if (++looks > MOST_LOOKS) {
                throw new CancellationException();
            }
            return line.charAt(index);
        }

        @Override
        public int length() {
            return line.length();
        }

        @Override
        public CharSequence subSequence(int start, int end) {
            return line.substring(start, end);
        }

        @Override
        public String toString() {
            return line;
        }
    }
}
