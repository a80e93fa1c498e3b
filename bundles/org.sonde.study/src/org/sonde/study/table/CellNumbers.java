package org.sonde.study.table;

import com.fasterxml.jackson.core.io.NumberInput;
import java.util.BitSet;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sonde.options.text.Decimals;

/**
 * Numbers as spreadsheets save them. One such as 1,234 is ambiguous, so the rest of the table must show its meaning.
 *
 * @param commas whether the table shows that its commas are decimal
 * @param points whether it shows that its points are
 * @param pointsInDoubt whether it shows neither, but hints that its points may group thousands
 */
record CellNumbers(boolean commas, boolean points, boolean pointsInDoubt) {
    private static final Pattern EITHER_WAY = Pattern.compile("[-+\u2212]?[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern GROUPED = Pattern.compile(
            "([-+]?[1-9]\\d{0,2}([., '\u2019\u2009\u202f])\\d{3}(?:\\2\\d{3}){0,5})(?:(?!\\2)([.,])(\\d*))?");

    /** What the cells of a table show about its marks. */
    static final class Evidence {
        private boolean commas;
        private boolean points;
        private boolean ambiguousComma;
        private boolean grouping;
        private final BitSet ambiguousPoint = new BitSet();
        private final BitSet hundreds = new BitSet();

        void add(int column, String cell) {
            boolean comma = cell.indexOf(',') >= 0;
            int point = cell.indexOf('.');
            if (!comma && (point < 0 || points && point == cell.lastIndexOf('.'))) {
                hundreds.set(
                        column,
                        hundreds.get(column)
                                || point < 0
                                        && cell.length() == 3
                                        && cell.chars().allMatch(Character::isDigit));
                return;
            }
            Matcher grouped = GROUPED.matcher(cell);
            if (isAmbiguous(cell)) {
                ambiguousComma |= comma;
                ambiguousPoint.set(column, ambiguousPoint.get(column) || !comma);
            } else if (grouped.matches()) {
                grouping = true;
                commas |= ".".equals(grouped.group(2)) || ",".equals(grouped.group(3));
                points |= ",".equals(grouped.group(2)) || ".".equals(grouped.group(3));
            } else if (Decimals.parse(cell.replace('\u2212', '-').replace(',', '.'))
                    .isPresent()) {
                commas |= comma;
                points |= !comma;
            }
        }

        /** Whether a number that has both marks, or two groups, shows that the table groups thousands. */
        boolean showsGrouping() {
            return grouping;
        }

        boolean hasAmbiguous() {
            return ambiguousComma || !ambiguousPoint.isEmpty();
        }

        /** For a workbook, whose numbers have a mark only where someone has stored them as text. */
        CellNumbers withoutHint() {
            return new CellNumbers(commas, points, !points && !ambiguousPoint.isEmpty());
        }

        /** Semicolons between the cells are themselves a sign of decimal commas, unless a number shows otherwise. */
        CellNumbers numbers(boolean semicolons) {
            boolean hinted = semicolons && !points;
            return new CellNumbers(
                    commas || hinted && ambiguousComma, points, hinted && ambiguousPoint.intersects(hundreds));
        }
    }

    /** Whether a cell that reads two ways is taken to have grouped thousands. */
    boolean takesAsGrouped(String cell) {
        return commas != points && isAmbiguous(cell) && cell.contains(",") == points;
    }

    static boolean isAmbiguous(String cell) {
        return cell.length() <= 8 && EITHER_WAY.matcher(cell).matches();
    }

    Optional<Double> parse(String cell) {
        // Java 17's own parser would take a third of the time of reading a large table.
        Optional<Double> plain = commas || pointsInDoubt
                ? Optional.empty()
                : Decimals.parse(cell, digits -> NumberInput.parseDouble(digits, true));
        if (plain.isPresent()) {
            return plain;
        }
        String text = cell.replace('\u2212', '-');
        if (isAmbiguous(text)) {
            boolean comma = text.contains(",");
            if (commas == points) {
                return Decimals.parse(text).filter(any -> !comma && (points || !pointsInDoubt));
            }
            return Decimals.parse(comma == commas ? text.replace(',', '.') : text.replaceFirst("[.,]", ""));
        }
        Matcher grouped = GROUPED.matcher(text);
        return Decimals.parse(
                grouped.matches()
                        ? grouped.group(1).replace(grouped.group(2), "") + "."
                                + Objects.requireNonNullElse(grouped.group(4), "")
                        : text.replace(',', '.').replace('d', 'e').replace('D', 'e'));
    }
}
