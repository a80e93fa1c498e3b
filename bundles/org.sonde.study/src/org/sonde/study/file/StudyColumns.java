package org.sonde.study.file;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sonde.design.Input;
import org.sonde.design.Variables;
import org.sonde.options.Diagnostic;
import org.sonde.options.Place;
import org.sonde.options.text.Decimals;
import org.sonde.study.table.Column;

/**
 * The columns that a study's tables have.
 *
 * @param formerNames by present name
 */
public record StudyColumns(Variables variables, Map<String, String> formerNames) {
    /** A value is far outside when it is beyond its input's range by this share of the range. */
    private static final double FAR = 0.5;

    public List<Column> inputs() {
        return variables.space().inputs().stream()
                .map(input -> column(input.name(), input.unit()))
                .toList();
    }

    List<Column> outputs() {
        return variables.outputs().stream()
                .map(output -> column(output.name(), output.unit()))
                .toList();
    }

    /** Those that {@code sonde export} adds. */
    static List<Column> bookkeeping() {
        return Stream.of("run", "state", "cause").map(Column::new).toList();
    }

    private Column column(String name, String unit) {
        return new Column(name, unit, Optional.ofNullable(formerNames.get(name)));
    }

    /** A warning if rows lie far outside the inputs' ranges, as a row of totals or one in another unit does. A NaN counts as within. */
    Optional<Diagnostic> farOutside(int rows, IntFunction<double[]> point, IntFunction<Place> place) {
        List<Input> inputs = variables.space().inputs();
        double[] lower = inputs.stream()
                .mapToDouble(input -> input.spread(0) - FAR * (input.spread(1) - input.spread(0)))
                .toArray();
        double[] upper = inputs.stream()
                .mapToDouble(input -> input.spread(1) + FAR * (input.spread(1) - input.spread(0)))
                .toArray();
        Function<double[], OptionalInt> outside = values -> IntStream.range(0, lower.length)
                .filter(j -> values[j] < lower[j] || values[j] > upper[j])
                .findFirst();
        int[] far = IntStream.range(0, rows)
                .filter(i -> outside.apply(point.apply(i)).isPresent())
                .toArray();
        if (far.length == 0) {
            return Optional.empty();
        }
        int j = outside.apply(point.apply(far[0])).orElseThrow();
        return Optional.of(new Diagnostic(
                place.apply(far[0]),
                "This row lies far outside the inputs' ranges: '"
                        + inputs.get(j).name() + "' is " + Decimals.atMost(point.apply(far[0])[j], 6)
                        + ", and its range is " + Decimals.atMost(inputs.get(j).spread(0), 4) + " to "
                        + Decimals.atMost(inputs.get(j).spread(1), 4) + "."
                        + (far.length > 1 ? " Rows like that: " + far.length + "." : ""),
                "It is used. If it is a total or is in another unit, remove or correct it."));
    }
}
