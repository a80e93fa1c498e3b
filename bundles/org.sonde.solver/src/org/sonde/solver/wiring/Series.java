package org.sonde.solver.wiring;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.sonde.solver.internal.reading.CsvFinder;
import org.sonde.solver.internal.reading.JsonFinder;

/**
 * The numbers that are like a selected one: its column in a table, its list in JSON, or its place in lines with the
 * same words.
 *
 * @param keys of a rule that matches each of them, without {@code file} and {@code match}
 * @param along the keys that find each one's abscissa, which is the first number of its line; empty if it is that
 *     number itself
 * @param count how many there are in the selected table, as far as the file was read
 * @param tables how many tables have the same heading
 */
public record Series(Map<String, String> keys, Map<String, String> along, int count, int tables) {
    /** Empty for a number that stands alone. */
    public static Optional<Series> of(Excerpt file, NumberSpan number) {
        Optional<String> pointer =
                JsonFinder.pointerAt(file.text(), number.start()).filter(any -> file.whole());
        if (pointer.isPresent()) {
            return pointer.filter(path -> path.matches("/.*/\\d+")).map(path -> list(file.text(), path, number));
        }
        return DerivedRule.column(file, number)
                .map(rule -> column(file.text(), Objects.requireNonNull(rule.get("column"))))
                .or(() -> PrintedTable.around(file.text(), number).flatMap(table -> table.series(file.whole())))
                .or(() -> DerivedRegex.series(file, number))
                .filter(series -> series.count > 1);
    }

    private static Series column(String text, String name) {
        List<String> rows = text.lines().filter(line -> !line.isBlank()).toList();
        String abscissa = CsvFinder.SEPARATORS
                .chars()
                .mapToObj(separator -> CsvFinder.cells(rows.get(0), (char) separator))
                .filter(header -> header.contains(name))
                .flatMap(List::stream)
                .findFirst()
                .orElse(name);
        return new Series(
                DerivedRule.keys("column", name),
                abscissa.equals(name) ? Map.of() : Map.of("column", abscissa),
                rows.size() - 1,
                1);
    }

    private static Series list(String text, String pointer, NumberSpan number) {
        return new Series(
                DerivedRule.keys("pointer", pointer.substring(0, pointer.lastIndexOf('/'))),
                Map.of(),
                NumberSpan.within(
                                text,
                                text.lastIndexOf('[', number.start()),
                                Math.max(number.end(), text.indexOf(']', number.end())))
                        .size(),
                1);
    }

    /** The rule for one of the numbers. {@code match} is such as {@code greatest}. */
    public Map<String, String> rule(String match) {
        Map<String, String> rule = new LinkedHashMap<>(keys);
        rule.put("match", match);
        return rule;
    }

    /** The rule that reads them all as a curve. Of several tables it takes the last. Empty if they have no abscissa. */
    public Optional<Map<String, Object>> curveRule() {
        Map<String, Object> rule = new LinkedHashMap<>(keys);
        rule.replace("block", "all", "last");
        rule.put("along", along);
        return Optional.of(rule).filter(any -> !along.isEmpty());
    }
}
