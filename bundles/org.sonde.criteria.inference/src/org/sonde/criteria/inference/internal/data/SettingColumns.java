package org.sonde.criteria.inference.internal.data;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.sonde.design.InputKind;
import org.sonde.design.InputSpace;
import org.sonde.design.posterior.Experiments;
import org.sonde.numerics.dense.Lists;
import org.sonde.options.Diagnostic;
import org.sonde.options.text.Spelling;
import org.sonde.study.table.Column;
import org.sonde.study.table.Row;
import org.sonde.study.table.Table;

/** The columns of the measurements that are named after constants. Each set of their values is one test. */
final class SettingColumns {
    /** Each test multiplies the time of a step. */
    private static final int MOST_TESTS = 40;

    private final InputSpace space;
    private final List<Integer> inputs;
    private final Experiments experiments;

    /** {@code rows} are those that have a measurement. */
    SettingColumns(InputSpace space, Table table, List<Row> rows) {
        this.space = space;
        inputs = Lists.filter(
                constants(space), j -> table.header().contains(space.names().get(j)));
        Set<List<Double>> found = new LinkedHashSet<>();
        for (Row row : rows) {
            if (found.add(settings(row)) && found.size() > MOST_TESTS) {
                throw row.place()
                        .refuse(
                                "The measurements have more than " + MOST_TESTS + " different settings of "
                                        + String.join(", ", Lists.map(inputs, space.names()::get)) + ".",
                                "Write each test's nominal setting in all its rows. If the solver can give all the values in one run, make the output a curve along that setting.");
            }
        }
        experiments = found.isEmpty() ? Experiments.ONE : new Experiments(inputs, List.copyOf(found));
    }

    private static List<Integer> constants(InputSpace space) {
        return Lists.filter(
                Lists.of(space.dimension(), j -> j), j -> space.inputs().get(j).kind() instanceof InputKind.Constant);
    }

    /** Those that a table may have. */
    static List<Column> columns(InputSpace space) {
        return Lists.map(
                constants(space),
                j -> new Column(space.names().get(j), space.inputs().get(j).unit(), Optional.empty()));
    }

    /** A warning for each column that looks like a setting, and is not used as one. */
    List<Diagnostic> unused(Table table) {
        return space.inputs().stream()
                .filter(input -> !table.header().contains(input.name()))
                .flatMap(input -> (input.isConstant()
                                ? Spelling.nearest(input.name(), table.otherColumns())
                                : Spelling.inAnyCase(input.name(), table.otherColumns()))
                                .filter(any -> input.name().length() > 2 || !input.isConstant())
                                .map(column -> new Diagnostic(
                                        table.place(),
                                        "The column '" + column + "' is not used.",
                                        "If it is the setting of each test, "
                                                + (input.isConstant()
                                                        ? "rename it to '" + input.name() + "'."
                                                        : "give the input '" + input.name()
                                                                + "' a 'value', or hold it under 'at'.")))
                                .stream())
                .toList();
    }

    private List<Double> settings(Row row) {
        return Lists.map(
                inputs, j -> row.number(space.names().get(j), "Write the test's setting in each of its rows.") + 0.0);
    }

    Experiments experiments() {
        return experiments;
    }

    /** Some rows, for each test. */
    List<List<Row>> byTest(List<Row> rows) {
        Map<List<Double>, List<Row>> groups = rows.stream().collect(Collectors.groupingBy(this::settings));
        return Lists.map(experiments.settings(), each -> groups.getOrDefault(each, List.of()));
    }
}
