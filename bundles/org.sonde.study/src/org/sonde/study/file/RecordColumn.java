package org.sonde.study.file;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sonde.numerics.dense.Lists;
import org.sonde.options.Diagnostic;
import org.sonde.options.Located;
import org.sonde.options.Place;
import org.sonde.solver.RunFailedException;
import org.sonde.study.table.Column;
import org.sonde.study.table.Reading;
import org.sonde.study.table.Row;
import org.sonde.study.table.Table;
import org.sonde.study.table.TableKind;

/**
 * The column of measurements of one input, in the order of its rows.
 *
 * @param place where the study names the file
 * @param table equal for the columns of one table
 */
record RecordColumn(
        String input, String column, Place place, List<Object> table, List<Row> rows, List<Reading> readings) {
    private static final List<String> STOPPED =
            List.of("yes", "y", "true", "1", "x", "runout", "run-out", "run out", "censored", "suspended", "s");
    private static final List<String> ENDED = List.of("no", "n", "false", "0", "failed", "failure", "f", "-", "");

    /** {@code flags} names a column that marks the values that are lower bounds. */
    static RecordColumn read(
            String input,
            Located<Path> file,
            Column column,
            Optional<Located<String>> flags,
            Consumer<Diagnostic> warnings) {
        flags.filter(name -> name.value().equalsIgnoreCase(column.name())).ifPresent(name -> {
            throw name.place()
                    .refuse(
                            "'censored' names the column of the values themselves.",
                            "Name a column of yes and no, or write each bound in its cell, as >2e6.");
        });
        Optional<Column> marks =
                flags.map(name -> new Column(name.value(), "", Optional.empty(), Lists.concat(STOPPED, ENDED)));
        Table table = Table.read(
                file.value(),
                file.place(),
                new TableKind(
                        "table of measurements",
                        Stream.concat(Stream.of(column), marks.stream()).toList(),
                        List.of()));
        table.warnings().forEach(warnings);
        List<Row> rows = table.rowsWith(List.of(column.name()), warnings);
        return new RecordColumn(
                input,
                column.name(),
                file.place(),
                List.of(
                        file.value().toAbsolutePath().normalize(),
                        table.place(),
                        rows.isEmpty() ? "" : rows.get(0).sheet()),
                rows,
                Lists.map(rows, row -> reading(row, column.name(), marks.map(Column::name))));
    }

    private static Reading reading(Row row, String column, Optional<String> flags) {
        Reading reading =
                row.reading(column, "Write a number such as 1.5e3, or a bound such as >2e6, or remove the row.");
        String flag = flags.map(row::text).orElse("").toLowerCase(Locale.ROOT).replaceFirst("^([01])[.,]0+$", "$1");
        if (ENDED.contains(flag)) {
            return reading;
        }
        if (!STOPPED.contains(flag) || reading.side() == Reading.Side.BELOW) {
            throw row.place()
                    .refuse(
                            "The column '" + flags.orElseThrow() + "' has "
                                    + RunFailedException.quote(row.text(flags.orElseThrow()))
                                    + (STOPPED.contains(flag)
                                            ? ", which marks a lower bound, but the value is an upper bound."
                                            : ", which is neither yes nor no."),
                            "Write yes where the true value is above the one in the table, and otherwise no.");
        }
        return new Reading(reading.value(), Reading.Side.ABOVE);
    }

    /** The entries of one kind. */
    double[] values(Reading.Side side) {
        return readings.stream()
                .filter(reading -> reading.side() == side)
                .mapToDouble(Reading::value)
                .toArray();
    }

    /** The first row whose entry is outside a range. A bound at the far end leaves no room for its value. */
    Optional<Row> outside(double lower, double upper) {
        return IntStream.range(0, rows.size())
                .filter(i -> {
                    double value = readings.get(i).value();
                    return value < lower
                            || value > upper
                            || readings.get(i).side() != Reading.Side.AT
                                    && value == (readings.get(i).side() == Reading.Side.ABOVE ? upper : lower);
                })
                .mapToObj(rows::get)
                .findFirst();
    }

    /** Whether the entries only rise, or only fall. The order of the rows then tells nothing. */
    boolean isSorted() {
        return IntStream.range(1, readings.size())
                        .mapToDouble(i -> Math.signum(
                                readings.get(i).value() - readings.get(i - 1).value()))
                        .filter(step -> step != 0)
                        .distinct()
                        .count()
                < 2;
    }
}
