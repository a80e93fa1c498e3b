package org.sonde.study.file;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sonde.design.Input;
import org.sonde.design.InputKind;
import org.sonde.design.Variables;
import org.sonde.numerics.Points;
import org.sonde.options.Diagnostic;
import org.sonde.options.Place;
import org.sonde.options.text.Decimals;
import org.sonde.solver.RunFailedException;
import org.sonde.study.table.Column;
import org.sonde.study.table.Row;
import org.sonde.study.table.Table;
import org.sonde.study.table.TableKind;

/**
 * The columns that a study's tables have.
 *
 * @param formerNames by present name
 */
public record StudyColumns(Variables variables, Map<String, String> formerNames) {
    /** A value is far outside when it is beyond its input's range by this share of the range. */
    private static final double FAR = 0.5;

    /** A constant's column may differ from it by this share, since tables round. */
    private static final double ROUNDED = 1e-4;

    /** The inputs that pass a test. */
    List<Column> inputs(Predicate<Input> wanted) {
        return variables.space().settable().stream()
                .filter(wanted)
                .map(input -> new Column(
                        input.name(),
                        input.unit(),
                        Optional.ofNullable(formerNames.get(input.name())),
                        input.choices()))
                .toList();
    }

    /** The inputs that a run must have. */
    public static boolean isNeeded(Input input) {
        return !input.isConstant() && input.use() != Input.Use.GOAL && input.use() != Input.Use.DRAW;
    }

    /** What a table of points must have, and may have. */
    public TableKind ofPoints() {
        return new TableKind("table of points", inputs(StudyColumns::isNeeded), inputs(input -> !isNeeded(input)));
    }

    /** The points of a table. An input that is not needed, and has no value, is nominal. */
    public Points points(Table table) {
        return table.points(variables.space().inputs().stream()
                .<ToDoubleFunction<Row>>map(input -> row -> value(row, input))
                .toList());
    }

    double[] point(Row row) {
        return variables.space().inputs().stream()
                .mapToDouble(input -> value(row, input))
                .toArray();
    }

    static double value(Row row, Input input) {
        if (!isNeeded(input) && row.text(input.name()).isEmpty()) {
            return input.nominal();
        }
        if (input.kind() instanceof InputKind.Choices choices) {
            String text = row.text(input.name());
            return choices.indexOf(text)
                    .orElseThrow(() -> row.place()
                            .refuse(
                                    "The value of '" + input.name() + "' is "
                                            + (text.isEmpty()
                                                    ? "missing."
                                                    : RunFailedException.quote(text)
                                                            + ", which is not one of its choices."),
                                    "Write one of " + String.join(", ", choices.names())
                                            + "; or add it to the study's 'choices'."));
        }
        double value = row.number(input.name());
        if (!input.isConstant()) {
            return value;
        }
        return input.constants().stream()
                .filter(constant -> Math.abs(value - constant) <= ROUNDED * Math.abs(constant))
                .findFirst()
                .orElseThrow(() -> row.place()
                        .refuse(
                                "The value of '" + input.name() + "' is " + row.text(input.name())
                                        + (input.constants().size() > 1
                                                ? ", which is not one of the study's levels."
                                                : ", but the study has it as the constant "
                                                        + Decimals.exact(input.lower()) + "."),
                                input.constants().size() > 1
                                        ? "Remove the row, or add the level under 'fidelity'."
                                        : "Remove the row, or give the input a range or a law."));
    }

    /** The outputs that a table of results must have: the numbers, or the curves if there are no numbers. */
    List<Column> outputs() {
        if (variables.outputs().isEmpty()) {
            return new CurveFiles(variables).columns();
        }
        return variables.outputs().stream()
                .map(output -> column(output.name(), output.unit()))
                .toList();
    }

    /** Those that {@code sonde export} adds, and those that name the files of curves. */
    List<Column> bookkeeping() {
        return Stream.concat(
                        Stream.of("run", "state", "cause").map(Column::new),
                        new CurveFiles(variables).columns().stream())
                .toList();
    }

    private Column column(String name, String unit) {
        return new Column(name, unit, Optional.ofNullable(formerNames.get(name)));
    }

    /**
     * A warning if rows lie far outside the inputs' ranges, as a row of totals or one in another unit does. A NaN
     * counts as within.
     */
    Optional<Diagnostic> farOutside(int rows, IntFunction<double[]> point, IntFunction<Place> place) {
        List<Input> inputs = variables.space().inputs();
        double[] lower = inputs.stream()
                .mapToDouble(input -> input.spread(0) - FAR * (input.spread(1) - input.spread(0)))
                .toArray();
        double[] upper = inputs.stream()
                .mapToDouble(input -> input.spread(1) + FAR * (input.spread(1) - input.spread(0)))
                .toArray();
        Function<double[], OptionalInt> outside = values -> IntStream.range(0, lower.length)
                .filter(j -> !inputs.get(j).isConstant() && (values[j] < lower[j] || values[j] > upper[j]))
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
