package org.sonde.study.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.sonde.design.Output;
import org.sonde.numerics.dense.Lists;
import org.sonde.options.Diagnostic;
import org.sonde.options.Place;
import org.sonde.options.text.Decimals;

/**
 * A table as a study reads it.
 *
 * @param header first the number of the row, and then each column that is used, with its unit
 * @param rows the first of those that are used. A number is shown as it was read
 * @param notes sentences on the sheet, and on all that was left out or is wrong
 */
public record TablePreview(List<String> header, List<List<String>> rows, List<String> notes, boolean readable) {
    private static final int MOST_ROWS = 200;

    /** {@code reading} reads a study, or a part of one, that names the file. It gives its warnings to the consumer. */
    public static TablePreview of(Path file, Consumer<Consumer<Diagnostic>> reading) {
        Set<Diagnostic> remarks = new LinkedHashSet<>();
        List<Diagnostic> mistakes = new ArrayList<>();
        Predicate<Place> own = place -> place.file()
                .toAbsolutePath()
                .normalize()
                .equals(file.toAbsolutePath().normalize());
        Optional<Table> found = Table.readBy(() -> reading.accept(remarks::add), mistakes::add).stream()
                .filter(table -> own.test(table.place()) && !table.rows().isEmpty())
                .max(Comparator.comparingInt(table -> table.header().size()));
        found.ifPresent(table -> remarks.addAll(table.warnings()));
        mistakes.removeIf(mistake -> found.isPresent() && !own.test(mistake.place()));
        List<String> notes = Stream.concat(
                        mistakes.stream(), remarks.stream().filter(remark -> own.test(remark.place())))
                .map(each ->
                        (own.test(each.place()) && each.place().line() > 0
                                        ? "Row " + each.place().line() + ": "
                                        : "") + each.cause() + " " + each.mend())
                .toList();
        return found.map(table -> of(table, notes, mistakes.isEmpty()))
                .orElse(new TablePreview(List.of(), List.of(), notes, false));
    }

    private static TablePreview of(Table table, List<String> remarks, boolean readable) {
        Row first = table.rows().get(0);
        int columns = table.header().size();
        List<String> notes = new ArrayList<>(List.of((first.sheet().isEmpty() ? "" : "Sheet: " + first.sheet() + ". ")
                + "Rows that are read: " + table.rows().size() + "."));
        if (!table.otherColumns().isEmpty()) {
            notes.add("Columns that are not used: " + String.join(", ", table.otherColumns()) + ".");
        }
        notes.addAll(remarks);
        return new TablePreview(
                Lists.concat(
                        List.of("Row"),
                        Lists.of(columns, k -> Output.withUnit(table.header().get(k), first.unit(k)))),
                table.rows().stream()
                        .limit(MOST_ROWS)
                        .map(row -> Lists.concat(
                                List.of(Integer.toString(row.place().line())),
                                Lists.of(
                                        columns,
                                        k -> Double.isNaN(row.value(k))
                                                ? row.cell(k).text()
                                                : Decimals.exact(row.value(k)))))
                        .toList(),
                notes,
                readable);
    }
}
