package org.sonde.report;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.sonde.design.Input;
import org.sonde.design.InputSpace;
import org.sonde.numerics.Points;
import org.sonde.study.text.Json;

/** Rows of numbers and text, to print as CSV or as JSON. A cell that has no value is an empty optional. */
public record Sheet(List<String> header, Iterable<List<Object>> rows) {
    /** The characters that start a formula in a spreadsheet. */
    private static final Pattern FORMULA = Pattern.compile("[=+\\-@\\t\\r]");

    /** The points' inputs, then one column for each name, whose values are given by row. */
    public static Sheet of(InputSpace inputs, Points points, Map<String, IntFunction<Object>> columns) {
        // A row is made when it is printed, since there may be a million.
        Iterable<List<Object>> rows = () -> IntStream.range(0, points.size())
                .mapToObj(i -> Stream.concat(
                                inputs.shown(points.row(i)).values().stream(),
                                columns.values().stream().map(column -> column.apply(i)))
                        .toList())
                .iterator();
        return new Sheet(
                Stream.concat(inputs.settable().stream().map(Input::name), columns.keySet().stream())
                        .toList(),
                rows);
    }

    public void print(PrintWriter out, boolean json) {
        if (json) {
            out.print("{\"columns\":" + Json.write(header) + ",\"rows\":[");
            String separator = "";
            for (List<Object> row : rows) {
                out.print(separator + Json.write(row));
                separator = ",";
            }
            out.println("]}");
            return;
        }
        try {
            CSVPrinter printer = new CSVPrinter(
                    out, CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get());
            printer.printRecord(header.stream().map(Sheet::cell));
            for (List<Object> row : rows) {
                printer.printRecord(row.stream().map(Sheet::cell));
            }
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    private static String cell(Object value) {
        if (value instanceof String text) {
            return FORMULA.matcher(text).lookingAt() ? "'" + text : text;
        }
        return value instanceof Optional<?> ? "" : value.toString();
    }
}
