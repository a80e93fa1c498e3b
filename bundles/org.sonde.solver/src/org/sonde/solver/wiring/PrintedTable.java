package org.sonde.solver.wiring;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sonde.solver.internal.reading.Fields;
import org.sonde.solver.internal.reading.PrintedNumbers;

/**
 * Adjacent lines that have their numbers in the same fields.
 *
 * @param first the index of the first row among the lines
 * @param end the index after the last row
 * @param field of the selected number, from 0
 */
record PrintedTable(List<String> lines, int first, int end, int field) {
    /** Empty unless the number is a whole field, in one of at least two rows. */
    static Optional<PrintedTable> around(String text, NumberSpan number) {
        int start = NumberSpan.lineStart(text, number.start());
        List<String> lines = text.lines().toList();
        int row = (int) text.substring(0, start).lines().count();
        List<Fields.Field> fields = Fields.of(lines.get(row));
        String shape = shapeOf(lines.get(row));
        int first = row;
        while (first > 0 && shapeOf(lines.get(first - 1)).equals(shape)) {
            first--;
        }
        int end = row + 1;
        while (end < lines.size() && shapeOf(lines.get(end)).equals(shape)) {
            end++;
        }
        // Lines such as "mass = 2" and "peak = 4.5" hold different things.
        boolean table = end - first > 1 && !lines.get(row).matches("(?s).*(?<![\\d.])\\p{L}[^=:]*[=:].*");
        for (int field = 0; field < fields.size() && table; field++) {
            if (start + fields.get(field).start() <= number.start()
                    && number.end() <= start + fields.get(field).end()) {
                return Optional.of(new PrintedTable(lines, first, end, field));
            }
        }
        return Optional.empty();
    }

    /** A letter for each field up to the last number: n for a number or a label such as J1, and w for a word. */
    private static String shapeOf(String line) {
        StringBuilder shape = new StringBuilder();
        for (Fields.Field each : Fields.of(line)) {
            boolean label = shape.isEmpty() && each.text().chars().anyMatch(Character::isDigit);
            shape.append(
                    label
                                    || PrintedNumbers.parse(each.text().replaceAll("^[(\\[]+|[)\\]]+$", ""))
                                            .isPresent()
                            ? 'n'
                            : 'w');
        }
        return shape.substring(0, shape.lastIndexOf("n") + 1);
    }

    /**
     * By the nearest heading that has such a table under it wherever it stands; or by field alone, if the file holds
     * nothing else.
     */
    Optional<Series> series(boolean wholeFile) {
        String shape = shapeOf(lines.get(first));
        String position = Integer.toString(field + 1);
        int leading = shape.indexOf('n');
        Map<String, String> along = leading == field ? Map.of() : Map.of("field", Integer.toString(leading + 1));
        for (int offset = 1; offset <= Math.min(first, DerivedRule.FARTHEST_ANCHOR); offset++) {
            String above = lines.get(first - offset);
            // The first line of a file may be as short as "t T".
            String heading =
                    offset == first && above.matches("[ -~&&\\D]+") ? above.strip() : DerivedRule.headingIn(above);
            int below = offset;
            int[] starts = IntStream.range(0, heading.isEmpty() ? 0 : lines.size())
                    .filter(line -> lines.get(line).contains(heading))
                    .map(line -> line + below)
                    .toArray();
            if (starts.length > 0
                    && IntStream.of(starts)
                            .allMatch(start -> start < lines.size()
                                    && shapeOf(lines.get(start)).equals(shape))) {
                return Optional.of(new Series(
                        DerivedRule.keys(
                                "anchor",
                                heading,
                                "offset",
                                Integer.toString(offset),
                                "block",
                                starts.length > 1 ? "all" : "true",
                                "field",
                                position),
                        along,
                        end - first,
                        starts.length));
            }
        }
        return wholeFile && lines.stream().filter(line -> !line.isBlank()).count() == end - first
                ? Optional.of(new Series(DerivedRule.keys("field", position), along, end - first, 1))
                : Optional.empty();
    }
}
