package org.sonde.study.table;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.sonde.options.Place;

/** One line of values of a {@link Table}. */
public final class Row {
    private static final Cell.Kind[] KINDS = Cell.Kind.values();
    private static final String FIX = "Write a number such as 1.5e3, or remove the row.";

    private final Layout layout;
    private final Packed packed;

    /** What all the rows of a table share. */
    record Layout(Path file, List<String> names, List<FoundColumn> columns, CellNumbers numbers) {}

    /**
     * The cells of the known columns, in one string: a million rows of separate cells would fill the memory.
     *
     * @param cells each as its kind, its text and a NUL, which no table holds
     * @param afterGap whether an empty row is above it
     */
    record Packed(String cells, int line, RowName name, boolean afterGap, boolean aggregate) {
        static String join(List<Cell> cells) {
            StringBuilder joined = new StringBuilder(24 * cells.size());
            for (Cell cell : cells) {
                joined.append((char) ('a' + cell.kind().ordinal()))
                        .append(cell.text())
                        .append('\0');
            }
            return joined.toString();
        }
    }

    Row(Layout layout, Packed packed) {
        this.layout = layout;
        this.packed = packed;
    }

    public Place place() {
        return new Place(layout.file, packed.line);
    }

    /** The name of the row's sheet; empty in a table of text. */
    public String sheet() {
        return layout.columns.get(0).sheet();
    }

    /** The unit of a column: the study's, or else the table's. */
    String unit(int index) {
        return layout.columns.get(index).unit();
    }

    RowName name() {
        return packed.name;
    }

    boolean isAfterGap() {
        return packed.afterGap;
    }

    /** Whether a formula in it sums up its own column. */
    boolean isAggregate() {
        return packed.aggregate;
    }

    Cell cell(int index) {
        int start = 0;
        for (int k = 0; k < index; k++) {
            start = packed.cells.indexOf('\0', start) + 1;
        }
        return new Cell(
                KINDS[packed.cells.charAt(start) - 'a'],
                packed.cells.substring(start + 1, packed.cells.indexOf('\0', start)));
    }

    /** NaN if the cell has no number. */
    double value(int index) {
        Optional<Reading> reading = layout.columns.get(index).find(cell(index), layout.numbers);
        return reading.isPresent() && reading.get().side() == Reading.Side.AT
                ? reading.get().value()
                : Double.NaN;
    }

    /** Whether a column has nothing in this row, or the table has no such column. */
    public boolean isEmpty(String column) {
        int index = layout.names.indexOf(column);
        return index < 0 || cell(index).text().isEmpty();
    }

    /** The text in a column; empty if the table has no such column. A cell that shows no text of its own is refused. */
    public String text(String column) {
        int index = layout.names.indexOf(column);
        Cell cell = index < 0 ? Cell.EMPTY : cell(index);
        if (cell.kind() != Cell.Kind.TYPED && !cell.isStored()) {
            throw layout.columns.get(index).whyNoNumber(cell, place(), FIX);
        }
        return FoundColumn.shown(cell);
    }

    /** The number or the bound in a column. {@code fix} is the advice if the cell is empty or has words. */
    public Reading reading(String column, String fix) {
        int index = layout.names.indexOf(column);
        if (index < 0) {
            throw place().refuse("The value of '" + column + "' is missing.", fix);
        }
        return layout.columns.get(index).read(cell(index), layout.numbers, place(), fix);
    }

    public double number(String column) {
        return number(column, FIX);
    }

    /** As {@link #reading}, but a bound is refused. */
    public double number(String column, String fix) {
        Reading reading = reading(column, fix);
        if (reading.side() != Reading.Side.AT) {
            int index = layout.names.indexOf(column);
            throw layout.columns
                    .get(index)
                    .refuse(
                            place(),
                            FoundColumn.quote(cell(index)) + ", which is only a bound.",
                            "Give the value itself. Leaving the row out, or writing the bound as a value, biases the"
                                    + " answer.");
        }
        return reading.value();
    }
}
