package org.sonde.solver.wiring;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sonde.solver.internal.command.FortranNumbers;

/**
 * A rule that finds a selected number again when its digits, sign or width have changed. It describes the line: its
 * words stay, and its numbers become wild cards.
 *
 * @param match {@code first} or {@code last}
 */
public record DerivedRule(String regex, String match) {
    private static final String BLANKS = "\\s*";

    /** The most general rule whose first or last match is the selected line; nothing if other lines are just like it. */
    public static Optional<DerivedRule> of(Excerpt file, NumberSpan number) {
        String text = file.text();
        int start = NumberSpan.lineStart(text, number.start());
        int end = NumberSpan.lineEnd(text, number.end());
        // A whole number may be a counter, which changes, or the id of a node, which does not: try it as a counter
        // first.
        for (boolean keepWholeNumbers : new boolean[] {false, true}) {
            String head = "^" + describe(text, start, number.start(), keepWholeNumbers) + "(" + FortranNumbers.WILD_CARD
                    + ")";
            String line = head + describe(text, number.end(), end, false) + "$";
            boolean labelled = text.substring(start, number.start())
                    .replaceAll(FortranNumbers.FINITE, "")
                    .chars()
                    .anyMatch(Character::isLetter);
            for (String regex : labelled ? List.of(head, line) : List.of(line)) {
                Pattern pattern = FortranNumbers.compile(regex);
                boolean first = file.whole() && text.substring(0, start).lines().noneMatch(pattern.asPredicate());
                boolean last = text.substring(end).lines().noneMatch(pattern.asPredicate());
                Matcher own = pattern.matcher(text.substring(start, end));
                boolean enough = regex.equals(line) ? first || last : first && last;
                if (enough && own.find() && own.start(1) == number.start() - start) {
                    return Optional.of(new DerivedRule(regex, last ? "last" : "first"));
                }
            }
        }
        return Optional.empty();
    }

    /** The pattern of a stretch of a line, with room for blanks at both ends and around each number. */
    private static String describe(String text, int from, int to, boolean keepWholeNumbers) {
        StringBuilder pattern = new StringBuilder(BLANKS);
        int position = from;
        for (NumberSpan number : NumberSpan.within(text, from, to)) {
            String digits = text.substring(number.start(), number.end());
            pattern.append(words(text.substring(position, number.start())))
                    .append(
                            keepWholeNumbers && digits.chars().allMatch(Character::isDigit)
                                    ? digits + "(?![\\d.])"
                                    : FortranNumbers.WILD_CARD)
                    .append(BLANKS);
            position = number.end();
        }
        return pattern.append(words(text.substring(position, to))).toString();
    }

    /** Other characters than ASCII match loosely, since the file's encoding is not known. */
    private static String words(String literal) {
        return Stream.of(literal.split("\\s+"))
                .filter(word -> !word.isEmpty())
                .map(word ->
                        word.replaceAll("[\\\\^$.|?*+()\\[\\]{}]", "\\\\$0").replaceAll("[^!-~]+", "[^ -~]+") + BLANKS)
                .collect(Collectors.joining());
    }
}
