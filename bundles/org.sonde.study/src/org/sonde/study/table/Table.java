package org.sonde.study.table;

import java.io.IOException;
import java.io.PushbackInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.sonde.numerics.Points;
import org.sonde.options.Diagnostic;
import org.sonde.options.FileErrors;
import org.sonde.options.Place;
import org.sonde.solver.RunFailedException;
import org.sonde.study.text.TextFiles;

/** A table of text or a workbook, as people save one. Columns are found by name, and those that nobody asks for are ignored. */
public final class Table {
    private final List<String> header;
    private final List<String> others;
    private final Place headerPlace;
    private final List<Cells> rows;
    private final CellNumbers numbers;
    private final List<Diagnostic> warnings;

    /**
     * The known cells of a row.
     *
     * @param joined with a NUL between them, which no text file holds. A million rows of separate strings would fill the memory
     * @param label a word such as Total in any of its cells; empty if it has none
     */
    record Cells(String joined, int line, String label) {}

    Table(
            List<String> header,
            List<String> others,
            Place headerPlace,
            List<Cells> rows,
            CellNumbers numbers,
            List<Diagnostic> warnings) {
        this.header = header;
        this.others = others;
        this.headerPlace = headerPlace;
        this.rows = rows;
        this.numbers = numbers;
        this.warnings = warnings;
    }

    /** One line of values. */
    public final class Row {
        private final Cells cells;

        private Row(Cells cells) {
            this.cells = cells;
        }

        public Place place() {
            return new Place(headerPlace.file(), cells.line);
        }

        String label() {
            return cells.label;
        }

        /** The text in a column; empty if the table has no such column. */
        public String text(String column) {
            int index = header.indexOf(column);
            int start = 0;
            for (int k = 0; k < index; k++) {
                start = cells.joined.indexOf('\0', start) + 1;
            }
            int end = cells.joined.indexOf('\0', start);
            return index < 0 ? "" : cells.joined.substring(start, end < 0 ? cells.joined.length() : end);
        }

        Optional<Double> value(String column) {
            return numbers.parse(text(column));
        }

        public double number(String column) {
            return number(column, "Write a number such as 1.5e3, or remove the row.");
        }

        /** {@code fix} is the advice if the cell has no number. */
        public double number(String column, String fix) {
            String text = text(column);
            return numbers.parse(text)
                    .orElseThrow(() -> CellNumbers.isAmbiguous(text)
                            ? place().refuse(
                                            "The value of '" + column + "' is '" + text
                                                    + "', whose separator may be a decimal one or may group thousands.",
                                            "Write the table's numbers with decimal points, and no other mark.")
                            : place().refuse(
                                            "The value of '" + column + "' is "
                                                    + (text.isEmpty()
                                                            ? "missing."
                                                            : RunFailedException.quote(text)
                                                                    + ", which is not a finite number."),
                                            fix));
        }
    }

    /** Reads a table. {@code namedAt} is where the user named it. */
    public static Table read(Path file, Place namedAt, TableKind kind) {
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

    /** With only some rows, and with more warnings. */
    Table with(List<Row> kept, List<Diagnostic> more) {
        return new Table(
                header,
                others,
                headerPlace,
                kept.stream().map(row -> row.cells).toList(),
                numbers,
                Stream.concat(warnings.stream(), more.stream()).toList());
    }

    /** The known columns that it has. */
    public List<String> header() {
        return header;
    }

    /** The names of the columns that nobody asked for. */
    public List<String> otherColumns() {
        return others;
    }

    public List<Row> rows() {
        return rows.stream().map(Row::new).toList();
    }

    /** What was left out or assumed. */
    public List<Diagnostic> warnings() {
        return warnings;
    }

    /** The rows as points, with a function for each coordinate. There must be at least one. */
    public Points points(List<ToDoubleFunction<Row>> columns) {
        if (rows.isEmpty()) {
            throw headerPlace.refuse("There are no rows under the header.", "Add one row for each point.");
        }
        double[][] values = new double[columns.size()][rows.size()];
        for (int i = 0; i < rows.size(); i++) {
            Row row = new Row(rows.get(i));
            for (int j = 0; j < values.length; j++) {
                values[j][i] = columns.get(j).applyAsDouble(row);
            }
        }
        return Points.ofColumns(values);
    }
}
