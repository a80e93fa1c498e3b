package org.sonde.study.text;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.sonde.options.text.Spelling;

/**
 * The line of a table that names its columns. Titles may stand above it.
 *
 * @param line counted from 1
 * @param separator a blank stands for any run of blanks, as in Dakota's tabular files
 * @param names spelt as they were asked for, where only the letter case differs
 */
record Header(int line, char separator, List<String> names) {
    private static final int MOST_LINES_ABOVE = 100;
    private static final int LONGEST = 1 << 20;

    /**
     * The first line with the most of the known columns, and of the separators that give those, the one that gives most
     * cells.
     */
    static Optional<Header> find(String text, List<String> known) {
        List<String> lines = text.lines().limit(MOST_LINES_ABOVE + 1).toList();
        Comparator<Header> likelier = Comparator.<Header>comparingLong(header ->
                        header.names.stream().filter(known::contains).distinct().count())
                .thenComparing(header -> header.separator != ' ')
                .thenComparingInt(header -> -header.line)
                .thenComparingInt(header -> header.names.size());
        return IntStream.range(0, lines.size())
                .boxed()
                .flatMap(index -> ";,\t| "
                        .chars()
                        .mapToObj(separator -> new Header(
                                index + 1,
                                (char) separator,
                                respelt(cells(lines.get(index), (char) separator), known))))
                .filter(header ->
                        header.names.stream().anyMatch(name -> name.chars().anyMatch(Character::isLetterOrDigit)))
                .max(likelier);
    }

    /** The rows of a text after some lines, empty ones too. */
    static CSVParser parser(String text, int skipped, char separator) throws IOException {
        BufferedReader reader = new BufferedReader(new StringReader(
                separator == ' '
                        ? text.lines()
                                .map(line -> line.strip().replaceAll("\\s+", " "))
                                .collect(Collectors.joining("\n"))
                        : text));
        for (int line = 0; line < skipped; line++) {
            reader.readLine();
        }
        return CSVParser.parse(
                reader,
                CSVFormat.DEFAULT
                        .builder()
                        .setDelimiter(separator)
                        .setIgnoreEmptyLines(false)
                        .setIgnoreSurroundingSpaces(separator > ' ')
                        .get());
    }

    /** A row's cells, without surrounding blanks, and without the apostrophe that escapes a formula in a spreadsheet. */
    static List<String> cells(CSVRecord row) {
        return row.stream()
                .map(cell -> cell.replace('\u00a0', ' ').strip())
                .map(cell -> cell.startsWith("'") && cell.length() > 1 && "=+-@".indexOf(cell.charAt(1)) >= 0
                        ? cell.substring(1)
                        : cell)
                .toList();
    }

    private static List<String> cells(String line, char separator) {
        try (CSVParser parser = parser(line.substring(0, Math.min(LONGEST, line.length())), 0, separator)) {
            return parser.stream().findFirst().map(Header::cells).orElse(List.of());
        } catch (IOException | UncheckedIOException malformed) {
            return List.of();
        }
    }

    private static List<String> respelt(List<String> cells, List<String> known) {
        List<String> names = new ArrayList<>(cells);
        // Dakota marks its header with %, and numpy with #.
        if (!names.isEmpty() && !known.contains(names.get(0)) && names.get(0).matches("[%#].*")) {
            names.set(0, names.get(0).substring(1).strip());
            if (names.get(0).isEmpty()) {
                names.remove(0);
            }
        }
        List<String> missing =
                known.stream().filter(name -> !names.contains(name)).toList();
        return names.stream()
                .map(name -> known.contains(name)
                        ? name
                        : Spelling.inAnyCase(name, missing).orElse(name))
                .toList();
    }
}
