package org.sonde.study.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.BiPredicate;
import org.sonde.options.Place;
import org.sonde.options.text.Spelling;

/**
 * A row that may name a table's columns.
 *
 * @param line counted from 1
 * @param cells as they are written
 * @param names as the study has them, for the cells that name one of its columns
 */
record Header(int line, List<String> cells, List<String> names) {
    /** Titles may stand above the header, on at most so many lines. */
    static final int MOST_LINES_ABOVE = 10_000;

    static Header of(int line, List<String> written, List<Column> known) {
        List<String> cells = new ArrayList<>(written);
        List<String> wanted = known.stream().map(Column::name).toList();
        // Dakota marks its header with %, and numpy with #.
        if (!cells.isEmpty() && !wanted.contains(cells.get(0)) && cells.get(0).matches("[%#].*")) {
            cells.set(0, cells.get(0).substring(1).strip());
            if (cells.get(0).isEmpty()) {
                cells.remove(0);
            }
        }
        List<String> names = new ArrayList<>(cells);
        Set<String> exact = new HashSet<>(cells);
        List<String> missing =
                wanted.stream().filter(name -> !exact.contains(name)).toList();
        names.replaceAll(name ->
                wanted.contains(name) ? name : Spelling.inAnyCase(name, missing).orElse(name));
        List<BiPredicate<Column, String>> ways = List.of(
                (column, cell) ->
                        column.formerName().filter(cell::equalsIgnoreCase).isPresent(),
                (column, cell) -> cell.startsWith(column.name())
                        && column.unitIn(cell)
                                .filter(unit -> column.hasUnit(unit, false))
                                .isPresent(),
                (column, cell) -> column.unitIn(cell).isPresent());
        for (BiPredicate<Column, String> way : ways) {
            for (Column column : known) {
                if (!names.contains(column.name())) {
                    names.replaceAll(name -> !wanted.contains(name) && way.test(column, name) ? column.name() : name);
                }
            }
        }
        return new Header(line, cells, names);
    }

    /** How many of the columns it names. */
    long count(List<Column> columns) {
        return columns.stream()
                .map(Column::name)
                .filter(Set.copyOf(names)::contains)
                .count();
    }

    boolean hasText() {
        return cells.stream().anyMatch(cell -> cell.chars().anyMatch(Character::isLetterOrDigit));
    }

    /** Refuses a header that lacks a required column, has a column twice, or gives one another unit than the study does. */
    void check(TableKind kind, Path file, boolean searchedAll) {
        Place place = new Place(file, line);
        for (Column column : kind.known()) {
            int index = names.indexOf(column.name());
            if (index < 0 && kind.required().contains(column)) {
                List<String> others = names.stream()
                        .filter(other -> kind.known().stream().map(Column::name).noneMatch(other::equals))
                        .toList();
                throw place.refuse(
                        "There is no column '" + column.name() + "'.",
                        Spelling.nearest(column.name(), others)
                                .map(near -> "Rename the column '" + near + "', if that is the one.")
                                .orElse("A row "
                                        + (searchedAll
                                                ? "at the top"
                                                : "within the first " + MOST_LINES_ABOVE + " lines")
                                        + " must name the columns: " + String.join(",", kind.requiredNames())));
            }
            if (index != names.lastIndexOf(column.name())) {
                throw place.refuse("There are two columns '" + column.name() + "'.", "Remove or rename one.");
            }
            if (index >= 0 && !cells.get(index).equalsIgnoreCase(column.name())) {
                column.unitIn(cells.get(index))
                        .ifPresent(unit -> column.requireUnit(unit, hasOtherCase(column), place));
            }
        }
    }

    /** Whether the column's name is written in another letter case, which suggests that its unit is too. */
    boolean hasOtherCase(Column column) {
        String cell = cells.get(names.indexOf(column.name()));
        return !cell.startsWith(column.name())
                && cell.regionMatches(true, 0, column.name(), 0, column.name().length())
                && (cell.equals(cell.toUpperCase(Locale.ROOT)) || cell.equals(cell.toLowerCase(Locale.ROOT)));
    }
}
