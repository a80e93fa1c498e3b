package org.sonde.criteria.inference.internal.data;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.sonde.design.CurveOutput;
import org.sonde.design.Output;
import org.sonde.design.Run;
import org.sonde.design.Variables;
import org.sonde.design.posterior.Experiments;
import org.sonde.numerics.dense.Lists;
import org.sonde.numerics.dense.Rows;
import org.sonde.options.Diagnostic;
import org.sonde.options.Option;
import org.sonde.options.Place;
import org.sonde.options.Settings;
import org.sonde.options.ValueTypes;
import org.sonde.options.text.Decimals;
import org.sonde.options.text.Spelling;
import org.sonde.study.table.Column;
import org.sonde.study.table.Row;
import org.sonde.study.table.Table;
import org.sonde.study.table.TableKind;

/**
 * The table of measurements. It has a column for each measured output, and for the abscissa of each curve among those.
 * A column that is named after a constant has the setting of each test. An empty cell is no measurement.
 *
 * @param warnings what was left out, and what looks like a mistake
 */
public record MeasurementTable(Path file, Experiments experiments, List<Measured> outputs, List<Diagnostic> warnings) {
    public static final Option<Path> OPTION = Option.required(
            "measurements",
            ValueTypes.FILE,
            "A table with a column for each measured output, and for the abscissa of a curve.");
    private static final String ROLE = "table of measurements";
    private static final Pattern NO_VALUE = Pattern.compile("(?i)|nan|#?n/?a|-+");
    private static final int FEWEST_TO_ESTIMATE = 3;

    public static MeasurementTable read(Settings settings, Variables variables) {
        Path file = settings.get(OPTION);
        ErrorKey errors = new ErrorKey(settings, variables);
        List<Column> columns = Lists.concat(
                Lists.map(variables.outputs(), output -> column(output.name(), output.unit())),
                Lists.map(variables.curves(), curve -> column(curve.name(), curve.unit())));
        List<Column> required = Lists.concat(
                Lists.filter(columns, column -> errors.names(column.name()) || columns.size() == 1),
                Lists.map(errors.columns(), Column::new));
        List<Column> optional = Lists.concat(
                columns,
                Lists.map(variables.curves(), curve -> column(curve.along(), curve.alongUnit())),
                SettingColumns.columns(variables.space()));
        Table table = Table.read(file, settings.placeOf(OPTION), new TableKind(ROLE, required, optional));
        List<Diagnostic> warnings = new ArrayList<>(table.warnings());
        List<Row> filled = table.rowsWith(Lists.map(columns, Column::name), warnings::add);
        SettingColumns tests = new SettingColumns(
                variables.space(),
                table,
                Lists.filter(filled, row -> !columns.stream().allMatch(column -> isUnmeasured(row, column))));
        warnings.addAll(tests.unused(table));
        List<Measured> outputs = new ArrayList<>();
        for (int k = 0; k < columns.size(); k++) {
            Column column = columns.get(k);
            List<Row> rows = Lists.filter(filled, row -> !isUnmeasured(row, column));
            Table.leftOut(
                            filled.stream()
                                    .filter(row -> !row.isEmpty(column.name()) && isUnmeasured(row, column))
                                    .map(Row::place)
                                    .toList(),
                            "'" + column.name() + "' is marked as not measured",
                            "If that is right, empty the cell.")
                    .ifPresent(warnings::add);
            int curve = k - variables.outputs().size();
            if (!rows.isEmpty()) {
                outputs.add(measured(
                        column,
                        curve < 0 ? k : curve,
                        curve < 0
                                ? Optional.empty()
                                : Optional.of(withAbscissa(variables.curves().get(curve), table, file)),
                        tests.byTest(rows),
                        errors));

            } else if (required.contains(column)) {
                throw Place.of(file)
                        .refuse("The column '" + column.name() + "' has no measurement.", "Add its values.");
            } else {
                Spelling.nearest(column.name(), table.otherColumns())
                        .ifPresent(near -> warnings.add(new Diagnostic(
                                Place.of(file),
                                "The column '" + near + "' is not used.",
                                "If it is '" + column.name() + "', rename it.")));
            }
        }
        outputs.forEach(output -> IntStream.range(0, tests.experiments().size())
                .boxed()
                .flatMap(test -> backwards(output, test).stream())
                .findFirst()
                .ifPresent(warnings::add));
        if (outputs.isEmpty()) {
            throw Place.of(file)
                    .refuse(
                            "The " + ROLE + " has no values of any output.",
                            "Name a column as one of " + String.join(", ", variables.allOutputNames()) + ".");
        }
        return new MeasurementTable(file, tests.experiments(), outputs, warnings);
    }

    private static boolean isUnmeasured(Row row, Column column) {
        return NO_VALUE.matcher(row.text(column.name())).matches();
    }

    private static Column column(String name, String unit) {
        return new Column(name, unit, Optional.empty());
    }

    private static CurveOutput withAbscissa(CurveOutput curve, Table table, Path file) {
        if (!table.header().contains(curve.along())) {
            throw Place.of(file)
                    .refuse(
                            "There is no column '" + curve.along() + "', which says where '" + curve.name()
                                    + "' was measured.",
                            table.otherColumns().isEmpty()
                                    ? "Add it."
                                    : "Add it, or give that name to one of " + String.join(", ", table.otherColumns())
                                            + ".");
        }
        return curve;
    }

    private static Measured measured(
            Column column, int index, Optional<CurveOutput> curve, List<List<Row>> tests, ErrorKey errors) {
        List<Row> rows = tests.stream().flatMap(List::stream).toList();
        return new Measured(
                column.name(),
                Output.withUnit(column.name(), column.unit()),
                index,
                curve,
                Lists.map(tests, own -> {
                    double[] x = Rows.of(
                            own,
                            row -> curve.map(known -> row.number(known.along())).orElse(0.0));
                    return x.length > 0 && curve.filter(CurveOutput::loops).isPresent()
                            ? Track.loop(x)
                            : Track.plain(x);
                }),
                Rows.of(rows, row -> row.number(column.name())),
                errors.of(column.name(), rows),
                Lists.map(rows, Row::place));
    }

    /** Repeated tests may follow each other, so this is no mistake. A test that falls all the way gets no warning. */
    private static Optional<Diagnostic> backwards(Measured output, int test) {
        double[] x = output.tracks().get(test).x();
        return IntStream.range(1, x.length)
                .filter(i -> x[i] < x[i - 1] && !output.tracks().get(test).loops())
                .boxed()
                .findFirst()
                .filter(any -> IntStream.range(1, x.length).anyMatch(i -> x[i] > x[i - 1]))
                .map(
                        i -> new Diagnostic(
                                output.places().get(output.start(test) + i),
                                "The " + output.curve().orElseThrow().along() + " goes backwards here, from "
                                        + Decimals.exact(x[i - 1]) + " to " + Decimals.exact(x[i])
                                        + ". Each row is used, as a measurement of the same curve.",
                                "If that is a mistake, correct or remove the rows. If it is the way back of a loop, give the output 'loops: true'."));
    }

    /** How many measurements there are. */
    public int size() {
        return outputs.stream().mapToInt(Measured::size).sum();
    }

    /** What a run gives for the measurements of an output in one test. The run may have other settings. */
    public double[] in(Run run, Measured output, int test) {
        return output.in(run, output.tracks().get(test), isOf(run, test));
    }

    /** Whether a run has the settings of a test. */
    public boolean isOf(Run run, int test) {
        return experiments.of(run.inputs()).equals(OptionalInt.of(test));
    }

    /** Refuses to estimate an error from so few measurements that the parameters could fit them exactly. */
    public void requireEnough(int parameters, Place place) {
        for (Measured output : outputs) {
            int fewest = FEWEST_TO_ESTIMATE
                    + ((output.curve().isPresent() || experiments.size() > 1) && outputs.size() == 1
                            ? parameters - 1
                            : 0);
            if (output.error().isEstimated() && output.size() < fewest) {
                throw place.refuse(
                        "The error of '" + output.name() + "' cannot be estimated from " + output.size()
                                + (output.size() == 1 ? " measurement" : " measurements") + ". That takes " + fewest
                                + ".",
                        "Give its standard deviation, as in error: {" + output.name() + ": 0.5}.");
            }
        }
    }
}
