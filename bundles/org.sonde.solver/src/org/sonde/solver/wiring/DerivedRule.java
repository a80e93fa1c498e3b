package org.sonde.solver.wiring;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sonde.solver.internal.reading.CsvFinder;
import org.sonde.solver.internal.reading.Fields;
import org.sonde.solver.internal.reading.JsonFinder;
import org.sonde.solver.internal.reading.PrintedNumbers;

/**
 * Makes the reading rule that suits a selected number: a JSON pointer, a CSV column, a regex, or an anchor above it.
 */
public final class DerivedRule {
    static final int FARTHEST_ANCHOR = 200;
    private static final int SHORTEST_ANCHOR = 4;

    private DerivedRule() {}

    /** The rule's keys, except {@code file}. Empty for one of many similar lines, if only part of the file was read. */
    public static Optional<Map<String, String>> of(Excerpt file, NumberSpan number) {
        Optional<DerivedRegex> regex = DerivedRegex.of(file, number);
        Function<DerivedRegex, Map<String, String>> asKeys =
                found -> keys("regex", found.regex(), "match", found.match());
        return JsonFinder.pointerAt(file.text(), number.start())
                .filter(any -> file.whole())
                .map(pointer -> keys("pointer", pointer))
                .or(() -> column(file, number))
                .or(() -> regex.filter(found -> !found.match().contains(" of ")).map(asKeys))
                .or(() -> anchor(file, number))
                .or(() -> regex.map(asKeys));
    }

    /** For a table whose first line names the columns. */
    static Optional<Map<String, String>> column(Excerpt file, NumberSpan number) {
        List<String> rows = file.text().lines().filter(line -> !line.isBlank()).toList();
        int start = NumberSpan.lineStart(file.text(), number.start());
        int row = (int) file.text()
                .substring(0, start)
                .lines()
                .filter(line -> !line.isBlank())
                .count();
        for (char separator : CsvFinder.SEPARATORS.toCharArray()) {
            List<String> header = CsvFinder.cells(rows.get(0), separator);
            int index = CsvFinder.cells(file.text().substring(start, number.end()), separator)
                            .size()
                    - 1;
            if (file.whole()
                    && row > 0
                    && index >= 0
                    && header.size() > 1
                    && rows.stream()
                            .allMatch(line -> CsvFinder.cells(line, separator).size() == header.size())
                    && header.stream()
                            .allMatch(name -> name.matches("[ -~]+")
                                    && PrintedNumbers.parse(name).isEmpty()
                                    && Collections.frequency(header, name) == 1)
                    && CsvFinder.cells(rows.get(row), separator)
                            .get(index)
                            .equals(file.text().substring(number.start(), number.end()))) {
                return Optional.of(keys(
                        "column",
                        header.get(index),
                        "match",
                        row == rows.size() - 1 ? "last" : row + " of " + (rows.size() - 1)));
            }
        }
        return Optional.empty();
    }

    /** For a row of a block, under the nearest heading that no later line has. */
    private static Optional<Map<String, String>> anchor(Excerpt file, NumberSpan number) {
        String text = file.text();
        int start = NumberSpan.lineStart(text, number.start());
        List<Fields.Field> fields = Fields.of(text.substring(start, NumberSpan.lineEnd(text, number.end())));
        OptionalInt field = IntStream.range(0, fields.size())
                .filter(k -> start + fields.get(k).start() == number.start()
                        && start + fields.get(k).end() == number.end())
                .findFirst();
        List<String> above = text.substring(0, start).lines().toList();
        for (int offset = 1; field.isPresent() && offset <= Math.min(FARTHEST_ANCHOR, above.size()); offset++) {
            String heading = headingIn(above.get(above.size() - offset));
            if (!heading.isEmpty() && text.indexOf(heading, start) < 0) {
                return Optional.of(keys(
                        "anchor",
                        heading,
                        "offset",
                        Integer.toString(offset),
                        "field",
                        Integer.toString(field.getAsInt() + 1)));
            }
        }
        return Optional.empty();
    }

    /** The longest run of words in a line; empty if it is too short to be an anchor. */
    static String headingIn(String line) {
        return Stream.of(line.split(PrintedNumbers.FINITE + "|[^ -~]|  +"))
                .map(String::strip)
                .max(Comparator.comparingInt(String::length))
                .filter(words -> words.chars().filter(Character::isLetter).count() >= SHORTEST_ANCHOR)
                .orElse("");
    }

    static Map<String, String> keys(String... keysAndValues) {
        Map<String, String> keys = new LinkedHashMap<>();
        for (int i = 0; i < keysAndValues.length; i += 2) {
            keys.put(keysAndValues[i], keysAndValues[i + 1]);
        }
        return keys;
    }
}
