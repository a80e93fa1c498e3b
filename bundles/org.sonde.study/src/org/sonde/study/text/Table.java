package org.sonde.study.text;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.sonde.numerics.Points;
import org.sonde.options.Decimals;
import org.sonde.options.Place;
import org.sonde.options.Spelling;

/** A CSV file with a header. Columns are found by name, and those that nobody asks for are ignored. */
public final class Table {
    private final List<String> header;
    private final Place headerPlace;
    private final List<Row> rows = new ArrayList<>();

    private Table(List<String> header, Place headerPlace) {
        this.header = header;
        this.headerPlace = headerPlace;
    }

    /** One line of values. */
    public final class Row {
        private final List<String> cells;
        private final Place place;

        private Row(List<String> cells, Place place) {
            this.cells = cells;
            this.place = place;
        }

        public Place place() {
            return place;
        }

        /** The text in a column; empty if the table has no such column. */
        public String text(String column) {
            int index = header.indexOf(column);
            return index < 0 || index >= cells.size() ? "" : cells.get(index);
        }

        public double number(String column) {
            String text = text(column);
            return Decimals.parse(text)
                    .orElseThrow(() -> place.refuse(
                            "The value of '" + column + "' is "
                                    + (text.isEmpty() ? "missing." : "'" + text + "', which is not a finite number."),
                            "Write a number with a decimal point, such as 1.5e3, or remove the row."));
        }

        public double[] numbers(List<String> columns) {
            return columns.stream().mapToDouble(this::number).toArray();
        }
    }

    /**
     * Reads a table that must have certain columns. Empty rows are skipped.
     *
     * @param role what the file is for, for messages
     * @param namedAt where the user named it
     */
    public static Table read(Path file, String role, Place namedAt, List<String> columns) {
        Table table = null;
        int line = 1;
        try (CSVParser parser = CSVParser.parse(
                TextFiles.read(file, role, namedAt),
                CSVFormat.DEFAULT
                        .builder()
                        .setIgnoreEmptyLines(false)
                        .setIgnoreSurroundingSpaces(true)
                        .setTrim(true)
                        .get())) {
            for (CSVRecord record : parser) {
                List<String> cells = record.toList();
                if (cells.stream().anyMatch(cell -> !cell.isEmpty())) {
                    if (table == null) {
                        table = new Table(cells, new Place(file, line));
                        table.require(columns);
                    } else {
                        table.add(cells, new Place(file, line));
                    }
                }
                line = (int) parser.getCurrentLineNumber() + 1;
            }
        } catch (IOException | UncheckedIOException malformed) {
            throw new Place(file, line)
                    .refuse(
                            "A quotation mark in this row is not closed, or has text after it.",
                            "Remove it, or double it inside a quoted cell.");
        }
        if (table == null) {
            throw new Place(file, 1)
                    .refuse("The " + role + " is empty.", "Start it with the header " + String.join(",", columns));
        }
        return table;
    }

    private void require(List<String> columns) {
        for (String column : columns) {
            if (!header.contains(column)) {
                String mend = Spelling.nearest(
                                column,
                                header.stream()
                                        .filter(other -> !columns.contains(other))
                                        .toList())
                        .map(near -> "Rename the column '" + near + "', if that is the one.")
                        .orElse("The first row must name the columns, separated by commas: "
                                + String.join(",", columns));
                throw headerPlace.refuse("There is no column '" + column + "'.", mend);
            }
            if (header.indexOf(column) != header.lastIndexOf(column)) {
                throw headerPlace.refuse("There are two columns '" + column + "'.", "Remove or rename one.");
            }
        }
    }

    private void add(List<String> cells, Place place) {
        if (cells.stream().skip(header.size()).anyMatch(cell -> !cell.isEmpty())) {
            throw place.refuse(
                    "The row has " + cells.size() + " cells, and the header " + header.size() + ".",
                    "Separate cells by commas, and write numbers with a decimal point.");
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
            throw headerPlace.refuse("There are no rows under the header.", "Add one row a point.");
        }
        return Points.of(
                columns.size(), rows.stream().map(row -> row.numbers(columns)).toList());
    }
}
