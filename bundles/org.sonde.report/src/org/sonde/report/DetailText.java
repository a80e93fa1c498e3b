package org.sonde.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sonde.design.FidelityLevels;
import org.sonde.design.InputSpace;
import org.sonde.design.engine.Result;
import org.sonde.design.goal.Detail;
import org.sonde.options.text.Decimals;
import org.sonde.study.file.Study;

/** A table that goes with an answer, as text for people. The terminal, the report and the view share it. */
public record DetailText(List<String> header, List<List<String>> rows, IntPredicate numeric) {
    private static final int DIGITS = 4;
    private static final String ERRORS = "errors";

    /** A result's tables for people. In JSON a point has its level of fidelity too, which a solver needs. */
    public static List<Detail> shown(Study study, Result result) {
        InputSpace space = study.variables().space();
        int level = FidelityLevels.of(space).input();
        return result.details().stream()
                .map(DetailText::withoutNegligibleErrors)
                .map(detail -> without(
                        detail,
                        k -> isBlank(detail, k)
                                || level >= 0
                                        && detail.columns().get(k).group().equals("inputs")
                                        && detail.columns()
                                                .get(k)
                                                .key()
                                                .equals(space.names().get(level))))
                .toList();
    }

    /** A share that would be shown as 0% tells a reader nothing. */
    private static Detail withoutNegligibleErrors(Detail detail) {
        return !detail.key().equals(ERRORS)
                ? detail
                : new Detail(
                        ERRORS,
                        detail.title(),
                        detail.note(),
                        detail.columns(),
                        detail.rows().stream()
                                .filter(row -> (Double) row.get(1) >= 0.005)
                                .toList(),
                        false);
    }

    /** The first row of the table of errors, in sentences. */
    public static Optional<String> greatestError(Result result) {
        return result.details().stream()
                .filter(detail -> detail.key().equals(ERRORS))
                .flatMap(detail -> of(detail).rows.stream())
                .findFirst()
                .map(row -> "Greatest source of error: " + row.get(0) + " (" + row.get(1) + "). " + row.get(2));
    }

    private static boolean isBlank(Detail detail, int column) {
        return !detail.rows().isEmpty()
                && detail.rows().stream().allMatch(row -> row.get(column).equals(OptionalDouble.empty()));
    }

    private static Detail without(Detail detail, IntPredicate column) {
        List<Detail.Column> columns = detail.columns();
        List<Integer> kept = IntStream.range(0, columns.size())
                .filter(column.negate())
                .boxed()
                .toList();
        return new Detail(
                detail.key(),
                detail.title(),
                detail.note(),
                kept.stream().map(columns::get).toList(),
                detail.rows().stream()
                        .map(row -> kept.stream().map(row::get).toList())
                        .toList(),
                detail.sideways());
    }

    public static DetailText of(Detail detail) {
        List<Detail.Column> columns = detail.columns();
        List<List<String>> cells = new ArrayList<>(
                List.of(columns.stream().map(Detail.Column::label).toList()));
        for (List<Object> row : detail.rows()) {
            cells.add(IntStream.range(0, row.size())
                    .mapToObj(k -> cell(row.get(k), columns.get(k).kind()))
                    .toList());
        }
        List<List<String>> laid = detail.sideways()
                ? IntStream.range(0, columns.size())
                        .mapToObj(k -> cells.stream().map(row -> row.get(k)).toList())
                        .toList()
                : cells;
        return new DetailText(
                laid.get(0),
                laid.subList(1, laid.size()),
                column -> detail.sideways() ? column > 0 : columns.get(column).kind() != Detail.Kind.TEXT);
    }

    /** The header and the rows, padded into columns. */
    List<String> lines() {
        List<List<String>> all = Stream.concat(Stream.of(header), rows.stream()).toList();
        int[] widths = IntStream.range(0, header.size())
                .map(k ->
                        all.stream().mapToInt(row -> row.get(k).length()).max().orElseThrow())
                .toArray();
        return all.stream()
                .map(row -> IntStream.range(0, widths.length)
                        .mapToObj(k -> {
                            String padding = " ".repeat(widths[k] - row.get(k).length());
                            return numeric.test(k) ? padding + row.get(k) : row.get(k) + padding;
                        })
                        .collect(Collectors.joining("  "))
                        .stripTrailing())
                .toList();
    }

    private static String cell(Object value, Detail.Kind kind) {
        if (value instanceof Boolean flag) {
            return flag ? "yes" : "no";
        }
        if (!(value instanceof Double number)) {
            return value instanceof OptionalDouble ? "" : value.toString();
        }
        if (kind == Detail.Kind.FRACTION) {
            return String.format(Locale.ROOT, "%.3f", number).replace("-0.000", "0.000");
        }
        if (kind == Detail.Kind.SETTING) {
            return Decimals.atMost(number, Decimals.SETTING_DIGITS);
        }
        return kind == Detail.Kind.SHARE ? Math.round(100 * number) + "%" : Decimals.rounded(number, DIGITS);
    }
}
