package org.sonde.study.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sonde.options.Diagnostic;
import org.sonde.options.Place;
import org.sonde.options.text.Decimals;

/** Collects the rows under a header. Empty rows, comments, repeats of the header and a row of units are left out. */
final class TableBuilder {
    private static final Pattern UNIT =
            Pattern.compile("(?i)(?![-+]?(?:nan|inf|fail))(?:1|1/.+|-+|(?![-+]?\\.?\\d)[^#]+)");

    private final Path file;
    private final TableKind kind;
    private final Header header;
    private final List<Column> columns;
    private final int[] indices;
    private final CellNumbers.Evidence evidence = new CellNumbers.Evidence();
    private final List<Table.Cells> rows = new ArrayList<>();
    private final List<Diagnostic> warnings = new ArrayList<>();
    private boolean hasUnits;

    TableBuilder(Path file, TableKind kind, Header header) {
        this.file = file;
        this.kind = kind;
        this.header = header;
        columns = kind.known().stream()
                .filter(column -> header.names().contains(column.name()))
                .toList();
        indices = columns.stream()
                .mapToInt(column -> header.names().indexOf(column.name()))
                .toArray();
    }

    /** A cell without surrounding blanks, and without the apostrophe that escapes a formula in a spreadsheet. */
    static String bare(String cell) {
        String text = cell.replace('\u00a0', ' ').strip();
        return text.length() > 1 && text.charAt(0) == '\'' && "=+-@".indexOf(text.charAt(1)) >= 0
                ? text.substring(1)
                : text;
    }

    void warn(Place place, String cause, String fix) {
        warnings.add(new Diagnostic(place, cause, fix));
    }

    CellNumbers.Evidence evidence() {
        return evidence;
    }

    void add(List<String> cells, int line) {
        if (cells.stream().allMatch(String::isEmpty)
                || cells.equals(header.cells())
                || cells.equals(header.names())
                || isComment(cells)) {
            return;
        }
        if (cells.size() > header.names().size()
                && cells.stream().skip(header.names().size()).anyMatch(cell -> !cell.isEmpty())) {
            throw new Place(file, line)
                    .refuse(
                            "The row has " + cells.size() + " cells, and the header "
                                    + header.names().size() + ".",
                            "Where commas separate the cells, write numbers with a decimal point.");
        }
        List<String> known = new ArrayList<>(indices.length);
        for (int index : indices) {
            known.add(index < cells.size() ? cells.get(index) : "");
        }
        if (rows.isEmpty() && !hasUnits && takeUnits(known, new Place(file, line))) {
            return;
        }
        if (rows.size() == kind.mostRows()) {
            throw new Place(file, line)
                    .refuse(
                            "This is row " + (kind.mostRows() + 1) + " of the table, and a study takes at most "
                                    + kind.mostRows() + " runs.",
                            "Keep those that matter most.");
        }
        addValues(cells, known, line);
    }

    private void addValues(List<String> cells, List<String> known, int line) {
        for (int k = 0; k < known.size(); k++) {
            if (columns.get(k).choices().isEmpty()) {
                evidence.add(k, known.get(k));
            }
        }
        String label = SummaryRows.labelIn(cells);
        rows.add(new Table.Cells(
                String.join("\0", known),
                line,
                !label.isEmpty() && columns.stream().anyMatch(column -> column.hasChoice(label)) ? "" : label));
    }

    private static boolean isComment(List<String> cells) {
        return cells.get(0).startsWith("#")
                && cells.stream().skip(1).noneMatch(cell -> Decimals.parse(cell).isPresent())
                && !cells.get(0).matches("#[A-Z#].*");
    }

    /** Returns whether the row is one of units. Those must be the study's. */
    private boolean takeUnits(List<String> cells, Place place) {
        if (cells.stream().allMatch(cell -> cell.matches("1?"))
                || IntStream.range(0, cells.size())
                        .anyMatch(k -> !columns.get(k).choices().isEmpty()
                                && !cells.get(k).matches("[-\\[\\]()]*")
                                && !cells.get(k).equals(columns.get(k).unit()))
                || !cells.stream()
                        .allMatch(cell -> cell.isEmpty() || UNIT.matcher(cell).matches())
                || cells.contains("1")
                        && IntStream.range(0, cells.size())
                                .noneMatch(k -> !cells.get(k).equals("1")
                                        && cells.get(k).equals(columns.get(k).unit()))) {
            return false;
        }
        for (int k = 0; k < cells.size(); k++) {
            columns.get(k)
                    .requireUnit(
                            cells.get(k).matches("--+") ? "" : cells.get(k),
                            header.hasOtherCase(columns.get(k)),
                            place);
        }
        if (columns.stream().allMatch(column -> column.unit().isEmpty())
                && !cells.stream().allMatch(cell -> cell.matches("-*"))) {
            warn(
                    place,
                    "This row has no number, and is taken as a row of units.",
                    "Give the study's inputs and outputs their 'unit', and Sonde checks that they agree.");
        }
        hasUnits = true;
        return true;
    }

    Table build(CellNumbers numbers) {
        if (evidence.hasAmbiguous() && !evidence.showsGrouping()) {
            rows.stream()
                    .flatMap(row -> Stream.of(row.joined().split("\0"))
                            .filter(numbers::takesAsGrouped)
                            .map(cell -> new Diagnostic(
                                    new Place(file, row.line()),
                                    "'" + cell + "' is read as " + cell.replaceFirst("[.,]", "")
                                            + ", since the table's other numbers have the other decimal mark.",
                                    "If that is wrong, write all the numbers with a decimal point.")))
                    .findFirst()
                    .ifPresent(warnings::add);
        }
        Table all = new Table(
                columns.stream().map(Column::name).toList(),
                header.names().stream()
                        .filter(name -> columns.stream().map(Column::name).noneMatch(name::equals))
                        .toList(),
                new Place(file, Math.max(1, header.line())),
                rows,
                numbers,
                warnings);
        return new SummaryRows(all).removed();
    }
}
