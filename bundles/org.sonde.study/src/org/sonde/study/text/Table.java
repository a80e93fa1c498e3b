package org.sonde.study.text;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.sonde.numerics.Points;
import org.sonde.options.Place;
import org.sonde.options.text.Decimals;
import org.sonde.options.text.Spelling;
import org.sonde.solver.RunFailedException;

/** A table of text, as people save one. Columns are found by name, and those that nobody asks for are ignored. */
public final class Table {
    private final List<String> header;
    private final Place headerPlace;
    private final List<Row> rows = new ArrayList<>();
    private CellNumbers numbers = new CellNumbers(false, true);

    private Table(List<String> header, Place headerPlace) {
        this.header = header;
        this.headerPlace = headerPlace;
    }

    /** One line of values. */
    public final class Row {
        /** Each cell, followed by a NUL, which no text file holds. A million rows of separate strings would fill the memory. */
        private final String cells;

        private final Place place;

        private Row(List<String> cells, Place place) {
            this.cells = String.join("\0", cells) + "\0";
            this.place = place;
        }

        public Place place() {
            return place;
        }

        /** The text in a column; empty if the table has no such column. */
        public String text(String column) {
            int index = header.indexOf(column);
            int start = 0;
            for (int k = 0; k < index && start < cells.length(); k++) {
                start = cells.indexOf('\0', start) + 1;
            }
            return index < 0 || start == cells.length() ? "" : cells.substring(start, cells.indexOf('\0', start));
        }

        public double number(String column) {
            String text = text(column);
            return numbers.parse(text)
                    .orElseThrow(() -> CellNumbers.isAmbiguous(text)
                            ? place.refuse(
                                    "The value of '" + column + "' is '" + text
                                            + "', whose separator may be a decimal one or may group thousands.",
                                    "Write the table's numbers with decimal points, and no other mark.")
                            : place.refuse(
                                    "The value of '" + column + "' is "
                                            + (text.isEmpty()
                                                    ? "missing."
                                                    : RunFailedException.quote(text)
                                                            + ", which is not a finite number."),
                                    "Write a number such as 1.5e3, or remove the row."));
        }

        public double[] numbers(List<String> columns) {
            return columns.stream().mapToDouble(this::number).toArray();
        }
    }

    /**
     * Reads a table that must have certain columns. Empty rows, comments and repeats of the header are skipped.
     *
     * @param role what the file is for, for messages
     * @param namedAt where the user named it
     */
    public static Table read(Path file, String role, Place namedAt, List<String> columns, List<String> optional) {
        String text = TextFiles.read(file, role, namedAt);
        List<String> known =
                Stream.concat(columns.stream(), optional.stream()).distinct().toList();
        Header header = Header.find(text, known)
                .orElseThrow(() -> new Place(file, 1)
                        .refuse("The " + role + " is empty.", "Start it with the header " + String.join(",", columns)));
        Table table = new Table(header.names(), new Place(file, header.line()));
        table.require(Stream.concat(columns.stream(), optional.stream().filter(header.names()::contains))
                .toList());
        int line = header.line() + 1;
        try (CSVParser parser = Header.parser(text, header.line(), header.separator())) {
            for (CSVRecord record : parser) {
                table.add(Header.cells(record), new Place(file, line));
                line = header.line() + (int) parser.getCurrentLineNumber() + 1;
            }
        } catch (IOException | UncheckedIOException malformed) {
            throw new Place(file, line)
                    .refuse(
                            "A quotation mark in this row is not closed, or has text after it.",
                            "Remove it, or double it inside a quoted cell.");
        }
        table.numbers = CellNumbers.of(
                () -> table.rows.stream().flatMap(row -> known.stream().map(row::text)), header.separator());
        return table;
    }

    private void require(List<String> columns) {
        for (String column : columns) {
            if (!header.contains(column)) {
                String fix = Spelling.nearest(
                                column,
                                header.stream()
                                        .filter(other -> !columns.contains(other))
                                        .toList())
                        .map(near -> "Rename the column '" + near + "', if that is the one.")
                        .orElse("A row at the top must name the columns: " + String.join(",", columns));
                throw headerPlace.refuse("There is no column '" + column + "'.", fix);
            }
            if (header.indexOf(column) != header.lastIndexOf(column)) {
                throw headerPlace.refuse("There are two columns '" + column + "'.", "Remove or rename one.");
            }
        }
    }

    private void add(List<String> cells, Place place) {
        if (cells.stream().allMatch(String::isEmpty)
                || cells.equals(header)
                || cells.get(0).startsWith("#")
                        && cells.stream()
                                .skip(1)
                                .noneMatch(cell -> Decimals.parse(cell).isPresent())
                        && !cells.get(0).matches("#[A-Z#].*")) {
            return;
        }
        if (cells.stream().skip(header.size()).anyMatch(cell -> !cell.isEmpty())) {
            throw place.refuse(
                    "The row has " + cells.size() + " cells, and the header " + header.size() + ".",
                    "Where commas separate the cells, write numbers with a decimal point.");
        }
        rows.add(new Row(cells, place));
    }

    public List<String> header() {
        return List.copyOf(header);
    }

    public List<Row> rows() {
        return Collections.unmodifiableList(rows);
    }

    /** The rows as points. There must be at least one. */
    public Points points(List<String> columns) {
        if (rows.isEmpty()) {
            throw headerPlace.refuse("There are no rows under the header.", "Add one row for each point.");
        }
        double[][] values = new double[columns.size()][rows.size()];
        for (int i = 0; i < rows.size(); i++) {
            for (int j = 0; j < values.length; j++) {
                values[j][i] = rows.get(i).number(columns.get(j));
            }
        }
        return Points.ofColumns(values);
    }
}
