package org.sonde.study.table;

import java.io.IOException;
import java.io.PushbackInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.sonde.numerics.Points;
import org.sonde.numerics.dense.Lists;
import org.sonde.options.BadInputException;
import org.sonde.options.Diagnostic;
import org.sonde.options.FileErrors;
import org.sonde.options.Place;
import org.sonde.study.text.TextFiles;

/**
 * A table of text or a workbook, as people save one. Columns are found by name, and those that nobody asks for are
 * ignored. A cell is what a spreadsheet shows, with all its digits, or it is refused when its value is asked for.
 *
 * @param header the known columns that it has
 * @param otherColumns the names of the columns that nobody asked for
 * @param warnings what was left out or assumed
 */
public record Table(
        List<String> header, List<String> otherColumns, Place place, List<Row> rows, List<Diagnostic> warnings) {
    private static final int MOST_LISTED = 10;
    private static final ThreadLocal<Consumer<Table>> WATCHER = ThreadLocal.withInitial(() -> table -> {});

    /** Reads a table. {@code namedAt} is where the user named it. */
    public static Table read(Path file, Place namedAt, TableKind kind) {
        Table table = parse(file, namedAt, kind);
        WATCHER.get().accept(table);
        return table;
    }

    /**
     * The tables that some work reads on this thread, for a preview of just what it sees. Its refusals are added to
     * {@code mistakes}.
     */
    public static List<Table> readBy(Runnable work, Consumer<Diagnostic> mistakes) {
        List<Table> tables = new ArrayList<>();
        WATCHER.set(tables::add);
        try {
            work.run();
        } catch (BadInputException refusal) {
            refusal.diagnostics().forEach(mistakes);
        } finally {
            WATCHER.remove();
        }
        return tables;
    }

    private static Table parse(Path file, Place namedAt, TableKind kind) {
        try (PushbackInputStream stream = new PushbackInputStream(Files.newInputStream(file), 4)) {
            byte[] start = stream.readNBytes(4);
            stream.unread(start);
            return switch (HexFormat.of().formatHex(start)) {
                case "504b0304" -> new WorkbookRows(file, kind).read();
                case "d0cf11e0" ->
                    throw Place.of(file)
                            .refuse(
                                    "The " + kind.role() + " is an old .xls workbook, or has a password.",
                                    "Save it as .xlsx with no password, or as CSV.");
                default -> new TextRows(file, kind, TextFiles.open(stream, file, kind.role())).read();
            };
        } catch (IOException error) {
            throw FileErrors.unreadable(kind.role(), file, namedAt, error);
        }
    }

    /** Rows that a program gives, by the names of their columns. Their place is {@code name}, and they count from 1. */
    public static Table of(String name, TableKind kind, List<Map<String, String>> given) {
        List<Column> known = kind.known();
        List<String> names = Lists.map(known, Column::name);
        Row.Layout layout = new Row.Layout(
                Path.of(name),
                names,
                Lists.of(
                        known.size(),
                        k -> new FoundColumn(known.get(k), k, known.get(k).unit(), "")),
                CellNumbers.STORED);
        List<Row> rows = Lists.of(
                given.size(),
                i -> new Row(
                        layout,
                        new Row.Packed(
                                Row.Packed.join(Lists.map(
                                        names, column -> Cell.typed(given.get(i).getOrDefault(column, "")))),
                                i + 1,
                                new RowName("", ""),
                                false,
                                false)));
        return new Table(names, List.of(), Place.of(layout.file()), rows, List.of());
    }

    /** One warning for all the rows that are left out for a reason, such as "hidden"; none if there are none. */
    public static Optional<Diagnostic> leftOut(List<Place> rows, String reason, String fix) {
        String listed = rows.stream()
                .limit(MOST_LISTED)
                .map(row -> Integer.toString(row.line()))
                .collect(Collectors.joining(", "));
        String which = rows.size() == 1
                ? "Row " + listed + " is"
                : "Rows " + listed + (rows.size() > MOST_LISTED ? " and " + (rows.size() - MOST_LISTED) + " more" : "")
                        + " are";
        return rows.stream().findFirst().map(first -> new Diagnostic(first, which + " left out: " + reason + ".", fix));
    }

    /** The rows that have a value in one of some columns. Columns may differ in length, so only gaps get a warning. */
    public List<Row> rowsWith(List<String> columns, Consumer<Diagnostic> gaps) {
        Map<Boolean, List<Row>> byEmpty = rows.stream()
                .collect(Collectors.partitioningBy(row -> columns.stream().allMatch(row::isEmpty)));
        List<Row> filled = byEmpty.getOrDefault(false, List.of());
        gaps(byEmpty.getOrDefault(true, List.of()).stream().map(Row::place).toList(), filled, columns)
                .ifPresent(gaps);
        return filled;
    }

    /** A warning for the rows with no value in some columns. Notes may stand under the last row that has one. */
    static Optional<Diagnostic> gaps(List<Place> empty, List<Row> filled, List<String> columns) {
        int last = filled.isEmpty() ? 0 : filled.get(filled.size() - 1).place().line();
        return leftOut(
                empty.stream().filter(place -> place.line() < last).toList(),
                columns.size() == 1 ? "no value of '" + columns.get(0) + "'" : "no value that is used",
                "Fill in any value that is missing.");
    }

    /** The rows as points, with a function for each coordinate. There must be at least one. */
    public Points points(List<ToDoubleFunction<Row>> columns) {
        if (rows.isEmpty()) {
            throw place.refuse("There are no rows under the header.", "Add one row for each point.");
        }
        double[][] values = new double[columns.size()][rows.size()];
        for (int i = 0; i < rows.size(); i++) {
            for (int j = 0; j < values.length; j++) {
                values[j][i] = columns.get(j).applyAsDouble(rows.get(i));
            }
        }
        return Points.ofColumns(values);
    }
}
