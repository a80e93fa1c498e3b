package org.sonde.study.table;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.sonde.options.Place;

/** Reads the rows of a table that is text. Commas, semicolons, tabs, bars or blanks separate its cells. */
final class TextRows {
    private static final String SEPARATORS = ";,\t| ";
    private static final int LONGEST_HEADER = 1 << 20;

    /** The search for the header goes beyond these lines only while a required column is missing. */
    private static final int USUAL_LINES_ABOVE = 100;

    private static final Pattern BLANKS = Pattern.compile("\\s++");
    private static final Pattern NUMBER_OR_FAILURE =
            Pattern.compile("(?i)[-+]?(?:\\.?\\d[-+.\\de]*+|nan|inf(?:inity)?)");

    private final Path file;
    private final TableKind kind;
    private final BufferedReader reader;
    private final List<String> top = new ArrayList<>();

    /** A blank as the separator stands for any run of blanks, as in Dakota's tabular files. */
    private record Split(Header header, char separator, long named) {}

    TextRows(Path file, TableKind kind, Reader reader) {
        this.file = file;
        this.kind = kind;
        this.reader = new BufferedReader(reader, 1 << 16);
    }

    Table read() throws IOException {
        Split found = findHeader()
                .orElseThrow(() -> new Place(file, 1)
                        .refuse(
                                "The " + kind.role() + " is empty.",
                                "Start it with the header " + String.join(",", kind.requiredNames())));
        Optional<Header> assumed = kind.mayLackHeader() && found.named == 0 ? assumedHeader() : Optional.empty();
        Header header = assumed.orElse(found.header);
        char separator = assumed.isPresent() ? ' ' : found.separator;
        header.check(kind, file, top.size() <= Header.MOST_LINES_ABOVE);
        TableBuilder table = new TableBuilder(file, kind, header);
        if (assumed.isPresent()) {
            table.warn(
                    new Place(file, 1),
                    "The table has no header, so its columns are taken to be " + String.join(", ", header.names())
                            + ".",
                    "If that is wrong, add a first line that names them.");
        }
        int line = header.line() + 1;
        try (CSVParser parser = parser(new Rest(header.line(), separator), separator)) {
            for (CSVRecord record : parser) {
                table.add(cells(record), line);
                line = header.line() + (int) parser.getCurrentLineNumber() + 1;
            }
        } catch (UncheckedIOException failure) {
            if (!(failure.getCause() instanceof CSVException)) {
                throw Objects.requireNonNull(failure.getCause());
            }
            throw new Place(file, line)
                    .refuse(
                            "A quotation mark in this row is not closed, or has text after it.",
                            "Remove it, or double it inside a quoted cell.");
        }
        return table.build(table.evidence().numbers(separator == ';'));
    }

    /** The first line with the most of the known columns, and of the separators that give those, the one that gives most cells. */
    private Optional<Split> findHeader() throws IOException {
        Comparator<Split> likelier = Comparator.comparingLong(Split::named)
                .thenComparing(split -> split.separator != ' ')
                .thenComparingInt(split -> -split.header.line())
                .thenComparingInt(split -> split.header.names().size());
        List<Column> known = kind.known();
        Optional<Split> best = Optional.empty();
        for (String line = reader.readLine(); line != null; line = reader.readLine()) {
            top.add(line);
            String lower = line.toLowerCase(Locale.ROOT);
            boolean mayName = known.stream()
                    .anyMatch(column -> lower.contains(column.name().toLowerCase(Locale.ROOT))
                            || column.formerName()
                                    .filter(name -> lower.contains(name.toLowerCase(Locale.ROOT)))
                                    .isPresent());
            for (char separator : mayName
                            || top.size() <= USUAL_LINES_ABOVE
                                    && best.filter(split -> split.named > 0).isEmpty()
                    ? SEPARATORS.toCharArray()
                    : new char[0]) {
                Header header = Header.of(top.size(), cells(line, separator), known);
                Split split = new Split(header, separator, header.count(known));
                if (header.hasText()
                        && best.filter(other -> likelier.compare(other, split) >= 0)
                                .isEmpty()) {
                    best = Optional.of(split);
                }
            }
            boolean complete = best.filter(split -> split.header.count(kind.required())
                            == kind.required().size())
                    .isPresent();
            if (top.size() > (complete ? USUAL_LINES_ABOVE : Header.MOST_LINES_ABOVE)) {
                break;
            }
        }
        return best;
    }

    /** For a file of numbers alone. Dakota may put a counter before them, and the name of its interface. */
    private Optional<Header> assumedHeader() {
        List<List<String>> rows = top.stream()
                .filter(line -> !line.isBlank())
                .limit(3)
                .map(line -> cells(line, ' '))
                .toList();
        int extra = rows.get(0).size() - kind.required().size();
        boolean counted =
                IntStream.range(0, rows.size()).allMatch(k -> rows.get(k).indexOf(Integer.toString(k + 1)) == 0);
        if (extra < 0
                || extra > 2
                || extra > 0 && !counted
                || extra == 2 && NUMBER_OR_FAILURE.matcher(rows.get(0).get(1)).matches()
                || !rows.get(0).stream().skip(extra).allMatch(NUMBER_OR_FAILURE.asMatchPredicate())) {
            return Optional.empty();
        }
        List<String> names = Stream.concat(
                        Stream.of("eval_id", "interface").limit(extra), kind.requiredNames().stream())
                .toList();
        return Optional.of(new Header(0, names, names));
    }

    private static CSVParser parser(Reader text, char separator) throws IOException {
        return CSVParser.parse(
                text,
                CSVFormat.DEFAULT
                        .builder()
                        .setDelimiter(separator)
                        .setIgnoreEmptyLines(false)
                        .setIgnoreSurroundingSpaces(separator > ' ')
                        .get());
    }

    private static List<String> cells(CSVRecord row) {
        List<String> cells = Arrays.asList(row.values());
        cells.replaceAll(TableBuilder::bare);
        return cells;
    }

    /** The cells of what may be a header. Between blanks, a unit in brackets belongs to the name before it. */
    private static List<String> cells(String line, char separator) {
        String text = line.substring(0, Math.min(LONGEST_HEADER, line.length()));
        try (CSVParser parser = parser(
                new StringReader(separator == ' ' ? singleBlanks(text).replaceAll("(?<=[^%#]) (?=[\\[(])", "") : text),
                separator)) {
            return parser.stream().findFirst().map(TextRows::cells).orElse(List.of());
        } catch (IOException | UncheckedIOException malformed) {
            return List.of();
        }
    }

    private static String singleBlanks(String line) {
        return BLANKS.matcher(line.strip()).replaceAll(" ");
    }

    /** The text after some lines. */
    private final class Rest extends Reader {
        private final char separator;
        private int next;
        private String line = "";
        private int position;

        Rest(int skipped, char separator) {
            next = skipped;
            this.separator = separator;
        }

        @Override
        public int read(char[] target, int offset, int length) throws IOException {
            if (position == line.length()) {
                String raw = next < top.size() ? top.get(next++) : reader.readLine();
                if (raw == null) {
                    return -1;
                }
                line = (separator == ' ' ? singleBlanks(raw) : raw) + "\n";
                position = 0;
            }
            int count = Math.min(length, line.length() - position);
            line.getChars(position, position + count, target, offset);
            position += count;
            return count;
        }

        @Override
        public void close() throws IOException {
            reader.close();
        }
    }
}
