package org.sonde.study.file;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sonde.design.Curve;
import org.sonde.design.FidelityLevels;
import org.sonde.design.Run;
import org.sonde.design.Variables;
import org.sonde.design.engine.Strategy;
import org.sonde.gp.Model;
import org.sonde.numerics.dense.Lists;
import org.sonde.options.Diagnostic;
import org.sonde.options.Place;
import org.sonde.options.text.Decimals;
import org.sonde.study.table.Row;
import org.sonde.study.table.Table;
import org.sonde.study.table.TableKind;
import org.sonde.study.text.Json;

/**
 * The table of {@code sonde tell}. A row names its run by number or by its inputs; other inputs make a run of their
 * own.
 */
public final class ResultsTable {
    private static final String RUN = "run";

    /**
     * Distances in the widths of the inputs: that of rounding, and the most by which a test may miss what was asked.
     */
    private static final double ROUNDED = 1e-4;

    private static final double MISSED = 0.05;

    private final Table table;
    private final Variables variables;
    private final StudyColumns columns;
    private final Set<Diagnostic> aboutCurves = new LinkedHashSet<>();

    private final Function<Row, List<Curve>> curves;

    private ResultsTable(Table table, StudyColumns columns, Optional<Function<Row, List<Curve>>> given) {
        curves = given.orElse(row -> new CurveFiles(columns.variables()).of(row, aboutCurves::add));
        this.table = table;
        this.columns = columns;
        variables = columns.variables();
    }

    public static ResultsTable read(Path file, StudyColumns columns) {
        return new ResultsTable(Table.read(file, Place.NOWHERE, kind(columns)), columns, Optional.empty());
    }

    /** Rows that a program gives, with the curves of each. */
    public static ResultsTable of(
            List<Map<String, String>> rows, IntFunction<List<Curve>> curves, StudyColumns columns) {
        return new ResultsTable(
                Table.of("results", kind(columns), rows),
                columns,
                Optional.of(row -> curves.apply(row.place().line() - 1)));
    }

    private static TableKind kind(StudyColumns columns) {
        return new TableKind(
                "table of results",
                columns.outputs(),
                Lists.concat(columns.bookkeeping(), columns.inputs(any -> true)),
                Strategy.LARGEST_BUDGET,
                false);
    }

    /** What was left out, and what looks like a mistake. For a table that {@link #newsTo} has accepted. */
    public List<Diagnostic> warnings() {
        List<Row> rows = table.rows();
        IntFunction<double[]> point = i -> variables.space().inputs().stream()
                .mapToDouble(input ->
                        rows.get(i).text(input.name()).isEmpty() ? Double.NaN : StudyColumns.value(rows.get(i), input))
                .toArray();
        return Stream.concat(
                        Stream.concat(table.warnings().stream(), aboutCurves.stream()),
                        columns.farOutside(rows.size(), point, i -> rows.get(i).place()).stream())
                .toList();
    }

    /**
     * The runs that the table ends or adds. Those that it repeats are left out, and those that it contradicts are
     * refused.
     */
    public List<Run> newsTo(List<Run> known, Model model) {

        TreeMap<Integer, Run> runs = new TreeMap<>();
        known.forEach(run -> runs.put(run.number(), run));
        List<Run> news = new ArrayList<>();
        for (Row row : table.rows()) {
            Run named = row.text(RUN).isEmpty() ? byInputs(row, runs, model) : byNumber(row, runs);
            Optional<Run> told = DataTables.outcome(
                    row, named.state() == Run.State.PENDING ? asMade(row, named) : named, variables, true, curves);
            if (told.isPresent() && named.state() == Run.State.PENDING) {
                runs.put(named.number(), told.get());
                news.add(told.get());
            } else if (told.isPresent()
                    && !(told.get().state() == named.state()
                            && Arrays.equals(told.get().outputs(), named.outputs())
                            && (told.get().curves().isEmpty()
                                    || told.get().curves().equals(named.curves())))) {
                throw row.place()
                        .refuse(
                                "Run " + named.number() + " has ended already, with " + resultOf(named, told.get())
                                        + ".",
                                "Remove the row, or correct it. For repeated tests, set 'noise' under 'model', and give the inputs with no run's number.");
            }
        }
        return news;
    }

    /** What an ended run has that a row contradicts. */
    private String resultOf(Run ended, Run told) {
        if (ended.state() != Run.State.DONE) {
            return "no result";
        }
        if (told.state() == Run.State.DONE && Arrays.equals(told.outputs(), ended.outputs())) {
            return "other points for " + String.join(" or ", variables.curveNames());
        }
        return variables.outputs().isEmpty()
                ? "a result"
                : listed(Json.named(variables.outputNames(), ended.outputs()));
    }

    private static String listed(Map<String, ?> values) {
        return values.entrySet().stream()
                .map(each -> each.getKey() + " = "
                        + (each.getValue() instanceof Double number ? Decimals.exact(number) : each.getValue()))
                .collect(Collectors.joining(", "));
    }

    private Run byNumber(Row row, Map<Integer, Run> runs) {
        double number = row.number(RUN);
        Run run = runs.get((int) number);
        if (run == null || number != run.number()) {
            throw row.place()
                    .refuse(
                            "There is no run " + row.text(RUN) + ".",
                            "Use the numbers that sonde ask gave. For a run of your own, give its inputs and no number.");
        }
        if (variables.space().distance(asMade(row, run).inputs(), run.inputs()) > MISSED) {
            throw row.place()
                    .refuse(
                            "The inputs are far from those of run " + run.number() + ", which are "
                                    + listed(variables.space().shown(run.inputs())) + ".",
                            "Correct the number, or leave it out to add a run of your own.");
        }
        return run;
    }

    /**
     * The run at the row's inputs that is awaited or has its results, or else one that they contradict, or else a new
     * one.
     */
    private Run byInputs(Row row, TreeMap<Integer, Run> runs, Model model) {
        if (variables.space().inputs().stream()
                .anyMatch(input ->
                        StudyColumns.isNeeded(input) && row.text(input.name()).isEmpty())) {
            throw row.place()
                    .refuse(
                            "The row has neither a run's number nor all the inputs.",
                            "Give the column 'run' that sonde ask printed.");
        }
        Run fresh = Run.pending(runs.isEmpty() ? 1 : runs.lastKey() + 1, columns.point(row));
        double[] outputs = DataTables.outcome(row, fresh, variables, true, curves)
                .orElse(fresh)
                .outputs();
        List<Run> same = runs.values().stream()
                .filter(run ->
                        run.state() != Run.State.PENDING && variables.space().coincide(run.inputs(), fresh.inputs()))
                .toList();
        FidelityLevels levels = FidelityLevels.of(variables.space());
        boolean exact = model.interpolates() && !variables.mayScatter();
        return same.stream()
                .filter(run -> Arrays.equals(run.outputs(), outputs))
                .findFirst()
                .or(() -> runs.values().stream()
                        .filter(run -> run.state() == Run.State.PENDING
                                && variables.space().distance(run.inputs(), fresh.inputs()) < ROUNDED
                                && levels.levelOf(run.inputs()) == levels.levelOf(fresh.inputs()))
                        .findFirst())
                .or(() -> same.stream()
                        .filter(run -> exact && run.state() == Run.State.DONE)
                        .findFirst())
                .orElse(fresh);
    }

    /** The run with the inputs that the row gives, which a test may have met only roughly. */
    private Run asMade(Row row, Run asked) {
        List<String> names = variables.space().names();
        double[] inputs = asked.inputs();
        Arrays.setAll(
                inputs,
                j -> row.text(names.get(j)).isEmpty()
                        ? inputs[j]
                        : StudyColumns.value(row, variables.space().inputs().get(j)));
        return Run.pending(asked.number(), inputs);
    }
}
