package org.sonde.study.table;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.sonde.options.Diagnostic;
import org.sonde.solver.RunFailedException;

/**
 * Finds the rows of a spreadsheet that sum up others. A word such as Total is enough. A word such as Max may also name a load case, so the
 * row must then have that statistic of the rows above it, or lack a number. A row of sums at the end needs no word.
 */
record SummaryRows(Table table) {
    private static final Pattern TOTAL = Pattern.compile(
            "(?iu)(?:(?:grand|sub)[ -]?)?(?:totals?|totale|totaal|sum|summe|somme|suma|gesamt(?:ergebnis)?)\\W*");
    private static final Pattern LABEL = Pattern.compile(
            TOTAL
                    + "|(?:mean|average|avg|mittel(?:wert)?|moyenne|media|median|max(?:imum)?|min(?:imum)?|count|sd|std?\\.? ?(?:dev)?|standard deviation)\\W*");
    private static final int LONGEST_LABEL = 20;
    private static final int LAST_ROWS = 8;

    /** With fewer rows above it, a run can equal their sum by chance. */
    private static final int FEWEST_SUMMED = 5;

    /** A longer table was written by a program, and summing it takes time. */
    private static final int MOST_SUMMED = 20_000;

    /** The first cell that is the name of a statistic; empty if there is none. */
    static String labelIn(List<String> cells) {
        for (String cell : cells) {
            if (!cell.isEmpty()
                    && cell.length() <= LONGEST_LABEL
                    && Character.isLetter(cell.charAt(0))
                    && LABEL.matcher(cell).matches()) {
                return cell;
            }
        }
        return "";
    }

    /** The table without them, and with a warning for each. */
    Table removed() {
        List<Table.Row> rows = table.rows();
        List<Table.Row> kept = new ArrayList<>(rows.size());
        List<Diagnostic> warnings = new ArrayList<>();
        for (int i = 0; i < rows.size(); i++) {
            Table.Row row = rows.get(i);
            // Means and the like are checked only near the end, where spreadsheets have them.
            if (TOTAL.matcher(row.label()).matches() && !kept.isEmpty()
                    || i >= rows.size() - LAST_ROWS && sumsUp(row, kept)) {
                warnings.add(new Diagnostic(
                        row.place(),
                        "This row sums up others"
                                + (row.label().isEmpty() ? "" : ", as " + RunFailedException.quote(row.label()))
                                + ", and is left out.",
                        "Remove it from the table. If it is a row like the others, move it to the top."));
            } else {
                kept.add(row);
            }
        }
        return warnings.isEmpty() ? table : table.with(kept, warnings);
    }

    private boolean sumsUp(Table.Row row, List<Table.Row> above) {
        boolean labelled = !row.label().isEmpty();
        if (above.size() < (labelled ? 2 : FEWEST_SUMMED) || !labelled && above.size() > MOST_SUMMED) {
            return false;
        }
        List<String> numeric = table.header().stream()
                .filter(column -> above.get(0).value(column).isPresent())
                .toList();
        if (labelled && numeric.stream().anyMatch(column -> row.text(column).equals(row.label()))) {
            return true;
        }
        List<String> filled =
                numeric.stream().filter(column -> !row.text(column).isEmpty()).toList();
        if (filled.size() < (labelled ? 1 : 2)) {
            return false;
        }
        BitSet possible = new BitSet();
        possible.set(0, labelled ? Byte.SIZE : 1);
        for (String column : filled) {
            double value = row.value(column).orElse(Double.NaN);
            double[] values = above.stream()
                    .flatMap(other -> other.value(column).stream())
                    .mapToDouble(Double::doubleValue)
                    .toArray();
            if (values.length == 0 || !Double.isFinite(value)) {
                return false;
            }
            // A spreadsheet shows a statistic with no more decimals than it likes.
            double rounding = 0.51
                    * Math.pow(
                            10,
                            -Math.max(
                                    0,
                                    BigDecimal.valueOf(value)
                                            .stripTrailingZeros()
                                            .scale()));
            double tolerance = Math.min(rounding, 0.01 * Math.abs(value)) + 1e-9 * Math.abs(value);
            double[] statistics = statistics(values);
            IntStream.range(0, statistics.length)
                    .filter(k -> Math.abs(statistics[k] - value) > tolerance)
                    .forEach(possible::clear);
            if (possible.isEmpty()) {
                return false;
            }
        }
        return labelled || filled.stream().anyMatch(column -> row.number(column) != 0);
    }

    /** The sum first. */
    private static double[] statistics(double[] values) {
        double[] sorted = Arrays.stream(values).sorted().toArray();
        int count = values.length;
        double sum = Arrays.stream(values).sum();
        double squares = Arrays.stream(values)
                .map(value -> Math.pow(value - sum / count, 2))
                .sum();
        return new double[] {
            sum,
            sum / count,
            sorted[0],
            sorted[count - 1],
            (sorted[count / 2] + sorted[(count - 1) / 2]) / 2,
            count,
            Math.sqrt(squares / count),
            Math.sqrt(squares / Math.max(1, count - 1))
        };
    }
}
