package org.sonde.criteria.inference.internal.data;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.sonde.design.Variables;
import org.sonde.numerics.dense.Rows;
import org.sonde.options.Entry;
import org.sonde.options.Node;
import org.sonde.options.Option;
import org.sonde.options.Settings;
import org.sonde.options.ValueType;
import org.sonde.options.ValueTypes;
import org.sonde.options.text.Spelling;
import org.sonde.study.table.Row;

/** The goal's key {@code error}: the standard deviation of each output's measurements. */
public final class ErrorKey {
    private static final Pattern ESTIMATE = Pattern.compile("(?i)estimate\\s*%?");
    private static final ValueType<List<Entry<String>>> BY_OUTPUT =
            ValueTypes.mapOf(ValueTypes.TEXT, "an error for each measured output, such as {temperature: 0.5}");
    public static final Option<List<Entry<String>>> OPTION = Option.optional(
            "error",
            new ValueType<>(
                    BY_OUTPUT.description(),
                    BY_OUTPUT.field(),
                    List.of(),
                    (key, node) -> node instanceof Node.Scalar one
                            ? Optional.of(List.of(new Entry<>("", one.place(), one.text())))
                            : BY_OUTPUT.parser().parse(key, node)),
            "By output, the standard deviation of a measurement: a number, a share of the true value such as 2%, the name of a column, estimate% for an unknown share, or estimate, which is the default.");

    /** By output; one that is given for all has the empty name. */
    private final Map<String, Entry<String>> written = new HashMap<>();

    ErrorKey(Settings settings, Variables variables) {
        List<String> outputs = variables.allOutputNames();
        for (Entry<String> entry : settings.find(OPTION).orElse(List.of())) {
            written.put(
                    entry.key().isEmpty()
                            ? ""
                            : Spelling.inAnyCase(entry.key(), outputs)
                                    .orElseThrow(() -> entry.place()
                                            .refuse(
                                                    "'" + entry.key() + "' is not one of the study's outputs.",
                                                    Spelling.suggest(entry.key(), outputs))),
                    entry);
        }
    }

    /** Whether an error is given for this output by name, which says that it is measured. */
    boolean names(String output) {
        return written.containsKey(output);
    }

    /** The names of the columns that hold errors. */
    List<String> columns() {
        return written.values().stream()
                .map(Entry::value)
                .filter(ErrorKey::isColumn)
                .distinct()
                .sorted()
                .toList();
    }

    private static boolean isColumn(String text) {
        return !ESTIMATE.matcher(text).matches() && !text.matches("[-+]?[.,]?\\d.*");
    }

    /** The errors of an output's measurements, which stand in some rows. */
    StatedError of(String output, List<Row> rows) {
        Optional<Entry<String>> entry = Optional.ofNullable(written.getOrDefault(output, written.get("")));
        String text = entry.map(Entry::value).orElse("estimate");
        if (isColumn(text)) {
            return new StatedError(Rows.of(rows, row -> inColumn(row, text)), false, false);
        }
        boolean estimated = ESTIMATE.matcher(text).matches();
        double size = estimated ? 1 : given(output, entry.orElseThrow());
        return new StatedError(Rows.of(rows, row -> size), text.endsWith("%"), estimated);
    }

    private static double inColumn(Row row, String column) {
        double error = row.number(column);
        if (error <= 0) {
            throw row.place()
                    .refuse(
                            "The error in the column '" + column + "' is not above 0.",
                            "Give the standard deviation of this measurement.");
        }
        return error;
    }

    private static double given(String output, Entry<String> entry) {
        return ValueTypes.POSITIVE
                        .parser()
                        .parse("", new Node.Scalar(entry.value().replaceFirst("\\s*%$", ""), entry.place()))
                        .orElseThrow(() -> entry.place()
                                .refuse(
                                        "The error of '" + output + "' cannot be '" + entry.value() + "'.",
                                        "Give a standard deviation above 0, a share such as 2%, or estimate."))
                / (entry.value().endsWith("%") ? 100 : 1);
    }
}
