package org.sonde.solver.wiring;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sonde.solver.internal.reading.PrintedNumbers;

/**
 * A rule that finds a selected number again when its digits, sign or width have changed. It describes the line: its
 * words stay, and its numbers become wild cards.
 *
 * @param match {@code first}, {@code last}, or such as {@code 3 of 7}
 */
record DerivedRegex(String regex, String match) {
    private static final String BLANKS = "\\s*";

    /** A regex that finds the number on its own line, and how many lines before and after it match too. */
    private record Candidate(String regex, boolean wholeLine, long before, long after) {}

    /**
     * The most general rule whose first or last match is the selected line; failing that, one that counts lines. There
     * is none for one of many similar lines, if only part of the file was read.
     */
    static Optional<DerivedRegex> of(Excerpt file, NumberSpan number) {
        // A whole number may be a counter, which changes, or the id of a node, which does not: try it as a counter
        // first.
        List<Candidate> candidates = Stream.of(false, true)
                .flatMap(keepWholeNumbers -> candidates(file.text(), number, keepWholeNumbers))
                .toList();
        for (Candidate candidate : candidates) {
            boolean first = file.whole() && candidate.before == 0;
            boolean last = candidate.after == 0;
            if (candidate.wholeLine ? first || last : first && last) {
                return Optional.of(new DerivedRegex(candidate.regex, last ? "last" : "first"));
            }
        }
        return candidates.stream()
                .filter(candidate -> file.whole())
                .reduce((looser, stricter) -> stricter)
                .map(counted -> new DerivedRegex(
                        counted.regex, (counted.before + 1) + " of " + (counted.before + 1 + counted.after)));
    }

    /** The rule that finds the number in every line with the same words, if there are several and it has a label. */
    static Optional<Series> series(Excerpt file, NumberSpan number) {
        NumberSpan leading = NumberSpan.within(
                        file.text(), NumberSpan.lineStart(file.text(), number.start()), number.end())
                .get(0);
        return repeated(file, number)
                .map(found -> new Series(
                        Map.of("regex", found.regex),
                        repeated(file, leading)
                                .filter(other -> !leading.equals(number)
                                        && other.before == found.before
                                        && other.after == found.after)
                                .map(other -> Map.of("regex", other.regex))
                                .orElse(Map.of()),
                        (int) (found.before + found.after + 1),
                        1));
    }

    private static Optional<Candidate> repeated(Excerpt file, NumberSpan number) {
        return candidates(file.text(), number, false)
                .filter(candidate -> !candidate.wholeLine && candidate.before + candidate.after > 0)
                .findFirst();
    }

    private static Stream<Candidate> candidates(String text, NumberSpan number, boolean keepWholeNumbers) {
        int start = NumberSpan.lineStart(text, number.start());
        int end = NumberSpan.lineEnd(text, number.end());
        String head =
                "^" + describe(text, start, number.start(), keepWholeNumbers) + "(" + PrintedNumbers.WILD_CARD + ")";
        String line = head + describe(text, number.end(), end, false) + "$";
        boolean labelled = text.substring(start, number.start())
                .replaceAll(PrintedNumbers.FINITE, "")
                .chars()
                .anyMatch(Character::isLetter);
        return (labelled ? Stream.of(head, line) : Stream.of(line)).flatMap(regex -> {
            Pattern pattern = PrintedNumbers.compile(regex);
            Matcher own = pattern.matcher(text.substring(start, end));
            return own.find() && own.start(1) == number.start() - start
                    ? Stream.of(new Candidate(
                            regex,
                            regex.equals(line),
                            count(pattern, text.substring(0, start)),
                            count(pattern, text.substring(end))))
                    : Stream.empty();
        });
    }

    private static long count(Pattern pattern, String lines) {
        return lines.lines().filter(pattern.asPredicate()).count();
    }

    /** The pattern of a part of a line, which allows blanks at both ends and around each number. */
    private static String describe(String text, int from, int to, boolean keepWholeNumbers) {
        StringBuilder pattern = new StringBuilder(BLANKS);
        int position = from;
        for (NumberSpan number : NumberSpan.within(text, from, to)) {
            String digits = text.substring(number.start(), number.end());
            pattern.append(words(text.substring(position, number.start())))
                    .append(
                            keepWholeNumbers && digits.chars().allMatch(Character::isDigit)
                                    ? digits + "(?![\\d.])"
                                    : PrintedNumbers.WILD_CARD)
                    .append(BLANKS);
            position = number.end();
        }
        return pattern.append(words(text.substring(position, to))).toString();
    }

    /** Non-ASCII characters match loosely, since the file's encoding is not known. */
    private static String words(String literal) {
        return Stream.of(literal.split("\\s+"))
                .filter(word -> !word.isEmpty())
                .map(word ->
                        word.replaceAll("[\\\\^$.|?*+()\\[\\]{}]", "\\\\$0").replaceAll("[^!-~]+", "[^ -~]+") + BLANKS)
                .collect(Collectors.joining());
    }
}
