package org.sonde.solver.internal.reading;

import java.io.IOException;
import java.util.concurrent.CancellationException;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.sonde.options.Place;
import org.sonde.solver.RunFailedException;

/** Group 1 of a regular expression, line by line. */
record RegexFinder(Pattern pattern) implements Finder {
    /** A regex that reads a line's characters this often is assumed to backtrack for ever. */
    private static final int MOST_LOOKS = 200_000_000;

    private static final Pattern WITH_COMMA =
            Pattern.compile("(?<![\\d.,])[-+]?\\d++,\\d++(?:[EeDdQq][-+]?\\d++)?+(?![.,]\\d)");

    static RegexFinder of(String regex, String output, Place place) {
        Pattern pattern;
        try {
            pattern = FortranNumbers.compile(regex);
        } catch (PatternSyntaxException mistake) {
            throw place.refuse(
                    "The regex for '" + output + "' is not valid: " + mistake.getDescription() + ".",
                    "Correct it, and write it in single quotes, which keep backslashes.");
        }
        if (pattern.matcher("").groupCount() == 0) {
            throw place.refuse(
                    "The regex for '" + output + "' has no group.",
                    "Put brackets around the number, as in 'stress = (\\S+)'.");
        }
        return new RegexFinder(pattern);
    }

    @Override
    public void search(Lines lines, Taker taker) throws IOException, RunFailedException {
        try {
            scan(lines, taker);
        } catch (StackOverflowError | CancellationException endless) {
            throw new IOException("The regex is too complex for line " + lines.number(), endless);
        }
    }

    private void scan(Lines lines, Taker taker) throws IOException, RunFailedException {
        Matcher matcher = pattern.matcher("");
        for (String line = lines.next(); line != null; line = lines.next()) {
            if (matcher.reset(new Counted(line)).find()
                    && matcher.start(1) >= 0
                    && !taker.take(found(lines.number(), line, matcher.start(1), matcher.end(1)))) {
                return;
            }
        }
    }

    /** A match inside a number with a decimal comma is widened to the whole number, unless the regex has a comma. */
    private Found found(long number, String line, int start, int end) {
        return new Found(
                number,
                line,
                () -> WITH_COMMA
                        .matcher(line)
                        .results()
                        .filter(whole -> !pattern.pattern().contains(",") && whole.start() < end && start < whole.end())
                        .map(MatchResult::group)
                        .findFirst()
                        .orElseGet(() -> FortranNumbers.whole(line, start, end)));
    }

    @Override
    public String noun() {
        return "the regex";
    }

    @Override
    public String signature() {
        return pattern.pattern();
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
