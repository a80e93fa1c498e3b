package org.sonde.study.table;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.sonde.options.BadInputException;
import org.sonde.options.Place;

/** Reads the rows of an .xlsx workbook, from the first visible sheet that has the required columns. A formula gives its saved value. */
final class WorkbookRows {
    private final Path file;
    private final TableKind kind;

    private record Candidate(Sheet sheet, Header header) {}

    WorkbookRows(Path file, TableKind kind) {
        this.file = file;
        this.kind = kind;
    }

    Table read() {
        try (ReadableWorkbook workbook = new ReadableWorkbook(file.toFile(), new ReadingOptions(false, true))) {
            List<Candidate> candidates = new ArrayList<>();
            for (Sheet sheet : workbook.getSheets()
                    .filter(each -> each.getVisibility() == SheetVisibility.VISIBLE)
                    .toList()) {
                header(sheet).ifPresent(header -> candidates.add(new Candidate(sheet, header)));
            }
            candidates.sort(Comparator.comparingLong(candidate -> -candidate.header.count(kind.sought())));
            if (candidates.isEmpty()) {
                throw Place.of(file)
                        .refuse(
                                "The " + kind.role() + " is empty.",
                                "Start a sheet with the columns " + String.join(", ", kind.requiredNames()) + ".");
            }
            return read(candidates.get(0), candidates.subList(1, candidates.size()));
        } catch (BadInputException refusal) {
            throw refusal;
        } catch (IOException | RuntimeException damaged) {
            // The library reports a damaged or foreign archive by many kinds of exception.
            throw Place.of(file)
                    .refuse(
                            "The " + kind.role() + " is an archive, but cannot be read as an .xlsx workbook.",
                            "Save it again as .xlsx, or as CSV.");
        }
    }

    private Table read(Candidate chosen, List<Candidate> others) throws IOException {
        chosen.header.check(kind, file, true);
        TableBuilder table = new TableBuilder(file, kind, chosen.header);
        others.stream()
                .filter(other -> other.header.count(kind.sought()) == chosen.header.count(kind.sought()))
                .findFirst()
                .ifPresent(other -> table.warn(
                        Place.of(file),
                        "The sheet '" + chosen.sheet.getName() + "' is read, and not '" + other.sheet.getName()
                                + "', which has the same columns.",
                        "Put all rows on the first of them."));
        try (Stream<Row> rows = chosen.sheet.openStream()) {
            rows.filter(row -> row.getRowNum() > chosen.header.line()).forEachOrdered(row -> {
                // Notes beside a table are usual in a sheet, and shift no cell.
                List<String> cells = cells(row);
                table.add(
                        cells.subList(
                                0, Math.min(cells.size(), chosen.header.names().size())),
                        row.getRowNum());
            });
        }
        return table.build(table.evidence().withoutHint());
    }

    private Optional<Header> header(Sheet sheet) throws IOException {
        List<Column> known = kind.known();
        Optional<Header> best = Optional.empty();
        try (Stream<Row> rows = sheet.openStream()) {
            for (Iterator<Row> each = rows.limit(Header.MOST_LINES_ABOVE + 1).iterator(); each.hasNext(); ) {
                Row row = each.next();
                Header header = Header.of(row.getRowNum(), cells(row), known);
                if (header.hasText()
                        && best.filter(other -> other.count(known) >= header.count(known))
                                .isEmpty()) {
                    best = Optional.of(header);
                }
                if (header.count(kind.sought()) == kind.sought().size()) {
                    break;
                }
            }
        }
        return best;
    }

    private static List<String> cells(Row row) {
        return IntStream.range(0, row.getCellCount())
                .mapToObj(k -> row.getOptionalCell(k).map(WorkbookRows::text).orElse(""))
                .toList();
    }

    private static String text(Cell cell) {
        if (cell.getValue() instanceof BigDecimal number && number.scale() > 0) {
            // With no mark, so that only the numbers that are stored as text show what a point or a comma means.
            return number.unscaledValue() + "e-" + number.scale();
        }
        return TableBuilder.bare(
                cell.getValue() instanceof String text ? text : Objects.requireNonNullElse(cell.getRawValue(), ""));
    }
}
