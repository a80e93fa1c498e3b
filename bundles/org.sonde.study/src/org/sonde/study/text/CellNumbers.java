package org.sonde.study.text;

import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.sonde.options.text.Decimals;

/**
 * Numbers as spreadsheets save them. One such as 1,234 is ambiguous, so the rest of the table must show its meaning.
 *
 * @param commas whether the table shows that its commas are decimal
 * @param points whether it shows that its points are
 */
record CellNumbers(boolean commas, boolean points) {
    private static final Pattern EITHER_WAY = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern GROUPED = Pattern.compile(
            "([-+]?[1-9]\\d{0,2}([., '\u2019\u2009\u202f])\\d{3}(?:\\2\\d{3}){0,5})(?:(?!\\2)[.,](\\d*))?");

    /** Semicolons between the cells are themselves a sign of decimal commas, unless a number shows otherwise. */
    static CellNumbers of(Supplier<Stream<String>> cells, char separator) {
        boolean points = shows(cells, '.');
        return new CellNumbers(
                shows(cells, ',')
                        || separator == ';'
                                && !points
                                && cells.get().anyMatch(cell -> cell.contains(",") && isAmbiguous(cell)),
                points);
    }

    private static boolean shows(Supplier<Stream<String>> cells, char mark) {
        return cells.get()
                .anyMatch(cell -> cell.indexOf(mark) >= 0
                        && !isAmbiguous(cell)
                        && Decimals.parse(cell.replace(mark, '.')).isPresent()
                        && (mark == '.' || cell.indexOf('.') < 0));
    }

    static boolean isAmbiguous(String cell) {
        return EITHER_WAY.matcher(cell).matches();
    }

    Optional<Double> parse(String cell) {
        Optional<Double> plain = commas ? Optional.empty() : Decimals.parse(cell);
        if (plain.isPresent()) {
            return plain;
        }
        String text = cell.replace('\u2212', '-');
        if (isAmbiguous(text)) {
            return Decimals.parse(text.replace(',', '.'))
                    .filter(any -> text.contains(",") ? commas && !points : points || !commas);
        }
        Matcher grouped = GROUPED.matcher(text);
        return Decimals.parse(
                grouped.matches()
                        ? grouped.group(1).replace(grouped.group(2), "") + "."
                                + Objects.requireNonNullElse(grouped.group(3), "")
                        : text.replace(',', '.').replaceFirst("[dD]", "e"));
    }
}
