package org.sonde.solver.internal.reading;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The rows of a table in a solver's output, from a first one to the first line that is blank, is of another shape or
 * holds a text. A row that only lacks its number still belongs to the block, so that the run fails and the rows after
 * it are not left out unnoticed.
 */
final class Block {
    private static final Pattern SUMMARY =
            Pattern.compile("(?i)(?:sub|grand)?totals?|sum|mean|average|avg|(?:max|min)(?:imum)?\\.?");

    private final RowValue value;
    private final long start;
    private final int width;

    /** A letter for each field of the first row: n for a number, and w for a word. */
    private final String shape;

    Block(Fields firstRow, long start, RowValue value) {
        this.value = value;
        this.start = start;
        width = firstRow.line().length();
        shape = shapeOf(firstRow.all());
    }

    /** The line of the first row. */
    long start() {
        return start;
    }

    /** {@code cutShort} says that the file ends within this line. */
    boolean goesOnWith(Fields row, boolean cutShort) {
        List<Fields.Field> fields = row.all();
        if (fields.isEmpty() || isSummary(fields.get(0))) {
            return false;
        }
        String other = shapeOf(fields);
        if (other.equals(shape) || other.charAt(0) == shape.charAt(0) && fillsTheSameColumns(row.line())) {
            return true;
        }
        // Rows are labelled by numbers or by names such as J1, also in one table.
        if (shape.length() > 1 && fields.get(0).text().chars().anyMatch(Character::isDigit)) {
            other = shape.charAt(0) + other.substring(1);
        }
        return withoutRemarks(other).equals(withoutRemarks(shape))
                || lacksOnlyItsValue(other)
                || hasTouchingNumbers(fields)
                || cutShort
                        && other.contains("n")
                        && shape.startsWith(other)
                        && value.positions().stream().anyMatch(at -> at > fields.size());
    }

    private boolean fillsTheSameColumns(String line) {
        return value instanceof RowValue.Columns columns
                && line.length() == width
                && PrintedNumbers.standsForNumber(columns.text(line));
    }

    private static boolean isSummary(Fields.Field label) {
        return !PrintedNumbers.isDigit(label.line().charAt(label.end() - 1))
                && SUMMARY.matcher(label.bare()).matches();
    }

    private static String shapeOf(List<Fields.Field> fields) {
        char[] shape = new char[fields.size()];
        for (int k = 0; k < shape.length; k++) {
            shape[k] = fields.get(k).standsForNumber() ? 'n' : 'w';
        }
        return new String(shape);
    }

    /** Some rows have a word at their end, as the L with which CalculiX marks local axes. */
    private static String withoutRemarks(String shape) {
        return shape.substring(0, shape.lastIndexOf('n') + 1);
    }

    private boolean lacksOnlyItsValue(String other) {
        return other.length() == shape.length()
                && other.contains("n")
                && IntStream.range(0, shape.length())
                        .allMatch(k -> other.charAt(k) == shape.charAt(k)
                                || value.positions().contains(k + 1)
                                || value.positions().contains(k - shape.length()));
    }

    /** Such a row has too few fields, and is still one of the table. */
    private boolean hasTouchingNumbers(List<Fields.Field> fields) {
        long reals = fields.stream()
                .filter(Fields.Field::standsForNumber)
                .mapToLong(field -> Math.max(
                        1,
                        field.text()
                                .chars()
                                .filter(character -> character == '.')
                                .count()))
                .sum();
        return fields.size() < shape.length()
                && reals == shape.chars().filter(kind -> kind == 'n').count()
                && reals > fields.stream().filter(Fields.Field::standsForNumber).count();
    }
}
