package org.sonde.solver.internal.reading;

import java.util.List;
import java.util.regex.Pattern;
import org.sonde.options.Located;
import org.sonde.options.expression.Expression;
import org.sonde.options.expression.ExpressionException;

/** Which number of a row is wanted. */
sealed interface RowValue {
    /** {@code fields} are those of the row, from where they are counted. */
    double in(String row, Fields fields, Notation notation) throws UnclearNumberException;

    /** The fields that are read: from 1, or from -1 for the last. */
    List<Integer> positions();

    /** The characters that separate fields; empty for the usual ones. */
    default String separators() {
        return "";
    }

    /** What follows the anchor and the offset in the rule's signature. */
    String signature();

    /** One field. */
    record Field(int position, String separators) implements RowValue {
        @Override
        public double in(String row, Fields fields, Notation notation) throws UnclearNumberException {
            return fields.number(position);
        }

        @Override
        public List<Integer> positions() {
            return List.of(position);
        }

        @Override
        public String signature() {
            return position + ", []" + separators;
        }
    }

    /**
     * The characters from the first to the last, counted from 1. With {@code touching}, they are taken whatever touches
     * them.
     */
    record Columns(int first, int last, boolean touching) implements RowValue {
        @Override
        public double in(String row, Fields fields, Notation notation) throws UnclearNumberException {
            return touching
                    ? UnclearNumberException.unlessNumber(text(row), notation)
                    : new Selection(
                                    row,
                                    Math.min(row.length(), first - 1),
                                    Math.min(row.length(), last),
                                    true,
                                    at -> false)
                            .value(notation);
        }

        String text(String row) {
            return row.substring(Math.min(row.length(), first - 1), Math.min(row.length(), last))
                    .strip();
        }

        @Override
        public List<Integer> positions() {
            return List.of();
        }

        @Override
        public String signature() {
            return "1, " + List.of(first, last) + (touching ? ", touching" : "");
        }
    }

    /**
     * A formula over the fields c1, c2 and so on. The expression has one variable for each of the {@code positions}.
     */
    record Cells(String formula, Expression expression, List<Integer> positions, String separators)
            implements RowValue {
        private static final Pattern CELL = Pattern.compile("(?<![\\p{L}\\p{N}_.])c([1-9]\\d{0,5})(?![\\p{L}\\p{N}_])");

        static Cells of(Located<String> formula, String output, String separators) {
            List<Integer> positions = CELL.matcher(formula.value())
                    .results()
                    .map(cell -> Integer.valueOf(cell.group(1)))
                    .distinct()
                    .toList();
            String cause = "The 'cells' of '" + output + "' are wrong: ";
            String names =
                    "The fields of the row are c1, c2 and so on. For inputs and other outputs, use a 'formula' on this output.";
            try {
                Expression expression = Expression.parse(
                        formula.value(),
                        positions.stream().map(position -> "c" + position).toList());
                if (positions.isEmpty()) {
                    throw formula.place().refuse(cause + "the formula uses no field.", names);
                }
                return new Cells(formula.value(), expression, positions, separators);
            } catch (ExpressionException mistake) {
                String message = String.valueOf(mistake.getMessage());
                throw formula.place()
                        .refuse(
                                cause + message.replace("an input", "a field") + ".",
                                message.endsWith("an input") ? names : mistake.fix());
            }
        }

        @Override
        public double in(String row, Fields fields, Notation notation) throws UnclearNumberException {
            double[] cells = new double[positions.size()];
            for (int k = 0; k < cells.length; k++) {
                cells[k] = fields.number(positions.get(k));
            }
            double value = expression.evaluate(cells);
            if (!Double.isFinite(value)) {
                throw new UnclearNumberException(value + ", by the formula in 'cells',", "");
            }
            return value;
        }

        @Override
        public String signature() {
            return formula.replaceAll("\\s", "") + separators;
        }
    }
}
